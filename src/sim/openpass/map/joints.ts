import { valueAt } from "../../../geometry/cubic";
import { cross, distance, magnitude, subtract, type Vector } from "../../../geometry/vector";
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
const MOST_SAMPLES = 1_000_000;
const TOLERANCE = 0.05;
const FIRST_STRIDES = 16;
/** In samples, where a width changes its polynomial and so may have a short bump. */
const UNEVEN_STRIDE = 5;

/** Numbered from 0 to `count`, and computed when first asked for. */
interface Samples {
  readonly count: number;
  readonly sampleAt: (sample: number) => Joint;
  readonly widestStride: number;
}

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
    const count = Math.min(MOST_SAMPLES, Math.ceil((end - start) / SAMPLE_SPACING - 1e-9));
    const spacing = Math.max(SAMPLE_SPACING, (end - start) / MOST_SAMPLES);
    const known = new Map<number, Joint>();
    const sampleAt = (sample: number): Joint => {
      const joint =
        known.get(sample) ?? jointAt(road, section, curve, Math.min(end, start + sample * spacing));
      known.set(sample, joint);
      return joint;
    };
    const widestStride = isSmooth(road, section, start, end) ? count : UNEVEN_STRIDE;
    const kept = thinned({ count, sampleAt, widestStride });
    for (const sample of kept.slice(joints.length === 0 ? 0 : 1)) joints.push(sampleAt(sample));
  }
  return joints;
}

/** Whether each border keeps to one polynomial from `start` to `end`. */
function isSmooth(road: Road, section: LaneSection, start: number, end: number): boolean {
  const shapes = [road.laneOffset, ...section.lanes.flatMap(({ widths, borders }) => [widths, borders])];
  return shapes.flat().every(({ s }) => s <= start || s >= end);
}

function jointAt(road: Road, { lanes }: LaneSection, curve: Curve, s: number): Joint {
  const { x, y, heading } = curvePose(curve, s - curve.s);
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  const edges = lanes.map((lane) => outerEdge(lane, s));
  edges.splice(lanes.findLastIndex(({ id }) => id > 0) + 1, 0, valueAt(road.laneOffset, s));
  return { s, roadHeading: heading, borders: edges.map((t) => ({ x: x - t * sin, y: y + t * cos })) };
}

/** Ramer–Douglas–Peucker, judging each sample by its worst border. Gives the numbers of those that stay. */
function thinned(samples: Samples): number[] {
  const kept = [0, samples.count];
  const pending: [first: number, last: number][] = [[0, samples.count]];
  for (let range = pending.pop(); range; range = pending.pop()) {
    const [first, last] = range;
    const worst = worstBetween(samples, first, last);
    if (worst === undefined) continue;
    kept.push(worst);
    pending.push([first, worst], [worst, last]);
  }
  return kept.sort((a, b) => a - b);
}

/** Borders are smooth, so the peak is found in wide strides and then closed in on, which spares most samples. */
function worstBetween({ sampleAt, widestStride }: Samples, first: number, last: number): number | undefined {
  const [from, to] = [sampleAt(first), sampleAt(last)];
  let worst = first;
  let largest = 0;
  const judge = (sample: number): void => {
    const error = sample > first && sample < last ? errorOf(sampleAt(sample), from, to) : 0;
    if (error > largest) [worst, largest] = [sample, error];
  };
  let stride = Math.min(widestStride, Math.ceil((last - first) / FIRST_STRIDES));
  for (let sample = first + stride; sample < last; sample += stride) judge(sample);
  while (stride > 1) {
    stride = Math.ceil(stride / 2);
    for (const sample of [worst - stride, worst + stride]) judge(sample);
  }
  return largest > TOLERANCE ? worst : undefined;
}

function errorOf({ borders }: Joint, first: Joint, last: Joint): number {
  return borders.reduce((largest, point, border) => {
    const from = first.borders[border] ?? point;
    const chord = subtract(last.borders[border] ?? point, from);
    const length = magnitude(chord);
    // A full circle has no chord to measure from.
    const error =
      length < 1e-9 ? distance(point, from) : Math.abs(cross(chord, subtract(point, from))) / length;
    return Math.max(largest, error);
  }, 0);
}
