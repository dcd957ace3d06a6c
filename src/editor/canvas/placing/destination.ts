import { turnBetween } from "../../../geometry/angle";
import { clamp } from "../../../geometry/scalar";
import { offsetPose, type Pose, subtract, toLocal, type Vector, add } from "../../../geometry/vector";
import { drivingPose, type LaneFilter, type LanePoint } from "../../../road/lanes";
import { isDrivable, isWalkable, laneUse } from "../../../road/laneTypes";
import { locate, type Location } from "../../../road/locate";
import type { RoadNetwork } from "../../../road/network";

/** Where the user is taking something. */
export interface Aim {
  /** Where it was taken hold of, and where that point should now be. */
  readonly grip: Vector;
  readonly point: Vector;
  /** Alt is held: nothing snaps. */
  readonly isFree: boolean;
  /** In metres: a move along the road that is no more than an unsteady hand. */
  readonly slack: number;
}

export interface Destination {
  readonly pose: Pose;
  /** Absent without a road. */
  readonly place: (LanePoint & { readonly offset: number }) | undefined;
  /** It only moves along its lane, so whatever says how far to the side it is may stay. */
  readonly keepsLane: boolean;
  readonly isFree: boolean;
  readonly slack: number;
}

/** In metres: keeps a place off the very end of a road, where rounding could push it over. */
const END_MARGIN = 0.1;
const BESIDE = 0.3;

/** The lanes to which an entity of this category snaps. */
export function lanesFor(category: string): LaneFilter {
  if (category === "bicycle") return (lane) => isDrivable(lane) || laneUse(lane.type) === "cycling";
  if (["pedestrian", "wheelchair", "animal"].includes(category)) {
    return (lane) => isWalkable(lane) || laneUse(lane.type) === "shoulder";
  }
  return isDrivable;
}

export function carried(point: Vector, { grip, point: goal }: Aim): Vector {
  return add(point, subtract(goal, grip));
}

/** Where something that stood at `from` ends up. Snapped, it keeps its heading relative to the traffic. */
export function destinationOf(
  network: RoadNetwork | undefined,
  from: Pose,
  aim: Aim,
  lanes: LaneFilter = isDrivable,
): Destination {
  const origin = network && locate(network, from, { heading: from.heading });
  const accepts: LaneFilter = (lane) => lanes(lane) || lane.type === origin?.lane.type;
  const snapped = network && origin && !aim.isFree ? snap(network, origin, from, aim, accepts) : undefined;
  // What stands beside the road, such as a parked car, stays free until it is brought onto a lane.
  const wasBeside = origin !== undefined && origin.outside > BESIDE;
  if (!origin || !snapped || (wasBeside && snapped.outside > 0.01)) {
    const pose = { ...carried(from, aim), heading: from.heading };
    const place = network && locate(network, pose, { road: origin?.road });
    return { pose, place, keepsLane: false, isFree: true, slack: 0 };
  }
  const { lane } = snapped;
  const s = clamp(snapped.s, Math.min(END_MARGIN, origin.s), lane.road.length - END_MARGIN);
  const keepsLane = !wasBeside && lane.road === origin.road && lane.id === origin.lane.id;
  const offset = keepsLane ? origin.offset : 0;
  const { x, y, heading } = drivingPose(lane, s, offset);
  const skew = turnBetween(drivingPose(origin.lane, origin.s).heading, from.heading);
  const pose = { x, y, heading: heading + skew };
  return { pose, place: { lane, s, offset }, keepsLane, isFree: false, slack: aim.slack };
}

/** The lane under the grip decides, and the reference point trails along it: a bus is held by its nose too. */
function snap(
  network: RoadNetwork,
  origin: Location,
  from: Pose,
  aim: Aim,
  accepts: LaneFilter,
): (LanePoint & { readonly outside: number }) | undefined {
  const frame = { ...from, heading: drivingPose(origin.lane, origin.s).heading };
  const ahead = toLocal(frame, aim.grip).x;
  const held = locate(network, carried(offsetPose(frame, ahead, 0), aim), { accepts, road: origin.road });
  return held && { ...trailing(network, held, ahead, accepts), outside: held.outside };
}

/** The place `length` metres behind another, seen with the traffic. */
export function trailing(
  network: RoadNetwork,
  { lane, s }: LanePoint,
  length: number,
  accepts: LaneFilter,
): LanePoint {
  const behind = s - lane.direction * length;
  if (behind >= lane.section.s && behind <= lane.section.end) return { lane, s: behind };
  const pose = offsetPose(drivingPose(lane, s), -length, 0);
  return locate(network, pose, { accepts, heading: pose.heading, road: lane.road }) ?? { lane, s };
}
