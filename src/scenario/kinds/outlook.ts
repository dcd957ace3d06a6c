import { turnBetween } from "../../geometry/angle";
import { offsetPose, type Pose } from "../../geometry/vector";
import { laneAt, laneCenter, lanePose, type LanePoint } from "../../road/lanes";
import { isDrivable } from "../../road/laneTypes";
import { entryS, exitS, nextLanes } from "../../road/links";
import { locate } from "../../road/locate";
import type { Direction, Road, RoadNetwork } from "../../road/network";
import { rounded } from "../../support/numbers";
import type { TargetName } from "../model/part";
import type { Position } from "../model/position";
import type { Situation, Spot } from "./situation";

const USUAL_LANE_WIDTH = 3.5;
/** Bounds the walk over a loop of sections without length. */
const MOST_SECTIONS = 200;
/** Further off its lane's direction than this, an entity is taken to be crossing the road. */
const CROSSING_ANGLE = Math.PI / 6;
/** openPASS's lanes are polygons, which stray by about this much from the road's exact shape. */
const NOISE = { offset: 0.06, angle: 0.012 };

interface Place extends LanePoint {
  readonly offset: number;
  readonly direction: Direction;
}

interface Outlook extends Pick<Situation, "ahead" | "nextRoad"> {
  readonly place: LanePoint | undefined;
}

/** The places that lie ahead of `pose` or, without one, of the start position. */
export function outlookFrom(
  target: TargetName,
  network: RoadNetwork | undefined,
  start: Position | undefined,
  given: Pose | undefined,
): Outlook {
  const pose = given ?? (start?.kind === "world" ? { ...start, heading: start.heading ?? 0 } : undefined);
  const place = network && (pose ? placeAt(network, pose) : placeOfStart(network, start));
  if (!network || !place) {
    return { place, ahead: (distance) => withoutMap(start, pose, distance), nextRoad: () => undefined };
  }
  const crosses = pose && Math.abs(turnBetween(poseOf(place).heading, pose.heading)) > CROSSING_ANGLE;
  return {
    place,
    ahead: (distance) => {
      if (!pose || (distance > 0 && !crosses)) return spotOf(target, alongLanes(network, place, distance));
      const reached = offsetPose(pose, distance, 0);
      return spotOf(target, placeAt(network, reached) ?? place, reached);
    },
    nextRoad: () => {
      const entry = alongLanes(network, place, Infinity, place.lane.road);
      return entry.lane.road === place.lane.road ? undefined : spotOf(target, entry);
    },
  };
}

function placeAt(network: RoadNetwork, pose: Pose): Place | undefined {
  const found = locate(network, pose, { heading: pose.heading });
  if (!found) return undefined;
  const { lane, s, offset } = found;
  const direction = Math.cos(pose.heading - lanePose(lane, s).heading) < 0 ? -1 : 1;
  return { lane, s, direction, offset: Math.abs(offset) < NOISE.offset ? 0 : offset };
}

/** An entity that is in no lane yet gets the beginning of the map's first road. */
function placeOfStart(network: RoadNetwork, start: Position | undefined): Place | undefined {
  if (start?.kind !== "lane") {
    const lane = network.roads.values().next().value?.sections[0]?.lanes.findLast(isDrivable);
    return lane && { lane, s: entryS(lane.section, lane.direction), offset: 0, direction: lane.direction };
  }
  const road = network.roads.get(start.road);
  const lane = road && laneAt(road, start.lane, start.s);
  return lane && { lane, s: start.s, offset: start.offset, direction: lane.direction };
}

/** Takes the first way on at each junction, and stops at a dead end or on leaving `within`. */
function alongLanes(network: RoadNetwork, from: Place, distance: number, within?: Road): Place {
  let { lane, s, direction } = from;
  let remaining = distance;
  for (let sections = 0; sections < MOST_SECTIONS; sections++) {
    const stride = Math.min(remaining, Math.abs(exitS(lane.section, direction) - s));
    s += stride * direction;
    remaining -= stride;
    const next = remaining > 0 && nextLanes(network, lane, direction)[0];
    if (!next) break;
    ({ lane, direction } = next);
    s = entryS(lane.section, direction);
    if (within && lane.road !== within) break;
  }
  return { lane, s, direction, offset: from.offset * from.direction * direction };
}

function poseOf({ lane, s, offset, direction }: Place): Pose {
  const pose = lanePose(lane, s, offset);
  return direction > 0 ? pose : { ...pose, heading: pose.heading + Math.PI };
}

function spotOf(target: TargetName, place: Place, pose = poseOf(place)): Spot {
  const { lane, s, offset, direction } = place;
  const turnFrom = (facing: Direction): number => {
    const turn = turnBetween(poseOf({ ...place, direction: facing }).heading, pose.heading);
    if (Math.abs(turn) < NOISE.angle) return 0;
    return rounded(Math.PI - Math.abs(turn) < NOISE.angle ? Math.PI : turn, 6);
  };
  return {
    ...roundedPose(pose),
    road: lane.road.id,
    lane: lane.id,
    s: rounded(s, 3),
    t: rounded(laneCenter(lane, s) + offset, 3),
    offset: rounded(offset, 3),
    direction,
    // openPASS points an entity along +s, whichever way its lane runs.
    turn: { inLane: turnFrom(target === "openpass" ? 1 : lane.direction), onRoad: turnFrom(1) },
  };
}

/** The road is taken to run along the x axis. */
function withoutMap(start: Position | undefined, pose: Pose | undefined, distance: number): Spot {
  const { road, lane, s } = start?.kind === "lane" ? start : { road: "1", lane: -1, s: 0 };
  const t = (lane - Math.sign(lane) / 2) * USUAL_LANE_WIDTH;
  const reached = roundedPose(offsetPose(pose ?? { x: s, y: t, heading: 0 }, distance, 0));
  return {
    ...reached,
    road,
    lane,
    s: rounded(s + distance, 3),
    t,
    offset: 0,
    direction: 1,
    turn: { inLane: 0, onRoad: 0 },
  };
}

function roundedPose({ x, y, heading }: Pose): Pose {
  return { x: rounded(x, 3), y: rounded(y, 3), heading: rounded(heading, 6) };
}
