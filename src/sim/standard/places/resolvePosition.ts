import { clamp } from "../../../geometry/scalar";
import { offsetPose } from "../../../geometry/vector";
import { shiftLaneId, type LaneFilter } from "../../../road/lanes";
import { isDrivable } from "../../../road/laneTypes";
import type { Lane, Road } from "../../../road/network";
import type { Route as LaneRoute } from "../../../road/route";
import type { Part } from "../../../scenario/model/part";
import type { Route } from "../../../scenario/model/path";
import type {
  LanePosition,
  Orientation,
  Position,
  RelativeLanePosition,
  RelativePointPosition,
  RelativeRoadPosition,
  RoutePosition,
  TrajectoryPosition,
} from "../../../scenario/model/position";
import { layOutPath } from "../paths/layOutPath";
import { pointAt } from "../paths/path";
import { advance } from "./advance";
import {
  facing,
  laneWithId,
  outermostLane,
  placeAt,
  placeInLane,
  placeOnRoad,
  skewTowards,
  withHeading,
  type Place,
  type PlaceOnRoad,
} from "./place";
import { joinWaypoints, pointOnRoute } from "./route";
import type { Anchor, Setting } from "./setting";

/** Undefined where the position is unreadable, or names a road or entity that is missing. */
export function resolvePosition(position: Position, setting: Setting, user?: Anchor): Place | undefined {
  const accepts = user?.accepts ?? isDrivable;
  switch (position.kind) {
    case "unreadable":
      return undefined;
    case "world":
      return placeAt(setting.network, position, accepts);
    case "lane":
      return oriented(inLane(position, setting), position.orientation, setting);
    case "road": {
      const road = roadNamed(position, setting);
      return oriented(
        road && placeOnRoad(road, position.s, position.t, accepts),
        position.orientation,
        setting,
      );
    }
    case "relativeWorld":
    case "relativeObject":
      return oriented(besideEntity(position, setting, accepts), position.orientation, setting);
    case "relativeRoad":
      return oriented(alongRoad(position, setting, user), position.orientation, setting);
    case "relativeLane":
      return oriented(alongLane(position, setting, user), position.orientation, setting);
    case "route":
      return onRoute(position, setting, accepts);
    case "trajectory":
      return onTrajectory(position, setting, accepts);
  }
}

/** The lanes that join a route's waypoints; undefined where there is no way. */
export function resolveRoute(route: Route, setting: Setting): LaneRoute | undefined {
  const waypoints = route.waypoints.map(({ position }) => resolvePosition(position, setting));
  const onRoads = waypoints.every((place): place is PlaceOnRoad => place?.lane !== undefined);
  return setting.network && onRoads ? joinWaypoints(setting.network, waypoints) : undefined;
}

/** The lane, or the outermost one on its side where the road lacks it. */
export function laneOrOutermost(road: Road, id: number, s: number, part: Part, setting: Setting): Lane {
  const lane = laneWithId(road, id, s);
  if (lane) return lane;
  const outermost = outermostLane(road, id, s);
  const problem = `Road ${road.id} has no lane ${id} at s = ${s.toFixed(1)} m`;
  setting.remarks?.warn("no-such-lane", part, `${problem}, so the preview uses lane ${outermost.id}.`);
  return outermost;
}

function oriented(
  place: Place | undefined,
  orientation: Orientation | undefined,
  { version }: Setting,
): Place | undefined {
  if (!place || orientation?.heading === undefined) return place;
  const type = orientation.type ?? (version === "1.3" ? "relative" : "absolute");
  return withHeading(place, orientation.heading + (type === "relative" ? place.heading : 0));
}

function roadNamed(position: Part & { readonly road: string }, setting: Setting): Road | undefined {
  return setting.network?.roads.get(position.road);
}

function withTraffic(lane: Lane, s: number, offset: number): PlaceOnRoad {
  return placeInLane(lane, s, offset, skewTowards(lane.direction));
}

function inLane(position: LanePosition, setting: Setting): Place | undefined {
  const road = roadNamed(position, setting);
  if (!road) return undefined;
  const s = clamp(position.s, 0, road.length);
  return withTraffic(laneOrOutermost(road, position.lane, s, position, setting), s, position.offset);
}

