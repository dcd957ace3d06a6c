import { turnBetween } from "../../../geometry/angle";
import type { Pose } from "../../../geometry/vector";
import { laneCenter } from "../../../road/lanes";
import type { Stochastics } from "../../../scenario/model/part";
import type { LanePosition, Position, RoadPosition, WorldPosition } from "../../../scenario/model/position";
import type { Scene } from "../../../sim/scene";
import { geometryOf } from "../../../sim/startPoses";
import { rounded } from "../../../support/numbers";
import type { Destination } from "./destination";
import type { Draft } from "./draft";
import { approach, type Coordinates, coordinateSystemOf, nearestLaneOf } from "./relativeCoordinates";
import { settled } from "./rounding";

/** A position in the circumstances that give it its place. */
export interface Placed {
  readonly scene: Scene;
  readonly position: Position;
  readonly actor: string | undefined;
}

export function poseOf({ scene, position, actor }: Placed): Pose | undefined {
  return geometryOf(scene.scenario).position(scene, position, actor);
}

/** Writes the position's own coordinates, so its type stays. Returns the position as it then reads. */
export function movePosition(draft: Draft, placed: Placed, to: Destination): Position {
  const { position } = placed;
  if (position.kind === "world") return moveInWorld(draft, position, to);
  if (position.kind === "lane") return moveInLane(draft, position, to);
  if (position.kind === "road") return moveOnRoad(draft, position, to);
  return moveRelatively(draft, placed, to);
}

function moveInWorld(draft: Draft, position: WorldPosition, { pose }: Destination): Position {
  const [x = 0, y = 0] = (["x", "y"] as const).map((axis) =>
    draft.set(position.node, axis, position[axis], settled(position[axis], pose[axis], 2)),
  );
  return { ...position, x, y };
}

function moveInLane(draft: Draft, position: LanePosition, to: Destination): Position {
  const { node, stochastics } = position;
  const { place, isFree } = to;
  if (!place) return withoutRoad(draft, position);
  const staysOnRoad = place.lane.road.id === position.road;
  if (!staysOnRoad && !draft.allows(node, "roadId", "laneId", "s")) return position;

  const keepsLane = to.keepsLane && staysOnRoad;
  const keepsOffset = !isFree && (keepsLane || draft.isComputed(node, "offset"));
  const road = draft.set(node, "roadId", position.road, place.lane.road.id);
  const lane = keepsLane ? position.lane : draft.set(node, "laneId", position.lane, place.lane.id);
  const s = draft.set(node, "s", position.s, along(position.s, place.s, place.lane.road.length, to));
  const offset = keepsOffset
    ? position.offset
    : draft.set(node, "offset", position.offset, settled(position.offset, place.offset, 2));
  shiftBounds(draft, stochastics?.s, s - position.s);
  shiftBounds(draft, stochastics?.offset, offset - position.offset);
  return { ...position, road, lane, s, offset };
}

/** openPASS's bounds are absolute, so they have to travel with the mean. */
function shiftBounds(draft: Draft, stochastics: Stochastics | undefined, by: number): void {
  if (!stochastics || by === 0) return;
  const { node, lower, upper } = stochastics;
  draft.set(node, "lowerBound", lower, rounded(lower + by, 6));
  draft.set(node, "upperBound", upper, rounded(upper + by, 6));
}

function moveOnRoad(draft: Draft, position: RoadPosition, to: Destination): Position {
  const { node } = position;
  const { place } = to;
  if (!place) return withoutRoad(draft, position);
  const { road } = place.lane;
  if (road.id !== position.road && !draft.allows(node, "roadId", "s", "t")) return position;
  const t = to.keepsLane
    ? position.t
    : settled(position.t, laneCenter(place.lane, place.s) + place.offset, 2);
  return {
    ...position,
    road: draft.set(node, "roadId", position.road, road.id),
    s: draft.set(node, "s", position.s, along(position.s, place.s, road.length, to)),
    t: draft.set(node, "t", position.t, t),
  };
}

function along(old: number, next: number, roadLength: number, { slack, isFree }: Destination): number {
  const s = settled(old, next, isFree ? 2 : 1, slack);
  return s > roadLength ? Math.floor(roadLength * 100) / 100 : s;
}

function withoutRoad(draft: Draft, position: Position): Position {
  draft.refusal = "This place is given in terms of the road, so it cannot be dragged without one.";
  return position;
}

function moveRelatively(draft: Draft, placed: Placed, to: Destination): Position {
  const system = coordinateSystemOf(draft, placed.position);
  if (!system) {
    draft.refusal = "This place has no coordinates of its own. Change it in the inspector.";
    return placed.position;
  }
  const { node, values, attributes, positionAt } = system;
  const place = (tried: Coordinates): Pose | undefined => poseOf({ ...placed, position: positionAt(tried) });
  let found = values;
  if (attributes.lane && !to.keepsLane) {
    const across = draft.isComputed(node, attributes.across) ? values.across : 0;
    found = nearestLaneOf(place, { ...values, across }, to.pose, attributes.lane === "dLane");
    found = { ...found, lane: draft.set(node, attributes.lane, values.lane, found.lane) };
  }
  const movesSideways = to.isFree || !attributes.lane;
  found = approach(place, found, to.pose, movesSideways ? ["along", "across"] : ["along"]);
  const isAlongRoad = followsRoad(placed.position) && !to.isFree;
  const along = isAlongRoad
    ? settled(values.along, found.along, 1, to.slack)
    : settled(values.along, found.along, 2);
  return positionAt({
    lane: found.lane,
    along: draft.set(node, attributes.along, values.along, along),
    across: draft.set(node, attributes.across, values.across, settled(values.across, found.across, 2)),
  });
}

/** Whether the position's axes bend with the road or path. */
export function followsRoad({ kind }: Position): boolean {
  return kind !== "world" && kind !== "relativeWorld" && kind !== "relativeObject";
}

/** How far the position faces away from `heading`; undefined where it has no place. */
export function turnNeeded(placed: Placed, heading: number): number | undefined {
  const pose = poseOf(placed);
  return pose && turnBetween(pose.heading, heading);
}
