import { clamp } from "../../../geometry/scalar";
import type { LongitudinalDistanceAction } from "../../../scenario/model/action";
import type { Actor } from "../actor";
import { constrained, type Limits } from "../limits";
import { signedDistance } from "../places/distance";
import { signOf } from "../tolerance";
import type { World } from "../world";
import { noSuchEntity, type Activity } from "./activity";

/** In metres. */
const CLOSE_ENOUGH = 0.1;
/** The spring's stiffness for each m/s² that is allowed. */
const STIFFNESS = 0.4;

export function keepLongitudinalDistance(
  action: LongitudinalDistanceAction,
  actor: Actor,
  world: World,
): Activity {
  const { freespace, timeGap, continuous } = action;
  const other = world.actor(action.entity);
  if (!other) return noSuchEntity(action.entity);
  const limits = constrained(actor.limits, action.constraints);
  const gapIn = (coordinateSystem: typeof action.coordinateSystem): number =>
    signedDistance(world.network, actor, other, { type: "longitudinal", coordinateSystem, freespace });
  const side = sideOf(action, world, gapIn("entity"));
  let acceleration = 0;

  return {
    step() {
      const wanted = Math.abs(action.distance ?? (timeGap ?? 0) * other.speed) * side;
      const error = gapIn(freespace ? "entity" : action.coordinateSystem) - wanted;
      if (!Number.isFinite(error)) return !continuous;
      if (limits.maxAcceleration === Infinity && limits.maxDeceleration === Infinity) {
        actor.drive(error);
        actor.speed = other.speed;
      } else {
        if (timeGap && Math.abs(actor.speed - other.speed) > 1)
          world.remarks?.depart("time-gap-speed", action);
        const pull = springPull(
          error,
          actor.speed - other.speed,
          error < 0 ? limits.maxAcceleration : limits.maxDeceleration,
        );
        acceleration = withinLimits(pull, acceleration, limits, world.step);
        actor.speed = clamp(actor.speed + acceleration * world.step, -limits.maxSpeed, limits.maxSpeed);
      }
      return !continuous && Math.abs(error) < CLOSE_ENOUGH;
    },
  };
}

/** The acceleration of a critically damped spring that closes `error`. */
export function springPull(error: number, closingSpeed: number, allowedAcceleration: number): number {
  const stiffness = STIFFNESS * allowedAcceleration;
  return stiffness * error - 2 * Math.sqrt(stiffness) * closingSpeed;
}

/** 1 where the actor is to stay behind the other entity. */
function sideOf(
  { displacement, distance, timeGap }: LongitudinalDistanceAction,
  world: World,
  gap: number,
): number {
  if (displacement === "any") return signOf(gap);
  if (displacement === undefined && world.version === "1.0") return signOf(distance ?? timeGap ?? 0);
  return displacement === "leadingReferencedEntity" ? -1 : 1;
}

/** Only building up an acceleration is limited in jerk; letting go is not. */
function withinLimits(wanted: number, previous: number, limits: Limits, step: number): number {
  const allowed = (rate: number): number => (step > 0 ? rate * step : 0);
  return wanted < 0
    ? Math.max(wanted, -limits.maxDeceleration, previous - allowed(limits.maxDecelerationRate))
    : Math.min(wanted, limits.maxAcceleration, previous + allowed(limits.maxAccelerationRate));
}
