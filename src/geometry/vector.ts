import { clamp } from "./scalar";

/** A point or a displacement in the plane, in metres. */
export interface Vector {
  readonly x: number;
  readonly y: number;
}

/** A point with a heading, in radians counter-clockwise from +x. */
export interface Pose extends Vector {
  readonly heading: number;
}

export function add(a: Vector, b: Vector): Vector {
  return { x: a.x + b.x, y: a.y + b.y };
}

export function subtract(a: Vector, b: Vector): Vector {
  return { x: a.x - b.x, y: a.y - b.y };
}

export function scale(vector: Vector, factor: number): Vector {
  return { x: vector.x * factor, y: vector.y * factor };
}

export function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y;
}

/** Positive when `b` points to the left of `a`. */
export function cross(a: Vector, b: Vector): number {
  return a.x * b.y - a.y * b.x;
}

/** The length of (x, y). Several times faster than `Math.hypot`, whose overflow guard metres do not need. */
export function hypotenuse(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

export function magnitude(vector: Vector): number {
  return hypotenuse(vector.x, vector.y);
}

export function distance(a: Vector, b: Vector): number {
  return hypotenuse(a.x - b.x, a.y - b.y);
}

export function unitVector(heading: number): Vector {
  return { x: Math.cos(heading), y: Math.sin(heading) };
}

export function headingBetween(from: Vector, to: Vector): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

export function pointBetween(from: Vector, to: Vector, fraction: number): Vector {
  return { x: from.x + (to.x - from.x) * fraction, y: from.y + (to.y - from.y) * fraction };
}

/** The pose `forward` metres ahead of `frame` and `left` metres to its left, facing the same way. */
export function offsetPose(frame: Pose, forward: number, left: number): Pose {
  const cos = Math.cos(frame.heading);
  const sin = Math.sin(frame.heading);
  return {
    x: frame.x + forward * cos - left * sin,
    y: frame.y + forward * sin + left * cos,
    heading: frame.heading,
  };
}

/** `point` as seen from `frame`: x ahead, y to the left. */
export function toLocal(frame: Pose, point: Vector): Vector {
  const cos = Math.cos(frame.heading);
  const sin = Math.sin(frame.heading);
  const x = point.x - frame.x;
  const y = point.y - frame.y;
  return { x: x * cos + y * sin, y: y * cos - x * sin };
}

export function distanceToSegment(point: Vector, from: Vector, to: Vector): number {
  const x = to.x - from.x;
  const y = to.y - from.y;
  const along = ((point.x - from.x) * x + (point.y - from.y) * y) / (x * x + y * y || 1);
  const fraction = clamp(along, 0, 1);
  return hypotenuse(from.x + fraction * x - point.x, from.y + fraction * y - point.y);
}
