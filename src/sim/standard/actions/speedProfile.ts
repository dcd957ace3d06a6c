import type { SpeedProfileAction } from "../../../scenario/model/action";
import type { Actor } from "../actor";
import { component } from "../conditions/motion";
import { constrained, type Limits } from "../limits";
import { EPSILON } from "../tolerance";
import type { World } from "../world";
import { noSuchEntity, type Activity } from "./activity";
import { smoothCurve, speedOn, straightCurve, type SpeedPoint } from "./speedCurve";

export function followSpeedProfile(action: SpeedProfileAction, actor: Actor, world: World): Activity {
  const other = action.entity === undefined ? undefined : world.actor(action.entity);
  if (action.entity !== undefined && !other) return noSuchEntity(action.entity);
  const limits = constrained(actor.limits, action.constraints);
  const points = pointsOf(action, actor.speed, other?.speed ?? 0, limits);
  const acceleration = component(actor.acceleration, actor, "longitudinal");
  const curve =
    (action.mode === "follow" && smoothCurve(points, acceleration, limits)) || straightCurve(points);
  const [start, duration] = [world.time, curve.at(-1)?.time ?? 0];
  const finalSpeed = speedOn(curve, duration);
  // esmini is done as soon as the last stretch has the final speed, so it cuts a closing hold short.
  const lastStretch = curve[action.entries.length - 1]?.time ?? duration;
  return {
    step() {
      const elapsed = world.time + world.step - start;
      const isOver = elapsed > duration - EPSILON;
      actor.speed = speedOn(curve, isOver ? duration : elapsed);
      const isCut =
        !isOver && elapsed > lastStretch - EPSILON && Math.abs(actor.speed - finalSpeed) < EPSILON;
      if (isCut) world.remarks?.depart("profile-hold", action);
      return isOver || isCut;
    },
  };
}

/** From the start of the action. A stretch without a time, or too steep, runs at the limit. */
function pointsOf(
  { entries, mode }: SpeedProfileAction,
  speed: number,
  base: number,
  limits: Limits,
): SpeedPoint[] {
  const [first] = entries;
  const startsAtOnce = first?.time !== undefined && first.time < EPSILON;
  let last = { time: 0, speed: startsAtOnce && mode === "position" ? first.speed + base : speed };
  const points = [last];
  for (const entry of entries.slice(startsAtOnce ? 1 : 0)) {
    const change = entry.speed + base - last.speed;
    const limit = change > 0 ? limits.maxAcceleration : limits.maxDeceleration;
    const shortest = Math.abs(change) / Math.max(limit, EPSILON);
    last = { time: last.time + Math.max(entry.time ?? 0, shortest), speed: entry.speed + base };
    points.push(last);
  }
  return points;
}
