import type { Route } from "../../../road/route";
import type {
  AcquirePositionAction,
  AssignRouteAction,
  TeleportAction,
  TrailerAction,
} from "../../../scenario/model/action";
import type { Part } from "../../../scenario/model/part";
import type { Actor } from "../actor";
import { resolvePosition, resolveRoute } from "../places/resolvePosition";
import { enterRoad, joinWaypoints, startRoute } from "../places/route";
import type { World } from "../world";
import { idle, INSTANT, NO_SUCH_POSITION, noSuchEntity, NOT_ON_A_ROAD, type Activity } from "./activity";

export function teleport({ position }: TeleportAction, actor: Actor, world: World): Activity {
  const place = resolvePosition(position, world, actor);
  if (!place) return NO_SUCH_POSITION;
  actor.teleport(place);
  world.couplings.lineUp(actor);
  actor.isMoved = true;
  return INSTANT;
}

export function changeTrailer({ trailer: name }: TrailerAction, actor: Actor, world: World): Activity {
  if (name === undefined) {
    world.couplings.uncouple(actor);
    return INSTANT;
  }
  const trailer = world.actor(name);
  if (!trailer) return noSuchEntity(name);
  const fault = world.couplings.couple(actor, trailer);
  return fault ? idle(fault) : INSTANT;
}

export function assignRoute({ route }: AssignRouteAction, actor: Actor, world: World): Activity {
  if (route.closed) world.remarks?.depart("closed-route", route);
  return follow(resolveRoute(route, world), route, actor, world);
}

export function acquirePosition(action: AcquirePositionAction, actor: Actor, world: World): Activity {
  const goal = resolvePosition(action.position, world, actor);
  if (!goal) return NO_SUCH_POSITION;
  if (!world.network || !actor.place.lane || !goal.lane) return NOT_ON_A_ROAD;
  return follow(joinWaypoints(world.network, [actor.place, goal]), action, actor, world);
}

/** A route only chooses the way at junctions: it never moves the entity onto itself. */
function follow(route: Route | undefined, part: Part, actor: Actor, world: World): Activity {
  if (!route) {
    const reason = `No lanes lead along this route, so ${actor.name} goes straight on at junctions.`;
    if (world.network) world.remarks?.warn("no-route", part, reason);
    actor.route = undefined;
    return idle(reason);
  }
  const road = actor.place.lane?.road;
  actor.route = road ? enterRoad(startRoute(route), road) : startRoute(route);
  return INSTANT;
}
