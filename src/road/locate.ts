import { turnBetween } from "../geometry/angle";
import { distanceToBounds } from "../geometry/bounds";
import { hypotenuse, toLocal, type Vector } from "../geometry/vector";
import { laneCenter, laneWidth, nearestLane, type LaneFilter, type LanePoint } from "./lanes";
import { isDrivable } from "./laneTypes";
import { nextRoads } from "./links";
import type { Road, RoadNetwork } from "./network";
import { elevationAt, planScale, referencePose } from "./referenceLine";
import { footOn, nearestStretch, stretchesAround, type Stretch } from "./spatialIndex";

/** A world point in the terms of one lane. */
export interface Location extends LanePoint {
  readonly road: Road;
  readonly t: number;
  /** From the lane's middle, positive to the left of +s. */
  readonly offset: number;
  /** How far the point lies outside the lane, sideways or past the road's end; 0 inside. */
  readonly outside: number;
  /** Of the reference line at `s`. */
  readonly roadHeading: number;
}

/** What helps to choose where lanes overlap. */
interface LocateHints {
  /** Prefers lanes whose traffic goes this way. */
  readonly heading?: number | undefined;
  /** Prefers this road, and then those linked to it. */
  readonly road?: Road | undefined;
  /** Considers only these lanes. */
  readonly accepts?: LaneFilter | undefined;
}

/** What speaks against a candidate, in metres of offset from a lane's middle. */
const PENALTY = {
  perMetreOutside: 1000,
  otherRoad: 40,
  linkedRoad: 20,
  notDrivable: 10,
  perRadian: 8,
  perMetreLower: 1,
};
const ROUNDING = 1e-3;

/** The best lane that holds the point, or else the nearest. Undefined only if the map has no accepted lane. */
export function locate(network: RoadNetwork, point: Vector, hints: LocateHints = {}): Location | undefined {
  if (!Number.isFinite(point.x + point.y)) return undefined;
  return (
    locateAll(network, point, hints)[0] ??
    ranked(network, nearestLocations(network, point, hints.accepts), hints)[0]
  );
}

/** Every accepted lane that holds the point, the best first. */
export function locateAll(network: RoadNetwork, point: Vector, hints: LocateHints = {}): Location[] {
  const found: Location[] = [];
  for (const stretch of stretchesAround(network, point, 0)) {
    const s = footOn(stretch, point);
    const location = s === undefined ? undefined : locateAt(stretch.road, s, point, hints.accepts);
    if (!location || location.outside > ROUNDING) continue;
    const isKnown = found.some(
      (other) => other.lane === location.lane && Math.abs(other.s - location.s) < ROUNDING,
    );
    if (!isKnown) found.push(location);
  }
  return ranked(network, found, hints);
}

/** The point as seen from `s` on the road. */
function locateAt(road: Road, s: number, point: Vector, accepts?: LaneFilter): Location | undefined {
  const pose = referencePose(road, s);
  const local = toLocal(pose, point);
  const t = local.y / planScale(road, s);
  const lane = nearestLane(road, s, t, accepts);
  if (!lane) return undefined;
  const offset = t - laneCenter(lane, s);
  const outside = hypotenuse(local.x, Math.max(0, Math.abs(offset) - laneWidth(lane, s) / 2));
  return { road, lane, s, t, offset, outside, roadHeading: pose.heading };
}

/** For a point outside every lane: the nearest locations, with ties. */
function nearestLocations(network: RoadNetwork, point: Vector, accepts: LaneFilter | undefined): Location[] {
  const closest = nearestStretch(network, point);
  const seed = (closest && locateNear(closest, point, accepts)) ?? locateFar(network, point, accepts);
  if (!seed) return [];
  const found = [seed];
  let reach = seed.outside + ROUNDING;
  for (const stretch of stretchesAround(network, point, reach)) {
    const location =
      stretch !== closest &&
      distanceToBounds(point, stretch.bounds) <= reach &&
      locateNear(stretch, point, accepts);
    if (!location || location.outside > reach) continue;
    found.push(location);
    reach = Math.min(reach, location.outside + ROUNDING);
  }
  return found.filter(({ outside }) => outside <= reach);
}

function locateFar(
  network: RoadNetwork,
  point: Vector,
  accepts: LaneFilter | undefined,
): Location | undefined {
  const stretch = nearestStretch(network, point, (candidate) => hasLane(candidate, accepts));
  return stretch && locateNear(stretch, point, accepts);
}

function locateNear(stretch: Stretch, point: Vector, accepts: LaneFilter | undefined): Location | undefined {
  const { road } = stretch;
  const s = footOn(stretch, point) ?? (toLocal(stretch.first, point).x < 0 ? stretch.s : stretch.end);
  return locateAt(road, s, point, accepts) ?? locateAt(road, (stretch.s + stretch.end) / 2, point, accepts);
}

function hasLane({ road, s, end }: Stretch, accepts: LaneFilter | undefined): boolean {
  return nearestLane(road, (s + end) / 2, 0, accepts) !== undefined;
}

function ranked(network: RoadNetwork, candidates: Location[], hints: LocateHints): Location[] {
  if (candidates.length < 2) return candidates;
  return candidates
    .map((location) => ({ location, penalty: penaltyOf(network, location, hints) }))
    .sort((a, b) => a.penalty - b.penalty)
    .map(({ location }) => location);
}

function penaltyOf(network: RoadNetwork, location: Location, hints: LocateHints): number {
  return (
    Math.min(Math.abs(location.offset), laneWidth(location.lane, location.s) / 2) +
    location.outside * PENALTY.perMetreOutside +
    (isDrivable(location.lane) ? 0 : PENALTY.notDrivable) +
    (hints.heading === undefined ? 0 : turnFromTraffic(location, hints.heading) * PENALTY.perRadian) +
    (hints.road ? roadPenalty(network, location.road, hints.road) : 0) -
    // Seen from above, the pointer is on the bridge and not under it.
    elevationAt(location.road, location.s) * PENALTY.perMetreLower
  );
}

function turnFromTraffic({ lane, roadHeading }: Location, heading: number): number {
  const turn = Math.abs(turnBetween(roadHeading, heading));
  if (lane.twoWay) return Math.min(turn, Math.PI - turn);
  return lane.direction === 1 ? turn : Math.PI - turn;
}

function roadPenalty(network: RoadNetwork, road: Road, preferred: Road): number {
  if (road === preferred) return 0;
  const isLinked = ([1, -1] as const).some((direction) =>
    nextRoads(network, preferred, direction).some((next) => next.road === road),
  );
  return isLinked ? PENALTY.linkedRoad : PENALTY.otherRoad;
}