function besideEntity(
  position: RelativePointPosition,
  setting: Setting,
  accepts: LaneFilter,
): Place | undefined {
  const from = setting.actor(position.entity)?.place;
  if (!from) return undefined;
  const pose =
    position.kind === "relativeObject"
      ? offsetPose(from, position.dx, position.dy)
      : { x: from.x + position.dx, y: from.y + position.dy, heading: from.heading };
  return placeAt(setting.network, pose, accepts);
}

/** Through junctions, the way follows the route of whoever uses the position, or else the anchor's. */
function moved(
  anchor: Anchor,
  ds: number,
  setting: Setting,
  user: Anchor | undefined,
): PlaceOnRoad | undefined {
  if (!setting.network || !anchor.place.lane) return undefined;
  const traveller = { accepts: anchor.accepts, route: user?.route ?? anchor.route };
  return advance(setting.network, anchor.place, ds, traveller).place;
}

function alongRoad(
  position: RelativeRoadPosition,
  setting: Setting,
  user: Anchor | undefined,
): Place | undefined {
  const anchor = setting.actor(position.entity);
  const ahead = anchor && moved(anchor, position.ds, setting, user);
  return ahead && placeOnRoad(ahead.lane.road, ahead.s, ahead.t + position.dt, user?.accepts ?? isDrivable);
}

function alongLane(
  position: RelativeLanePosition,
  setting: Setting,
  user: Anchor | undefined,
): Place | undefined {
  const anchor = setting.actor(position.entity);
  const from = anchor?.place;
  if (!anchor || !from?.lane) return undefined;
  const ahead = moved(anchor, position.ds * (position.alongLane ? from.lane.direction : 1), setting, user);
  if (!ahead) return undefined;
  const { road } = ahead.lane;
  const side = position.alongLane && !countsAlongS(from, road) ? -1 : 1;
  const id = shiftLaneId(from.lane.id, side * position.dLane);
  const lane = laneOrOutermost(road, id, ahead.s, position, setting);
  if (position.alongLane) return withTraffic(lane, ahead.s, side * position.offset);
  if (lane.direction === -1 && !position.orientation)
    setting.remarks?.depart("relative-lane-heading", position);
  return placeInLane(lane, ahead.s, position.offset, 0);
}

function countsAlongS(from: PlaceOnRoad, { rule }: Road): boolean {
  return rule === "RHT" ? facing(from) === 1 && from.lane.id < 0 : facing(from) === -1 && from.lane.id > 0;
}

function onRoute(position: RoutePosition, setting: Setting, accepts: LaneFilter): Place | undefined {
  const orientation = position.orientationIsLast ? undefined : position.orientation;
  if (position.orientationIsLast && position.orientation?.heading)
    setting.remarks?.depart("late-orientation", position);
  const base = unturnedOnRoute({ ...position, orientation }, setting, accepts);
  return base && withHeading(base, base.heading + (orientation?.heading ?? 0));
}

function unturnedOnRoute(position: RoutePosition, setting: Setting, accepts: LaneFilter): Place | undefined {
  const { place } = position;
  if (place.kind === "entity") return setting.actor(place.entity)?.place;
  const route = resolveRoute(position.route, setting);
  const point = route && pointOnRoute(route, place.pathS);
  if (!point) return undefined;
  if (place.kind === "road") {
    if (!Number.isInteger(place.t)) setting.remarks?.depart("whole-route-t", position);
    return placeOnRoad(point.road, point.s, Math.trunc(place.t), accepts);
  }
  const lane = laneOrOutermost(point.road, place.lane, point.s, position, setting);
  const direction = position.orientation ? lane.direction : lane.id > 0 ? -1 : 1;
  return placeInLane(lane, point.s, place.offset, skewTowards(direction));
}

function onTrajectory(
  position: TrajectoryPosition,
  setting: Setting,
  accepts: LaneFilter,
): Place | undefined {
  const path = layOutPath(position.trajectory, (inner) => resolvePosition(inner, setting));
  return path && placeAt(setting.network, offsetPose(pointAt(path, position.s), 0, position.t), accepts);
}
