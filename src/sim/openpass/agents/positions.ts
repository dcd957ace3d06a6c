import { headingBetween, offsetPose, type Pose } from "../../../geometry/vector";
import { laneAt, lanePose } from "../../../road/lanes";
import { locate } from "../../../road/locate";
import type { Lane, RoadNetwork } from "../../../road/network";
import { roadPose } from "../../../road/referenceLine";
import type { Trajectory } from "../../../scenario/model/path";
import type { LanePosition, Position, RelativeLanePosition } from "../../../scenario/model/position";

export interface Surroundings {
  readonly network: RoadNetwork | undefined;
  poseOf(entity: string): Pose | undefined;
}

export interface TimedPose extends Pose {
  readonly time: number;
}

/** Without a map, lanes are laid out along the x axis at this width. */
const STAND_IN_LANE_WIDTH = 3.5;

/** Undefined for an unknown road or lane, or an s outside the road. */
export function laneOf(network: RoadNetwork, { road: id, lane, s }: LanePosition): Lane | undefined {
  const road = network.roads.get(id);
  return road && s >= 0 && s <= road.length + 1e-9 ? laneAt(road, lane, s) : undefined;
}

/** A position on the exact road. Unlike in the standard, a LanePosition faces +s whichever way its traffic goes. */
export function resolvePosition(position: Position, world: Surroundings): Pose | undefined {
  if (position.kind === "world") return { x: position.x, y: position.y, heading: position.heading ?? 0 };
  const pose = position.kind === "unreadable" ? undefined : unturnedPose(position, world);
  if (!pose || position.kind === "unreadable") return undefined;
  const { type, heading = 0 } = position.orientation ?? {};
  return { x: pose.x, y: pose.y, heading: type === "absolute" ? heading : pose.heading + heading };
}

/** The vertices of a polyline that can be placed. One without a heading faces along the line. */
export function resolveVertices({ shape }: Trajectory, world: Surroundings): TimedPose[] {
  const placed = (shape.kind === "polyline" ? shape.vertices : []).flatMap(({ position, time = 0 }) => {
    const pose = resolvePosition(position, world);
    return pose
      ? [{ pose, time, isFacing: position.kind !== "world" || position.heading !== undefined }]
      : [];
  });
  return placed.map(({ pose, time, isFacing }, index) => {
    const [from, to] = [placed[index - 1]?.pose ?? pose, placed[index + 1]?.pose ?? pose];
    return { x: pose.x, y: pose.y, heading: isFacing ? pose.heading : headingBetween(from, to), time };
  });
}

function unturnedPose(position: Position, world: Surroundings): Pose | undefined {
  const { network } = world;
  const origin = "entity" in position ? world.poseOf(position.entity) : undefined;
  switch (position.kind) {
    case "lane": {
      const { lane: id, s, offset } = position;
      if (!network) return { x: s, y: (id - Math.sign(id) / 2) * STAND_IN_LANE_WIDTH + offset, heading: 0 };
      const lane = laneOf(network, position);
      return lane && lanePose(lane, s, offset);
    }
    case "road": {
      const road = network?.roads.get(position.road);
      return road && roadPose(road, position.s, position.t);
    }
    case "relativeObject":
      return origin && offsetPose(origin, position.dx, position.dy);
    case "relativeWorld":
      return origin && { x: origin.x + position.dx, y: origin.y + position.dy, heading: origin.heading };
    case "relativeLane": {
      const place = origin && network && relativeLanePlace(network, origin, position);
      return place && lanePose(place.lane, place.s, position.offset);
    }
    default:
      return undefined;
  }
}

/** openPASS adds `dLane` and `ds` as plain numbers: lane 0 is not skipped, and the direction of travel is ignored. */
export function relativeLanePlace(
  network: RoadNetwork,
  origin: Pose,
  { dLane, ds }: RelativeLanePosition,
): { readonly lane: Lane; readonly s: number } | undefined {
  const from = locate(network, origin, { heading: origin.heading });
  const lane = from && laneAt(from.road, from.lane.id + dLane, from.s + ds);
  return lane && { lane, s: from.s + ds };
}
