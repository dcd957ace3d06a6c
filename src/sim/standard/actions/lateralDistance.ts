import { turnBetween } from "../../../geometry/angle";
import { clamp } from "../../../geometry/scalar";
import { distance, headingBetween, offsetPose, toLocal, type Pose } from "../../../geometry/vector";
import type { LateralDistanceAction } from "../../../scenario/model/action";
import type { Actor } from "../actor";
import { component } from "../conditions/motion";
import { constrained, UNLIMITED, type Limits } from "../limits";
import { facing, placeInLane, placeOnRoad, skewTowards, withHeading } from "../places/place";
import { separation } from "../places/separation";
import { EPSILON, signOf } from "../tolerance";
import type { World } from "../world";
import { noSuchEntity, type Activity } from "./activity";
import { withinRightAngle } from "./laneChange";
import { springPull } from "./longitudinalDistance";

interface Keeping {
  readonly actor: Actor;
  readonly other: Actor;
  /** The wanted place, to the other entity's left. */
  readonly wanted: number;
  readonly limits: Limits;
  readonly world: World;
}

/** In metres. */
const CLOSE_ENOUGH = 0.01;
const TIGHTEST_RADIUS = 0.5;

export function keepLateralDistance(action: LateralDistanceAction, actor: Actor, world: World): Activity {
  const other = world.actor(action.entity);
  if (!other) return noSuchEntity(action.entity);
  const gap = Math.abs(action.distance) + (action.freespace ? (actor.box.width + other.box.width) / 2 : 0);
  const wanted = action.displacement === "rightToReferencedEntity" ? -gap : gap;
  const keeping = { actor, other, wanted, limits: constrained(UNLIMITED, action.constraints), world };
  const isAlongRoad = action.coordinateSystem === "road" || action.coordinateSystem === "lane";
  return isAlongRoad ? alongRoad(keeping, action.continuous) : besideEntity(keeping);
}

function alongRoad({ actor, other, wanted, limits, world }: Keeping, isContinuous: boolean): Activity {
  const isRigid = limits.maxSpeed === Infinity && limits.maxAcceleration === Infinity;
  let previous: Pose | undefined;
  let [speed, acceleration] = [0, 0];

  const sidewaysSpeed = (error: number, step: number): number => {
    const { maxAcceleration, maxAccelerationRate, maxSpeed } = limits;
    const most = Math.max(0, Math.min(maxSpeed, Math.abs(actor.speed)) - EPSILON);
    if (maxAcceleration === Infinity) return clamp(error / step, -most, most);
    const pull = springPull(error, speed - component(other.velocity, other, "lateral"), maxAcceleration);
    const change = clamp(pull - acceleration, -maxAccelerationRate * step, maxAccelerationRate * step);
    acceleration = clamp(acceleration + change, -maxAcceleration, maxAcceleration);
    return clamp(speed + acceleration * step, -most, most);
  };

  return {
    step() {
      const { place } = actor;
      const apart = separation(world.network, place, other.place);
      if (!apart || !place.lane || !other.place.lane) return true;
      if (!previous || world.step === 0) {
        previous = place;
        return false;
      }
      const error = apart.aside + wanted * facing(other.place) * apart.alignment;
      if (isRigid) {
        actor.moveTo(placeOnRoad(place.lane.road, place.s, place.t + error, actor.accepts));
      } else {
        speed = sidewaysSpeed(error, world.step);
        actor.moveTo(placeInLane(place.lane, place.s, place.offset + speed * world.step, place.skew));
        actor.drive(signOf(actor.speed) * Math.sqrt(actor.speed ** 2 - speed ** 2) * world.step);
        actor.isMoved = true;
      }
      const hasMoved = distance(previous, actor.place) > EPSILON;
      const heading = hasMoved ? headingBetween(previous, actor.place) : place.heading;
      // After a jump straight sideways, rounding would decide which way it drives on.
      const onward = place.heading - place.skew + skewTowards(facing(place));
      const kept = onward + withinRightAngle(turnBetween(onward, heading));
      actor.moveTo(withHeading(actor.place, actor.speed > 0 ? kept : heading));
      previous = actor.place;
      return !isContinuous && Math.abs(error) < CLOSE_ENOUGH;
    },
  };
}

/** Aims for a line parallel to the other entity's heading, and never completes. */
function besideEntity({ actor, other, wanted, limits, world }: Keeping): Activity {
  return {
    step() {
      const line = offsetPose(other.place, 0, wanted);
      const { x: along, y: off } = toLocal(line, actor.place);
      const length = actor.speed * world.step;
      if (limits.maxAcceleration === Infinity || Math.abs(off) < EPSILON) {
        actor.moveToPose(offsetPose(line, along + Math.max(0, Math.abs(length) - Math.abs(off)), 0));
      } else {
        const radius = Math.max(
          TIGHTEST_RADIUS,
          (1.5 * actor.speed ** 2) / Math.max(limits.maxAcceleration, EPSILON),
        );
        const heading = actor.heading + steer(actor.heading, line.heading, off, length, radius);
        actor.moveToPose(offsetPose({ x: actor.x, y: actor.y, heading }, length, 0));
      }
      actor.isMoved = true;
      return false;
    },
  };
}

/** Far from the line it turns straight towards it, and near it along it. */
function steer(heading: number, lineHeading: number, off: number, length: number, radius: number): number {
  const halfArc = length / (2 * radius);
  const remaining = Math.acos(1 - Math.min(1, Math.abs(off) / radius));
  const farness = Math.abs(off) >= radius ? 1 : (2 * Math.max(remaining, halfArc) - halfArc) / Math.PI;
  const weight = farness ** 2 * (3 - 2 * farness);
  const towards = lineHeading - (signOf(off) * Math.PI) / 2;
  const turn = weight * turnBetween(heading, towards) + (1 - weight) * turnBetween(heading, lineHeading);
  const most = Math.min(Math.PI, 3 * Math.abs(halfArc));
  return clamp(turn, -most, most);
}
