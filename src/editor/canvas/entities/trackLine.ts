import { distance, distanceToSegment, type Vector } from "../../../geometry/vector";
import type { Track } from "../../../sim/run";
import { memoize } from "../../../support/memoize";

interface TrackPoint extends Vector {
  readonly sample: number;
}

/** In metres: less than a pixel at all but the closest zooms. */
const TOLERANCE = 0.02;
/** A longer step is a teleport, across which no line is drawn. */
const LONGEST_STEP = 25;

/** The unbroken stretches of a track, without the samples that a line does not need. */
export const trackLines = memoize(({ x, y }: Track): TrackPoint[][] => {
  const lines: TrackPoint[][] = [];
  let line: TrackPoint[] = [];
  x.forEach((sampleX, sample) => {
    const [point, last] = [{ x: sampleX, y: y[sample] ?? NaN, sample }, line.at(-1)];
    if (Number.isNaN(sampleX)) return;
    if (last?.sample !== sample - 1 || distance(last, point) > LONGEST_STEP) lines.push((line = []));
    line.push(point);
  });
  return lines.map((points) => simplified(points, TOLERANCE));
});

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
