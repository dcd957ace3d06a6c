import { hypotenuse, offsetPose, toLocal, type Pose, type Vector } from "./vector";

/** A rectangle about its centre, with its length along its heading. */
export interface Box extends Pose {
  readonly length: number;
  readonly width: number;
}

/** Front left, rear left, rear right, front right: counter-clockwise. */
export function boxCorners(box: Box): [Vector, Vector, Vector, Vector] {
  const front = box.length / 2;
  const left = box.width / 2;
  return [
    offsetPose(box, front, left),
    offsetPose(box, -front, left),
    offsetPose(box, -front, -left),
    offsetPose(box, front, -left),
  ];
}

/** Half the length of the box's shadow on an axis with the given heading. */
export function boxReach(box: Box, heading: number): number {
  const turn = box.heading - heading;
  return (Math.abs(Math.cos(turn)) * box.length + Math.abs(Math.sin(turn)) * box.width) / 2;
}

/** The gap between two boxes' shadows on an axis with the given heading; negative where they overlap. */
export function gapAlongAxis(a: Box, b: Box, heading: number): number {
  const apart = (b.x - a.x) * Math.cos(heading) + (b.y - a.y) * Math.sin(heading);
  return Math.abs(apart) - boxReach(a, heading) - boxReach(b, heading);
}

/** True also when the boxes only touch. */
export function boxesOverlap(a: Box, b: Box): boolean {
  const reach = (a.length + a.width + b.length + b.width) / 2;
  if (Math.abs(a.x - b.x) > reach || Math.abs(a.y - b.y) > reach) return false;
  return (
    gapAlongAxis(a, b, a.heading) <= 0 &&
    gapAlongAxis(a, b, a.heading + Math.PI / 2) <= 0 &&
    gapAlongAxis(a, b, b.heading) <= 0 &&
    gapAlongAxis(a, b, b.heading + Math.PI / 2) <= 0
  );
}

/** 0 for a point inside the box. */
export function distanceToBox(point: Vector, box: Box): number {
  const { x, y } = toLocal(box, point);
  return distanceFromLocal(x, y, box);
}

/** The shortest distance between two boxes; 0 when they overlap. */
export function boxDistance(a: Box, b: Box): number {
  if (boxesOverlap(a, b)) return 0;
  return Math.min(nearestCorner(a, b), nearestCorner(b, a));
}

/** From the nearest corner of `box` to `other`, worked out in the frame of `other`. */
function nearestCorner(box: Box, other: Box): number {
  const centre = toLocal(other, box);
  const cos = Math.cos(box.heading - other.heading) / 2;
  const sin = Math.sin(box.heading - other.heading) / 2;
  let shortest = Infinity;
  for (let corner = 0; corner < 4; corner++) {
    const forward = corner < 2 ? box.length : -box.length;
    const left = corner % 2 === 0 ? box.width : -box.width;
    const x = centre.x + forward * cos - left * sin;
    const y = centre.y + forward * sin + left * cos;
    shortest = Math.min(shortest, distanceFromLocal(x, y, other));
  }
  return shortest;
}

function distanceFromLocal(x: number, y: number, box: Box): number {
  return hypotenuse(Math.max(0, Math.abs(x) - box.length / 2), Math.max(0, Math.abs(y) - box.width / 2));
}
