import { type Bounds, boundsIntersect } from "../../../geometry/bounds";
import type { Vector } from "../../../geometry/vector";
import type { ScreenPoint } from "../view/camera";

interface LabelRequest {
  readonly at: ScreenPoint;
  /** Half the size of what the label belongs to. */
  readonly clearance: Vector;
  readonly width: number;
  readonly height: number;
  /** The spot that it had in the last frame, which is tried first so that labels do not flicker. */
  readonly lastSpot?: number | undefined;
}

export interface LabelPlace {
  readonly bounds: Bounds;
  readonly spot: number;
}

const GAP = 5;
/** In order of preference: a side, and how many rows further out. */
const SPOTS = [
  { x: 0, y: -1, row: 0 },
  { x: 0, y: 1, row: 0 },
  { x: 0, y: -1, row: 1 },
  { x: 0, y: 1, row: 1 },
  { x: -1, y: 0, row: 0 },
  { x: 1, y: 0, row: 0 },
  { x: 0, y: -1, row: 2 },
  { x: 0, y: 1, row: 2 },
];

/** The first spot around the label's anchor that is inside `room` and free; undefined where there is none. */
export function placeLabel(
  label: LabelRequest,
  taken: readonly Bounds[],
  room: Bounds,
): LabelPlace | undefined {
  const { at, clearance, width, height, lastSpot = 0 } = label;
  // A label that was pushed outwards comes back as soon as it can.
  const first = SPOTS[lastSpot]?.row === 0 ? lastSpot : 0;
  for (const spot of new Set([first, ...SPOTS.keys()])) {
    const { x, y, row } = SPOTS[spot] ?? { x: 0, y: 0, row: 0 };
    const wanted = at.x + x * (clearance.x + GAP + width / 2) - width / 2;
    const minX = x === 0 ? Math.max(room.minX, Math.min(wanted, room.maxX - width)) : wanted;
    const minY = at.y + y * (clearance.y + GAP + height / 2 + row * (height + 2)) - height / 2;
    const bounds = { minX, minY, maxX: minX + width, maxY: minY + height };
    const fits =
      minX >= room.minX && minY >= room.minY && bounds.maxX <= room.maxX && bounds.maxY <= room.maxY;
    if (fits && !taken.some((other) => boundsIntersect(other, bounds))) return { bounds, spot };
  }
  return undefined;
}

export function boundsAround({ x, y }: ScreenPoint, half: Vector): Bounds {
  return { minX: x - half.x, minY: y - half.y, maxX: x + half.x, maxY: y + half.y };
}
