import { cubicSecondDerivative, pieceAt, valueAt, type PiecewiseCubic } from "../../geometry/cubic";
import { clamp } from "../../geometry/scalar";
import { pointBetween, type Vector } from "../../geometry/vector";
import { roadEdge } from "../lanes";
import type { LaneSection, Road } from "../network";
import { curvatureAt, planScale, referencePose } from "../referenceLine";

/** A stretch of s. */
export interface Range {
  readonly s: number;
  readonly end: number;
}

/** A point of a line that runs along a road. */
export interface LinePoint extends Vector {
  readonly s: number;
}

/** A point of the reference line, with the step that one metre of t makes from it. */
export interface Station extends LinePoint {
  readonly left: Vector;
}

const MOST_STEPS = 400;
/** The length over which an edge that jumps sideways is drawn to do so. */
const JUMP = 1e-6;

export function stationAt(road: Road, s: number): Station {
  const { x, y, heading } = referencePose(road, s);
  const scale = planScale(road, s);
  return { s, x, y, left: { x: -Math.sin(heading) * scale, y: Math.cos(heading) * scale } };
}

/** Stations so close that chords between them stray from no lane edge of the section by more than `tolerance`. */
export function stationsIn(
  road: Road,
  section: LaneSection,
  { s, end }: Range,
  tolerance: number,
): Station[] {
  const profiles = [
    road.laneOffset,
    ...section.lanes.map((lane) => (lane.widths.length > 0 ? lane.widths : lane.borders)),
  ];
  const sways = [section.centerMarks, ...section.lanes.map((lane) => lane.marks)]
    .flat()
    .map((mark) => mark.sway);
  const varying = [...profiles, ...sways].filter((pieces) => pieces.length > 0);
  const starts = [road.curves, ...varying].flatMap((pieces) =>
    pieces.map((piece) => piece.s).filter((at) => at > s && at < end),
  );
  const jumps = starts.filter((at) =>
    varying.some((pieces) => Math.abs(valueAt(pieces, at) - valueAt(pieces, at - JUMP)) > tolerance),
  );
  const stations = [stationAt(road, s)];
  let from = s;
  for (const to of [...new Set([...starts, ...jumps.map((at) => at - JUMP)])]
    .sort((a, b) => a - b)
    .concat(end)) {
    // A chord of length l strays by l² · curvature / 8.
    const bend = sharpestBend(road, varying, from, to);
    const steps = clamp(Math.ceil((to - from) * Math.sqrt(bend / (8 * tolerance))), 1, MOST_STEPS);
    for (let step = 1; step <= steps; step++)
      stations.push(stationAt(road, from + ((to - from) * step) / steps));
    from = to;
  }
  return stations;
}

export function lineAlong(stations: readonly Station[], tAt: (s: number) => number): LinePoint[] {
  return stations.map(({ s, x, y, left }) => {
    const t = tAt(s);
    return { s, x: x + left.x * t, y: y + left.y * t };
  });
}

/** The outline of the area between two lines. */
export function bandAlong(
  stations: readonly Station[],
  leftAt: (s: number) => number,
  rightAt: (s: number) => number,
): Vector[] {
  return [...lineAlong(stations, rightAt), ...lineAlong(stations, leftAt).reverse()];
}

/** The part of a line within a range; empty where they do not meet. */
export function partOfLine(line: readonly LinePoint[], { s, end }: Range): Vector[] {
  const part: Vector[] = [];
  for (const [index, to] of line.entries()) {
    const from = line[index - 1];
    if (!from || to.s <= s || to.s <= from.s) continue;
    if (from.s >= end) break;
    const at = (along: number): Vector =>
      pointBetween(from, to, clamp((along - from.s) / (to.s - from.s), 0, 1));
    if (part.length === 0) part.push(at(s));
    part.push(at(end));
  }
  return part;
}

/** The dashes of a pattern that starts at `origin`, as far as they lie within the range. */
export function dashesIn({ s, end }: Range, origin: number, length: number, space: number): Range[] {
  const period = Math.max(length + space, SHORTEST_PERIOD);
  const dashes: Range[] = [];
  for (
    let at = origin + Math.max(0, Math.floor((s - origin) / period)) * period;
    at < end && dashes.length < MOST_DASHES;
    at += period
  ) {
    if (at + length > s) dashes.push({ s: Math.max(s, at), end: Math.min(end, at + length) });
  }
  return dashes;
}

const SHORTEST_PERIOD = 0.1;
const MOST_DASHES = 2000;

function sharpestBend(road: Road, profiles: readonly PiecewiseCubic[], from: number, to: number): number {
  const middle = (from + to) / 2;
  const curvature = Math.max(...[from, middle, to - 1e-9].map((s) => Math.abs(curvatureAt(road, s))));
  const reach =
    curvature === 0 ? 0 : Math.max(Math.abs(roadEdge(road, middle, 1)), Math.abs(roadEdge(road, middle, -1)));
  let bend = curvature * (1 + curvature * reach);
  for (const profile of profiles) {
    const cubic = pieceAt(profile, middle);
    if (cubic)
      bend += Math.max(
        Math.abs(cubicSecondDerivative(cubic, from)),
        Math.abs(cubicSecondDerivative(cubic, to)),
      );
  }
  return bend;
}
