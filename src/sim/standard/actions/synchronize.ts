import { distance, dot, toLocal, unitVector } from "../../../geometry/vector";
import type { SynchronizeAction } from "../../../scenario/model/action";
import type { Position } from "../../../scenario/model/position";
import type { Actor } from "../actor";
import { nearestDistanceAlong, pointAt, type Path } from "../paths/path";
import { roadHeading, type Place } from "../places/place";
import { resolvePosition } from "../places/resolvePosition";
import { separation } from "../places/separation";
import { EPSILON, signOf } from "../tolerance";
import type { World } from "../world";
import { NO_SUCH_POSITION, noSuchEntity, type Activity } from "./activity";
import { ArrivalPlan } from "./arrivalPlan";
import { relativeSpeed } from "./speed";

export function synchronize(action: SynchronizeAction, actor: Actor, world: World): Activity {
  const { finalSpeed, tolerance = 0, masterTolerance = 0 } = action;
  const master = world.actor(action.master);
  if (!master) return noSuchEntity(action.master);
  const ownWay = wayTo(action.position, actor, world);
  const masterWay = wayTo(action.masterPosition, master, world);
  if (!ownWay || !masterWay) return NO_SUCH_POSITION;

  const arrivalSpeed = (): number | undefined =>
    finalSpeed?.relativeToMaster
      ? relativeSpeed(master, finalSpeed.relativeToMaster, finalSpeed.value)
      : finalSpeed?.value;
  const steady = finalSpeed?.steadyState;
  const plan = new ArrivalPlan(
    steady && steady.value * (steady.dimension === "time" ? (arrivalSpeed() ?? 0) : 1),
  );
  let [ownBefore, masterBefore] = [Infinity, Infinity];

  return {
    step() {
      const [own, masterAhead] = [Math.abs(ownWay()), masterWay()];
      const masters = Math.abs(masterAhead);
      const approach = signOf(masterAhead) * speedAlongRoad(master);
      const time = approach > EPSILON ? Math.max(masters - masterTolerance, EPSILON) / approach : Infinity;
      const hasArrived =
        own < tolerance + EPSILON || masters < masterTolerance + EPSILON || time < world.step;
      const hasPassed = own > ownBefore + EPSILON || masters > masterBefore + EPSILON;
      [ownBefore, masterBefore] = [own, masters];
      if (hasArrived || hasPassed) {
        actor.speed = arrivalSpeed() ?? actor.speed;
        return true;
      }
      const goal = { distance: Math.max(own - tolerance, EPSILON), time, speed: arrivalSpeed() };
      actor.speed = plan.nextSpeed(goal, actor.speed, speedAlongRoad(actor), world.step);
      return false;
    },
  };
}

function speedAlongRoad({ place, velocity, speed }: Actor): number {
  return place.lane ? signOf(speed) * Math.abs(dot(velocity, unitVector(roadHeading(place)))) : speed;
}

/** The distance still to go, by the way that the actor will take, as far as that is known. */
function wayTo(position: Position, actor: Actor, world: World): (() => number) | undefined {
  const goal = resolvePosition(position, world, actor);
  if (!goal) return undefined;
  let foot: { path: Path; s: number } | undefined;
  return () => {
    const { trajectory, place } = actor;
    if (!trajectory) return separation(world.network, place, goal)?.ahead ?? straightAhead(place, goal);
    const { path, s } = trajectory;
    if (foot?.path !== path) foot = { path, s: nearestDistanceAlong(path, goal) };
    return (foot.s - s) * signOf(Math.cos(pointAt(path, s).course - place.heading));
  };
}

function straightAhead(from: Place, to: Place): number {
  return distance(from, to) * signOf(toLocal(from, to).x);
}
