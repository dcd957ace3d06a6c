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
  return !isOutside(seenFrom(a, b), b, a) && !isOutside(seenFrom(b, a), a, b);
}

/** 0 for a point inside the box. */
export function distanceToBox(point: Vector, box: Box): number {
  const { x, y } = toLocal(box, point);
  return distanceFromLocal(x, y, box);
}

/** The shortest distance between two boxes; 0 when they overlap. */
export function boxDistance(a: Box, b: Box): number {
  const bFromA = seenFrom(a, b);
  const aFromB = seenFrom(b, a);
  if (!isOutside(bFromA, b, a) && !isOutside(aFromB, a, b)) return 0;
  return Math.min(nearestCorner(bFromA, b, a), nearestCorner(aFromB, a, b));
}

/** A box's centre and direction in the frame of another. */
interface View extends Vector {
  readonly cos: number;
  readonly sin: number;
}

function seenFrom(frame: Box, box: Box): View {
  const { x, y } = toLocal(frame, box);
  const turn = box.heading - frame.heading;
  return { x, y, cos: Math.cos(turn), sin: Math.sin(turn) };
}

/** Whether one of the sides of `frame` has all of `box` beyond it. */
function isOutside({ x, y, cos, sin }: View, { length, width }: Box, frame: Box): boolean {
  return !(
    2 * Math.abs(x) <= frame.length + Math.abs(cos) * length + Math.abs(sin) * width &&
    2 * Math.abs(y) <= frame.width + Math.abs(sin) * length + Math.abs(cos) * width
  );
}

function nearestCorner({ x, y, cos, sin }: View, box: Box, frame: Box): number {
  let shortest = Infinity;
  for (let corner = 0; corner < 4; corner++) {
    const forward = (corner < 2 ? box.length : -box.length) / 2;
    const left = (corner % 2 === 0 ? box.width : -box.width) / 2;
    const cornerX = x + forward * cos - left * sin;
    const cornerY = y + forward * sin + left * cos;
    shortest = Math.min(shortest, distanceFromLocal(cornerX, cornerY, frame));
  }
  return shortest;
}

function distanceFromLocal(x: number, y: number, box: Box): number {
  return hypotenuse(Math.max(0, Math.abs(x) - box.length / 2), Math.max(0, Math.abs(y) - box.width / 2));
}
