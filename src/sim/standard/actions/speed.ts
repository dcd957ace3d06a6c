import { clamp } from "../../../geometry/scalar";
import type { Dynamics, SpeedAction } from "../../../scenario/model/action";
import type { Actor } from "../actor";
import { EPSILON } from "../tolerance";
import type { World } from "../world";
import { noSuchEntity, type Activity } from "./activity";
import { spanAtRate, takesRateAsPeak, Transition } from "./transition";

/** In m/s: a target that drifts less than this is not worth a note. */
const NOTABLE_DRIFT = 0.1;

export function changeSpeed(action: SpeedAction, actor: Actor, world: World): Activity {
  const { dynamics, target } = action;
  const { relative } = target;
  const other = relative && world.actor(relative.entity);
  if (relative && !other) return noSuchEntity(relative.entity);
  const { maxSpeed, maxAcceleration, maxDeceleration } = actor.limits;
  const wanted = (): number =>
    clamp(other ? relativeSpeed(other, relative.as, target.value) : target.value, -maxSpeed, maxSpeed);

  const first = wanted();
  const duration = firstDuration(action, first, actor, world);
  const transition = new Transition(dynamics.shape, actor.speed, first, duration);
  const limit = first > actor.speed ? maxAcceleration : maxDeceleration;
  const stretch = Math.max(1, transition.peakSlope / Math.max(limit, EPSILON));
  if (stretch > 1.01) world.remarks?.depart("speed-stretched", action);
  if (takesRateAsPeak(dynamics)) world.remarks?.depart("peak-rate", dynamics);
  actor.speed = transition.value;

  return {
    step() {
      const { step } = world;
      if (relative) {
        transition.to = wanted();
        if (dynamics.dimension === "rate")
          transition.span = durationOf(dynamics, transition.from, transition.to);
        const drifts = !relative.continuous && step > 0 && Math.abs(transition.to - first) > NOTABLE_DRIFT;
        if (drifts) world.remarks?.depart("relative-speed-tracks", action);
      }
      const wasOver = transition.isOver;
      transition.advance(step / stretch);
      const change = transition.value - actor.speed;
      const allowed = step > 0 ? clamp(change, -maxDeceleration * step, maxAcceleration * step) : change;
      // What the limits withheld is made up for later, so the shape is kept.
      if (!wasOver && Math.abs(allowed - change) > EPSILON)
        transition.advance(((allowed / change - 1) * step) / stretch);
      actor.speed = allowed === change ? transition.value : actor.speed + allowed;
      return !relative?.continuous && transition.isOver && Math.abs(actor.speed - transition.to) < EPSILON;
    },
  };
}

/** esmini stores the time in place of the distance, so a repetition takes that time for its distance. */
function firstDuration(action: SpeedAction, target: number, actor: Actor, world: World): number {
  const { dynamics } = action;
  if (dynamics.dimension !== "distance" || dynamics.shape === "step")
    return durationOf(dynamics, actor.speed, target);
  const stored = actor.storedDurations.get(action);
  if (stored !== undefined && Math.abs(target - actor.speed) > EPSILON)
    world.remarks?.depart("repeated-distance", action);
  const duration = durationOf({ ...dynamics, value: stored ?? dynamics.value }, actor.speed, target);
  actor.storedDurations.set(action, duration);
  return duration;
}

export function relativeSpeed({ speed }: Actor, as: "delta" | "factor", value: number): number {
  return as === "delta" ? speed + value : speed * value;
}

/** A distance becomes the time that a linear change would need for it. */
function durationOf({ shape, dimension, value }: Dynamics, from: number, to: number): number {
  if (dimension === "rate") return spanAtRate(shape, to - from, value);
  if (dimension === "time") return value;
  if (Math.abs(to - from) < EPSILON) return 0;
  const reverses = from * to < 0;
  return reverses
    ? (2 * value * Math.abs(to - from)) / (from ** 2 + to ** 2)
    : (2 * value) / Math.abs(from + to);
}
