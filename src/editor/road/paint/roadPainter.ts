import type { RoadNetwork } from "../../../road/network";
import { paintGround, paintRoads, visibleLayers } from "./paintRoads";
import type { Palette } from "./palette";
import { TileSheet } from "./tileSheet";
import type { View } from "./view";

/** A view of no more patches than this is quicker to paint afresh than to keep. */
const FEW_PATCHES = 24;
/** In milliseconds: the time that a frame may spend on new tiles, and the rest after which a zoom counts as ended. */
const FRAME_BUDGET = 4;
const ZOOM_REST = 120;
/** During a zoom, tiles are stretched by up to this factor before sharper ones are painted. */
const LARGEST_STRETCH = 1.7;
const SHEETS_KEPT = 3;

/**
 * Keeps a city smooth to pan and zoom. Panning reuses tiles, zooming stretches them, and new ones are
 * painted a few in each frame, over the old.
 */
export class RoadPainter {
  readonly #network: RoadNetwork;
  readonly #palette: Palette;
  /** The newest last. */
  #sheets: TileSheet[] = [];
  #scale = 0;
  #pixelRatio = 0;
  #zoomedAt = 0;

  constructor(network: RoadNetwork, palette: Palette) {
    this.#network = network;
    this.#palette = palette;
  }

  /** True once the picture is whole and sharp. Until then, call again in the next frame. */
  paint(context: CanvasRenderingContext2D, view: View): boolean {
    const now = performance.now();
    if (view.scale !== this.#scale) this.#zoomedAt = now;
    if (view.pixelRatio !== this.#pixelRatio) this.#sheets = [];
    this.#scale = view.scale;
    this.#pixelRatio = view.pixelRatio;
    if (visibleLayers(this.#network, view).flat().length <= FEW_PATCHES) {
      paintRoads(context, view, this.#network, this.#palette);
      return true;
    }
    context.save();
    const sheet = this.#sheetFor(view, now - this.#zoomedAt < ZOOM_REST);
    const isWhole = this.#paintTiles(context, view, sheet, now + FRAME_BUDGET);
    context.restore();
    return isWhole && sheet.scale === view.scale;
  }

  #sheetFor({ scale }: View, isZooming: boolean): TileSheet {
    const newest = this.#sheets.at(-1);
    const stretch = newest ? Math.max(newest.scale / scale, scale / newest.scale) : Infinity;
    if (newest && stretch <= (isZooming ? LARGEST_STRETCH : 1)) return newest;
    const sheet = new TileSheet(scale);
    this.#sheets = [...this.#sheets, sheet].slice(-SHEETS_KEPT);
    return sheet;
  }

  #paintTiles(context: CanvasRenderingContext2D, view: View, sheet: TileSheet, deadline: number): boolean {
    const missing = sheet.missingIn(view);
    if (missing.length === 0) this.#sheets = [sheet];
    paintGround(context, view, this.#palette);
    for (const each of this.#sheets) each.show(context, view);
    for (const [index, cell] of missing.entries()) {
      if (index > 0 && performance.now() > deadline) return false;
      sheet.add(context, view, cell, (tile, tileView) =>
        paintRoads(tile, tileView, this.#network, this.#palette),
      );
    }
    return true;
  }
}
