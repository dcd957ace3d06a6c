import type { Pose } from "../../../geometry/vector";
import { drivingPose, laneWidth, sectionAt } from "../../../road/lanes";
import { isDrivable, laneUse } from "../../../road/laneTypes";
import type { Lane } from "../../../road/network";
import type { Patch } from "../../../road/outline/patches";
import type { Palette } from "./palette";
import { detailOf, toCanvas, zoomOf, type View } from "./view";

/** In CSS pixels. */
const SPACING = 300;
const NARROWEST = { arrow: 7, drivingId: 17, otherId: 22 };
const SHORTEST_ROAD = 60;
const LIGHT_SURFACES = new Set(["walking", "curb", "verge", "unused"]);

/** Lane ids and arrows for the direction of traffic, which keep their size at any zoom. */
export function paintLaneLabels(
  context: CanvasRenderingContext2D,
  view: View,
  patch: Patch,
  palette: Palette,
): void {
  const { road } = patch;
  const zoom = zoomOf(view);
  // Lanes overlap in a junction, where labels would only make a heap.
  if (road.junctionId !== undefined || road.length * zoom < SHORTEST_ROAD || zoom < 1.5) return;
  const spacing = road.length / Math.max(1, Math.round((road.length * detailOf(view)) / SPACING));
  for (let s = (Math.ceil(patch.s / spacing - 0.5) + 0.5) * spacing; s < patch.end; s += spacing) {
    for (const lane of sectionAt(road, s).lanes) {
      const room = laneWidth(lane, s) * zoom;
      if (room < (isDrivable(lane) ? NARROWEST.arrow : NARROWEST.otherId)) continue;
      const pose = drivingPose(lane, s);
      const { x, y } = toCanvas(view, pose);
      context.setTransform(view.pixelRatio, 0, 0, view.pixelRatio, x, y);
      context.fillStyle = context.strokeStyle = LIGHT_SURFACES.has(laneUse(lane.type) ?? "")
        ? palette.labelOnLight
        : palette.labelOnDark;
      context.font = `500 ${room < 20 ? 10 : 12}px ${palette.font}`;
      paintLabel(context, lane, pose, room);
    }
  }
}

function paintLabel(context: CanvasRenderingContext2D, lane: Lane, { heading }: Pose, room: number): void {
  const hasId = room >= NARROWEST.drivingId;
  if (hasId) context.fillText(String(lane.id).replace("-", "−"), 0, 0.5);
  if (!isDrivable(lane)) return;
  const size = room < 20 ? 2.5 : 3.5;
  const tip = hasId ? 12 + 1.5 * size : size;
  context.rotate(-heading);
  context.beginPath();
  for (const way of lane.twoWay ? [1, -1] : [1]) {
    context.moveTo(way * (tip - size), -size);
    context.lineTo(way * tip, 0);
    context.lineTo(way * (tip - size), size);
  }
  context.lineWidth = 1.4;
  context.stroke();
}
