import { valueAt, type PiecewiseCubic } from "../../../geometry/cubic";
import type { Vector } from "../../../geometry/vector";
import { curvePose, type Curve } from "../../../road/curves/curve";
import { outerEdge } from "../../../road/lanes";
import type { LaneSection, Road } from "../../../road/network";

/** A cut across a lane section at which openPASS's polygons meet. */
export interface Joint {
  readonly s: number;
  readonly roadHeading: number;
  /** From left to right: the outer edges of the left lanes, the centre line, those of the right lanes. */
  readonly borders: readonly Vector[];
}

const SAMPLE_SPACING = 0.1;
const MOST_SAMPLES = 100_000;
const TOLERANCE = 0.05;

/** In order of s. Every lane of the section shares them. */
export function jointsOf(road: Road, section: LaneSection): Joint[] {
  const marks = [...section.centerMarks, ...section.lanes.flatMap((lane) => lane.marks)];
  const inner = [...road.curves, ...marks].map(({ s }) => s).filter((s) => s > section.s && s < section.end);
  const cuts = [...new Set([section.s, ...inner, section.end])].sort((a, b) => a - b);
  const joints: Joint[] = [];
  for (const [index, start] of cuts.entries()) {
    const end = cuts[index + 1];
    if (end === undefined || end - start < 1e-6) continue;
    const curve = road.curves.findLast(({ s }) => s <= start + 1e-6) ?? road.curves[0];
    const count = isStraight(road, section, curve, start, end)
      ? 1
      : Math.ceil((end - start) / SAMPLE_SPACING - 1e-9);
    const spacing = count === 1 ? end - start : Math.max(SAMPLE_SPACING, (end - start) / MOST_SAMPLES);
    const samples = Array.from({ length: Math.min(count, MOST_SAMPLES) + 1 }, (_, sample) =>
      jointAt(road, section, curve, Math.min(end, start + sample * spacing)),
    );
    for (const joint of thinned(samples).slice(joints.length === 0 ? 0 : 1)) joints.push(joint);
  }
  return joints;
}

function isStraight(road: Road, section: LaneSection, curve: Curve, start: number, end: number): boolean {
  const isLinear = (pieces: PiecewiseCubic): boolean =>
    pieces.every(({ s, c, d }) => s >= end || (s <= start && c === 0 && d === 0));
  return (
    curve.kind === "arc" &&
    curve.curvature === 0 &&
    isLinear(road.laneOffset) &&
    section.lanes.every((lane) => isLinear(lane.widths) && isLinear(lane.borders))
  );
}

function jointAt(road: Road, { lanes }: LaneSection, curve: Curve, s: number): Joint {
  const { x, y, heading } = curvePose(curve, s - curve.s);
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  const edges = lanes.map((lane) => outerEdge(lane, s));
  edges.splice(lanes.findLastIndex(({ id }) => id > 0) + 1, 0, valueAt(road.laneOffset, s));
  return { s, roadHeading: heading, borders: edges.map((t) => ({ x: x - t * sin, y: y + t * cos })) };
}

/** Ramer–Douglas–Peucker, judging each sample by its worst border. */
function thinned(samples: readonly Joint[]): Joint[] {
  const kept = new Set([0, samples.length - 1]);
  const pending: [first: number, last: number][] = [[0, samples.length - 1]];
  for (let range = pending.pop(); range; range = pending.pop()) {
    const [first, last] = range;
    const worst = worstBetween(samples, first, last);
    if (worst === undefined) continue;
    kept.add(worst);
    pending.push([first, worst], [worst, last]);
  }
  return samples.filter((_, index) => kept.has(index));
}

function worstBetween(samples: readonly Joint[], first: number, last: number): number | undefined {
  let worst: number | undefined;
  let largest = TOLERANCE;
  for (const [border, from] of samples[first]?.borders.entries() ?? []) {
    const to = samples[last]?.borders[border] ?? from;
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    for (let index = first + 1; index < last; index++) {
      const { x, y } = samples[index]?.borders[border] ?? from;
      // A full circle has no chord to measure from.
      const error =
        length < 1e-9
          ? Math.hypot(x - from.x, y - from.y)
          : Math.abs((x - from.x) * (to.y - from.y) - (y - from.y) * (to.x - from.x)) / length;
      if (error > largest) {
        largest = error;
        worst = index;
      }
    }
  }
  return worst;
}
