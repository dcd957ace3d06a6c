import { hypotenuse, type Vector } from "./vector";

/** A rectangle along the axes. */
export interface Bounds {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

/** Without points the bounds are inside out, and so intersect nothing. */
export function boundsOf(points: Iterable<Vector>, margin = 0): Bounds {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (const { x, y } of points) {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

export function boundsIntersect(a: Bounds, b: Bounds): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

/** 0 for a point inside. */
export function distanceToBounds({ x, y }: Vector, bounds: Bounds): number {
  return hypotenuse(
    Math.max(0, bounds.minX - x, x - bounds.maxX),
    Math.max(0, bounds.minY - y, y - bounds.maxY),
  );
}
