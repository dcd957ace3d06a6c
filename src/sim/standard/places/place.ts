import { normalizeAngle } from "../../../geometry/angle";
import { clamp } from "../../../geometry/scalar";
import type { Pose, Vector } from "../../../geometry/vector";
import { laneCenter, laneCenterSlope, laneIn, nearestLane, sectionAt } from "../../../road/lanes";
import type { LaneFilter, LanePoint } from "../../../road/lanes";
import { locate } from "../../../road/locate";
import type { Direction, Lane, LaneSection, Road, RoadNetwork } from "../../../road/network";
import { referencePose, roadPose } from "../../../road/referenceLine";
import { steadyCenterOf } from "../../../road/steadyCenter";
import { memoize } from "../../../support/memoize";

/** A pose in the terms of a lane, which need not hold it: the rest is `offset`. */
export interface LaneCoordinates extends LanePoint {
  readonly offset: number;
  /** The heading, counted from the lane's +s direction. */
  readonly skew: number;
}

export interface PlaceOnRoad extends Pose, LaneCoordinates {
  readonly t: number;
}

/** Where something is. Only a scenario without roads has places without a lane. */
export type Place = PlaceOnRoad | (Pose & { readonly lane?: undefined });

export const ORIGIN: Place = { x: 0, y: 0, heading: 0 };

export function placeInLane(lane: Lane, s: number, offset: number, skew: number): PlaceOnRoad {
  const center = steadyCenterOf(lane);
  const isSteady = !Number.isNaN(center);
  const t = (isSteady ? center : laneCenter(lane, s)) + offset;
  const { x, y, heading } = roadPose(lane.road, s, t);
  const turn = (isSteady ? 0 : Math.atan(laneCenterSlope(lane, s))) + skew;
  return { x, y, heading: normalizeAngle(heading + turn), lane, s, offset, skew, t };
}

/** Faces +s. */
export function placeOnRoad(road: Road, s: number, t: number, accepts: LaneFilter): PlaceOnRoad {
  const within = clamp(s, 0, road.length);
  const lane = nearestLane(road, within, t, accepts) ?? centerLane(sectionAt(road, within), road);
  return placeInLane(lane, within, t - laneCenter(lane, within), 0);
}

/** Keeps x and y, and finds a lane for them. Without a heading, the place faces +s. */
export function placeAt(
  network: RoadNetwork | undefined,
  point: Vector & { readonly heading?: number },
  accepts: LaneFilter,
  previous?: Place,
): Place {
  const hints = { heading: point.heading, road: previous?.lane?.road };
  const found = network && (locate(network, point, { ...hints, accepts }) ?? locate(network, point, hints));
  if (!found) return { x: point.x, y: point.y, heading: normalizeAngle(point.heading ?? 0) };
  const { lane, s, offset, t } = found;
  const along = found.roadHeading + Math.atan(laneCenterSlope(lane, s));
  const heading = normalizeAngle(point.heading ?? along);
  return { x: point.x, y: point.y, heading, lane, s, offset, skew: normalizeAngle(heading - along), t };
}

export function withHeading(place: Place, heading: number): Place {
  if (!place.lane) return { ...place, heading: normalizeAngle(heading) };
  const skew = normalizeAngle(place.skew + heading - place.heading);
  return { ...place, heading: normalizeAngle(heading), skew };
}

/** 1 where the heading is within a right angle of +s. */
export function facing({ skew }: LaneCoordinates): Direction {
  return Math.cos(skew) >= 0 ? 1 : -1;
}

/** The skew of something that faces exactly along its lane in `direction`. */
export function skewTowards(direction: Direction): number {
  return direction === 1 ? 0 : Math.PI;
}

/** Of the reference line. */
export function roadHeading({ lane, s }: LanePoint): number {
  return referencePose(lane.road, s).heading;
}

/** Lane 0 has no width, but positions may name it. */
export function laneWithId(road: Road, id: number, s: number): Lane | undefined {
  const section = sectionAt(road, s);
  return id === 0 ? centerLane(section, road) : laneIn(section, id);
}

/** Stands in for a lane that the road lacks. */
export function outermostLane(road: Road, side: number, s: number): Lane {
  const section = sectionAt(road, s);
  return section.lanes.at(side > 0 ? 0 : -1) ?? centerLane(section, road);
}

export function centerLane(section: LaneSection, road: Road): Lane {
  return centerLanes(road)(section);
}

const centerLanes = memoize((road: Road) =>
  memoize((section: LaneSection): Lane => ({
    road,
    section,
    inner: undefined,
    line: section.line,
    id: 0,
    type: "none",
    direction: road.rule === "LHT" ? -1 : 1,
    twoWay: false,
    widths: [],
    borders: [],
    marks: [],
    predecessors: [],
    successors: [],
  })),
);
