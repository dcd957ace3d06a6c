import type { LaneOffsetAction } from "../../../scenario/model/action";
import type { Actor } from "../actor";
import { facing } from "../places/place";
import { separation } from "../places/separation";
import { EPSILON } from "../tolerance";
import type { World } from "../world";
import { NOT_ON_A_ROAD, noSuchEntity, type Activity } from "./activity";
import { aside, withinRightAngle } from "./laneChange";
import { Transition } from "./transition";

/** In m/s². */
const DEFAULT_LATERAL_ACCELERATION = 0.5;

export function offsetInLane(action: LaneOffsetAction, actor: Actor, world: World): Activity {
  const { shape, target, maxLateralAcceleration = DEFAULT_LATERAL_ACCELERATION } = action;
  const start = actor.place;
  const other = target.entity === undefined ? undefined : world.actor(target.entity);
  if (target.entity !== undefined && !other) return noSuchEntity(target.entity);
  if (!start.lane) return NOT_ON_A_ROAD;

  let offset = target.value;
  if (other?.place.lane) {
    const { aside: apart = other.place.t - start.t, alignment = 1 } =
      separation(world.network, start, other.place) ?? {};
    offset = start.offset + apart + target.value * facing(other.place) * alignment;
    if (action.continuous) world.remarks?.depart("continuous-offset", action);
  }
  const change = Math.abs(offset - start.offset) / Math.max(maxLateralAcceleration, EPSILON);
  const duration = shape === "sinusoidal" ? Math.PI * Math.sqrt(change / 2) : Math.sqrt(6 * change);
  const transition = new Transition(shape, start.offset * facing(start), offset * facing(start), duration);

  return {
    step() {
      const { isOver, value, slope } = transition;
      const turn = isOver ? 0 : withinRightAngle(Math.atan(slope / (actor.speed || EPSILON)));
      if (actor.place.lane) actor.moveTo(aside(actor.place, value, turn));
      transition.advance(world.step);
      return isOver;
    },
  };
}
