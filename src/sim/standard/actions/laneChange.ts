import { clamp } from "../../../geometry/scalar";
import { laneCenter, shiftLaneId } from "../../../road/lanes";
import type { LaneChangeAction } from "../../../scenario/model/action";
import type { Actor } from "../actor";
import { facing, placeInLane, skewTowards, type PlaceOnRoad } from "../places/place";
import { laneOrOutermost } from "../places/resolvePosition";
import { EPSILON, signOf } from "../tolerance";
import type { World } from "../world";
import { NOT_ON_A_ROAD, noSuchEntity, type Activity } from "./activity";
import { spanAtRate, takesRateAsPeak, Transition } from "./transition";

/** One step of a lane change. */
interface Stride {
  /** Metres along the lane. */
  readonly advance: number;
  /** The heading off the lane, positive to the entity's left. */
  readonly turn: number;
  readonly offset: number;
}

export function changeLane(action: LaneChangeAction, actor: Actor, world: World): Activity {
  const { dynamics, target, targetOffset } = action;
  const start = actor.place;
  const other = target.entity === undefined ? undefined : world.actor(target.entity);
  if (target.entity !== undefined && !other) return noSuchEntity(target.entity);
  const reference = other?.place;
  if (!start.lane || (reference && !reference.lane)) return NOT_ON_A_ROAD;

  const id = reference?.lane
    ? shiftLaneId(reference.lane.id, target.value * facing(reference))
    : target.value;
  const lane = laneOrOutermost(start.lane.road, id, start.s, action, world);
  // Offsets count to the entity's left, which stays the same side where roads meet end to end.
  const forward = facing(start);
  const [from, to] = [(start.t - laneCenter(lane, start.s)) * forward, targetOffset * forward];
  const span =
    dynamics.dimension === "rate" ? spanAtRate(dynamics.shape, to - from, dynamics.value) : dynamics.value;
  const transition = new Transition(dynamics.shape, from, to, span);
  if (takesRateAsPeak(dynamics)) world.remarks?.depart("peak-rate", dynamics);
  actor.moveTo(placeInLane(start.lane, start.s, start.offset, skewTowards(forward)));
  let inTargetLane = placeInLane(lane, start.s, from * forward, skewTowards(forward));

  return {
    step() {
      actor.isMoved = true;
      if (Math.abs(actor.speed) < EPSILON) {
        if (world.step > 0) world.remarks?.depart("lane-change-paused", action);
        return false;
      }
      const { advance, turn, offset } = stride(
        transition,
        dynamics.dimension === "distance",
        actor.speed,
        world.step,
      );
      actor.moveTo(aside(inTargetLane, offset, 0));
      const goesOn = actor.drive(signOf(actor.speed) * advance, true);
      if (actor.place.lane) inTargetLane = actor.place;
      const isOver = !goesOn || transition.isOver || Math.abs(offset - to) < EPSILON;
      actor.moveTo(aside(inTargetLane, offset, isOver ? 0 : turn));
      if (!actor.route && goesOn) actor.moveToPose(actor.place);
      return isOver;
    },
  };
}

/** In the same lane and facing the same way, with `offset` and `turn` to its own left. */
export function aside(place: PlaceOnRoad, offset: number, turn: number): PlaceOnRoad {
  const forward = facing(place);
  return placeInLane(place.lane, place.s, offset * forward, skewTowards(forward) + turn);
}

function stride(transition: Transition, isByDistance: boolean, speed: number, step: number): Stride {
  const { slope, from, to, span } = transition;
  const length = Math.abs(speed) * step;
  if (transition.isJump) return { advance: length, turn: 0, offset: to };
  if (isByDistance) {
    const advance = length / Math.sqrt(1 + slope ** 2);
    transition.advance(advance);
    return { advance, turn: Math.atan(slope), offset: transition.value };
  }
  const sideways = slope * step;
  if (Math.abs(sideways) < length + EPSILON) {
    const advance = Math.sqrt(Math.max(0, length ** 2 - sideways ** 2));
    transition.advance(step);
    return {
      advance,
      turn: withinRightAngle(Math.atan2(signOf(speed) * sideways, advance)),
      offset: transition.value,
    };
  }
  // Too slow for the sideways motion that is asked for: all of the speed goes into it.
  transition.advance((length * span) / Math.abs(to - from));
  const turn = withinRightAngle(signOf(speed) * signOf(slope) * Math.PI);
  return { advance: 0, turn, offset: from + ((to - from) * transition.progress) / span };
}

/** At a right angle, it would be unclear which way the entity faces. */
export function withinRightAngle(turn: number): number {
  return clamp(turn, EPSILON - Math.PI / 2, Math.PI / 2 - EPSILON);
}
