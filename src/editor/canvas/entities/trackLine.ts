import { hypotenuse, type Vector } from "../../../geometry/vector";
import type { Track } from "../../../sim/run";
import { memoize } from "../../../support/memoize";

interface TrackPoint extends Vector {
  readonly sample: number;
}

/** In metres. On a bend, the line strays a quarter of this: less than a pixel at all but the closest zooms. */
const TOLERANCE = 0.04;
/** A longer step is a teleport, across which no line is drawn. */
const LONGEST_STEP = 25;

/** The unbroken stretches of a track, without the samples that a line does not need. */
export const trackLines = memoize(({ x, y }: Track): TrackPoint[][] => {
  const lines: TrackPoint[][] = [];
  let line: TrackPoint[] | undefined;
  for (let sample = 0; sample < x.length; sample++) {
    const hereX = x[sample] ?? NaN;
    const hereY = y[sample] ?? NaN;
    if (Number.isNaN(hereX)) continue;
    const stepX = (x[sample + 1] ?? NaN) - hereX;
    const stepY = (y[sample + 1] ?? NaN) - hereY;
    const step = hypotenuse(stepX, stepY);
    const goesOn = step <= LONGEST_STEP;
    const kept = line?.at(-1);
    if (kept && goesOn) {
      // The next step goes on from the point kept last, or there is none.
      const isInLine = Math.abs((hereX - kept.x) * stepY - (hereY - kept.y) * stepX) <= TOLERANCE * step;
      if (isInLine && (hereX - kept.x) * stepX + (hereY - kept.y) * stepY >= 0) continue;
    }
    if (!line) lines.push((line = []));
    line.push({ x: hereX, y: hereY, sample });
    if (!goesOn) line = undefined;
  }
  return lines;
});
