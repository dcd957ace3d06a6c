import type { Vector } from "../../../geometry/vector";
import type { RoadNetwork } from "../../../road/network";
import { patchIndex, type Patch } from "../../../road/outline/patches";
import { networkBounds } from "../../../road/spatialIndex";
import { memoize } from "../../../support/memoize";
import { paintLaneLabels } from "./laneLabels";
import type { Palette } from "./palette";
import { paintSigns } from "./signs";
import type { Shape } from "./sketch";
import { sketchPatch } from "./sketchPatch";
import { detailOf, toCanvas, visibleBounds, zoomOf, type View } from "./view";

/** How far a label or sign, in CSS pixels, and a shadow or crosswalk, in metres, may reach out of its patch. */
const OVERHANG = { pixels: 56, metres: 5 };
/** In CSS pixels. A thinner line would fade away. */
const THINNEST_LINE = 0.6;
const DETAILS_KEPT = 6;

/** Paints the ground and all that the view shows of the map, from scratch. */
export function paintRoads(
  context: CanvasRenderingContext2D,
  view: View,
  network: RoadNetwork,
  palette: Palette,
): void {
  context.save();
  paintGround(context, view, palette);
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.lineJoin = "round";
  const layers = visibleLayers(network, view);
  for (const patches of layers) {
    paintSurfaces(context, view, patches, { origin: originOf(network), palette });
    for (const patch of patches) paintLaneLabels(context, view, patch, palette);
  }
  for (const patch of layers.flat()) paintSigns(context, view, patch);
  context.restore();
}

/** Builds the shapes that the view needs, at least one patch's, until the deadline. True if they are all there. */
export function sketchAhead(network: RoadNetwork, view: View, deadline: number): boolean {
  const detail = detailOf(view);
  for (const patch of visibleLayers(network, view).flat()) {
    if (shapesByDetail(patch).has(detail)) continue;
    shapesOf(patch, detail, originOf(network));
    if (performance.now() > deadline) return false;
  }
  return true;
}

export function paintGround(
  context: CanvasRenderingContext2D,
  view: Pick<View, "width" | "height">,
  palette: Palette,
): void {
  context.resetTransform();
  context.fillStyle = palette.ground;
  context.fillRect(0, 0, view.width, view.height);
}

export function visibleLayers(network: RoadNetwork, view: View): Patch[][] {
  return patchIndex(network).layersIn(
    visibleBounds(view, OVERHANG.metres + OVERHANG.pixels / Math.max(1, zoomOf(view))),
  );
}

const originOf = memoize((network: RoadNetwork): Vector => {
  const bounds = networkBounds(network);
  return bounds ? { x: (bounds.minX + bounds.maxX) / 2, y: (bounds.minY + bounds.maxY) / 2 } : { x: 0, y: 0 };
});

const shapesByDetail = memoize<Patch, Map<number, Shape[]>>(() => new Map());

function shapesOf(patch: Patch, detail: number, origin: Vector): Shape[] {
  const kept = shapesByDetail(patch);
  const shapes = kept.get(detail) ?? sketchPatch(patch, detail, origin);
  kept.delete(detail);
  kept.set(detail, shapes);
  for (const oldest of kept.keys()) if (kept.size > DETAILS_KEPT) kept.delete(oldest);
  return shapes;
}

/** One paint at a time across all patches, so that no road's verge covers another's lanes. */
function paintSurfaces(
  context: CanvasRenderingContext2D,
  view: View,
  patches: readonly Patch[],
  { origin, palette }: { origin: Vector; palette: Palette },
): void {
  const detail = detailOf(view);
  const shapes = patches
    .flatMap((patch) => shapesOf(patch, detail, origin))
    .sort((a, b) => a.order - b.order);
  const { x, y } = toCanvas(view, origin);
  context.setTransform(view.scale, 0, 0, -view.scale, x, y);
  let order = -1;
  for (const shape of shapes) {
    if (shape.order !== order) context.fillStyle = context.strokeStyle = palette[shape.paint];
    order = shape.order;
    if (shape.lineWidth === undefined) {
      context.fill(shape.path);
    } else {
      context.lineWidth = Math.max(shape.lineWidth, THINNEST_LINE / zoomOf(view));
      context.stroke(shape.path);
    }
  }
}
