import { distanceToSegment, type Vector } from "./vector";

/** Ramer–Douglas–Peucker: the points needed to stay within `tolerance` of the line. */
export function simplified<Point extends Vector>(points: readonly Point[], tolerance: number): Point[] {
  const kept = new Set([0, points.length - 1]);
  const pending = [{ first: 0, last: points.length - 1 }];
  for (const { first, last } of pending) {
    const [from, to] = [points[first], points[last]];
    let [worst, largest] = [first, tolerance];
    for (let index = first + 1; from && to && index < last; index++) {
      const gap = distanceToSegment(points[index] ?? from, from, to);
      if (gap > largest) [worst, largest] = [index, gap];
    }
    if (worst === first) continue;
    kept.add(worst);
    pending.push({ first, last: worst }, { first: worst, last });
  }
  return points.filter((_, index) => kept.has(index));
}
