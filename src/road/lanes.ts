import { normalizeAngle } from "../geometry/angle";
import { pieceAt, slopeAt, valueAt } from "../geometry/cubic";

import type { Pose } from "../geometry/vector";
import type { Lane, LaneSection, Road } from "./network";
import { roadPose } from "./referenceLine";

/** A place along a lane. */
export interface LanePoint {
  readonly lane: Lane;
  readonly s: number;
}

export type LaneFilter = (lane: Lane) => boolean;

/** A lane narrower than this, in metres, has not begun yet or has ended. */
export const VANISHING_WIDTH = 1e-3;
const HAIR = 1e-7;

/** On a boundary, the section that starts there; past the road's ends, the first or the last. */
export function sectionAt(road: Road, s: number): LaneSection {
  const section = pieceAt(road.sections, s);
  if (!section) throw new Error(`Road ${road.id} has no lane section.`);
  return section;
}

export function sectionsBetween(road: Road, s: number, end: number): LaneSection[] {
  return road.sections.slice(sectionAt(road, s).index, sectionAt(road, end).index + 1);
}

export function laneIn(section: LaneSection, id: number): Lane | undefined {
  for (const lane of section.lanes) if (lane.id === id) return lane;
  return undefined;
}

export function laneAt(road: Road, id: number, s: number): Lane | undefined {
  return laneIn(sectionAt(road, s), id);
}

/** The id `count` lanes to the left of +s (to the right when negative), skipping the centre lane. */
export function shiftLaneId(id: number, count: number): number {
  const shifted = id + count;
  return id * shifted > 0 ? shifted : shifted + Math.sign(count);
}

/** The t of the edge that faces the centre. Past its section's ends, a lane keeps the shape that it has there. */
export function innerEdge(lane: Lane, s: number): number {
  return edge(lane.road, lane.inner, withinSection(lane.section, s));
}

/** The t of the centre lane. */
export function centerLine(road: Road, section: LaneSection, s: number): number {
  return edge(road, undefined, withinSection(section, s));
}

export function outerEdge(lane: Lane, s: number): number {
  return edge(lane.road, lane, withinSection(lane.section, s));
}

export function laneWidth(lane: Lane, s: number): number {
  if (lane.widths.length > 0) return Math.max(0, valueAt(lane.widths, withinSection(lane.section, s)));
  return Math.abs(outerEdge(lane, s) - innerEdge(lane, s));
}

/** The t of the lane's middle. */
export function laneCenter(lane: Lane, s: number): number {
  return innerEdge(lane, s) + (Math.sign(lane.id) * laneWidth(lane, s)) / 2;
}

/** How fast `laneCenter` changes with s. */
export function laneCenterSlope(lane: Lane, s: number): number {
  const within = withinSection(lane.section, s);
  return (edgeSlope(lane.road, lane.inner, within) + edgeSlope(lane.road, lane, within)) / 2;
}

/** The point `offset` metres left of the lane's middle, facing +s along that middle. */
export function lanePose(lane: Lane, s: number, offset = 0): Pose {
  const { x, y, heading } = roadPose(lane.road, s, laneCenter(lane, s) + offset);
  return { x, y, heading: heading + Math.atan(laneCenterSlope(lane, s)) };
}

/** As `lanePose`, but facing with the traffic, and with a normalized heading. */
export function drivingPose(lane: Lane, s: number, offset = 0): Pose {
  const { x, y, heading } = lanePose(lane, s, offset);
  return { x, y, heading: normalizeAngle(lane.direction === 1 ? heading : heading + Math.PI) };
}

/** The t of the road's outermost edge on its left (1) or right (−1). */
export function roadEdge(road: Road, s: number, side: 1 | -1): number {
  return sectionEdge(road, sectionAt(road, s), s, side);
}

export function sectionEdge(road: Road, section: LaneSection, s: number, side: 1 | -1): number {
  const outermost = section.lanes.at(side === 1 ? 0 : -1);
  return outermost && outermost.id * side > 0 ? outerEdge(outermost, s) : centerLine(road, section, s);
}

/** The accepted lane that holds `t`, or else the one whose edge is nearest. Lanes without width do not count. */
export function nearestLane(road: Road, s: number, t: number, accepts?: LaneFilter): Lane | undefined {
  let nearest: Lane | undefined;
  let smallestGap = Infinity;
  for (const lane of sectionAt(road, s).lanes) {
    if (accepts && !accepts(lane)) continue;
    const width = laneWidth(lane, s);
    if (width < VANISHING_WIDTH) continue;
    const gap = Math.abs(t - laneCenter(lane, s)) - width / 2;
    if (gap < 0) return lane;
    if (gap <= smallestGap) {
      nearest = lane;
      smallestGap = gap;
    }
  }
  return nearest;
}

/** Stays a hair inside, since `laneOffset` may jump on the boundary to suit the neighbouring section. */
function withinSection({ s: start, end }: LaneSection, s: number): number {
  return Math.max(start + HAIR, Math.min(s, end - HAIR));
}

/** The outer edge of `lane`, or the centre line without one. */
function edge(road: Road, lane: Lane | undefined, s: number): number {
  if (!lane) return valueAt(road.laneOffset, s);
  const side = Math.sign(lane.id);
  // Files differ on whether a border on the right is negative, so only its size counts.
  if (isBordered(lane)) return valueAt(road.laneOffset, s) + side * Math.abs(valueAt(lane.borders, s));
  return edge(road, lane.inner, s) + side * Math.max(0, valueAt(lane.widths, s));
}

function edgeSlope(road: Road, lane: Lane | undefined, s: number): number {
  if (!lane) return slopeAt(road.laneOffset, s);
  const side = Math.sign(lane.id);
  if (isBordered(lane)) {
    return (
      slopeAt(road.laneOffset, s) + side * Math.sign(valueAt(lane.borders, s)) * slopeAt(lane.borders, s)
    );
  }
  return edgeSlope(road, lane.inner, s) + side * slopeAt(lane.widths, s);
}

function isBordered(lane: Lane): boolean {
  return lane.widths.length === 0 && lane.borders.length > 0;
}
