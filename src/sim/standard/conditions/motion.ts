import { turnBetween } from "../../../geometry/angle";
import { magnitude, subtract, toLocal, type Vector } from "../../../geometry/vector";
import type {
  AngleTest,
  Direction,
  DurationTest,
  MotionTest,
  RelativeSpeedTest,
  TravelledDistanceTest,
} from "../../../scenario/model/condition";
import type { Actor } from "../actor";
import { pointAt } from "../paths/path";
import { roadHeading, skewTowards } from "../places/place";
import { signOf } from "../tolerance";
import type { World } from "../world";
import { thresholdGauge, type EntityMeter } from "./meter";

const DURATIONS = {
  standstill: { label: "time at a standstill", since: "standingSince", rule: "greaterThan" },
  offRoad: { label: "time off the road", since: "offRoadSince", rule: "greaterThan" },
  endOfRoad: { label: "time at the road's end", since: "atDeadEndSince", rule: "greaterOrEqual" },
} as const;

/** The part of `vector` in one of `frame`'s directions. The preview is flat. */
export function component(vector: Vector, { heading }: Actor, direction: Direction): number {
  if (direction === "vertical") return 0;
  return toLocal({ x: 0, y: 0, heading }, vector)[direction === "longitudinal" ? "x" : "y"];
}

export function motionMeter(test: MotionTest): EntityMeter {
  const { kind, direction } = test;
  return {
    gauge: thresholdGauge(test, direction ? `${direction} ${kind}` : kind, kind),
    read(subject) {
      const vector = kind === "speed" ? subject.velocity : subject.acceleration;
      if (direction) return component(vector, subject, direction);
      if (kind === "speed") return subject.speed;
      return magnitude(vector) * signOf(component(vector, subject, "longitudinal"));
    },
  };
}

export function relativeSpeedMeter(test: RelativeSpeedTest, world: World): EntityMeter {
  const { entity, direction } = test;
  const other = world.actor(entity);
  return {
    gauge: thresholdGauge(test, `${direction ? `${direction} ` : ""}speed relative to ${entity}`, "speed"),
    reference: entity,
    read({ speed, velocity }) {
      if (!other) return NaN;
      return direction
        ? component(subtract(velocity, other.velocity), other, direction)
        : speed - other.speed;
    },
  };
}

export function travelledMeter(test: TravelledDistanceTest): EntityMeter {
  return {
    gauge: thresholdGauge({ ...test, rule: "greaterOrEqual" }, "distance travelled", "distance"),
    isExact: true,
    read: ({ odometer }) => odometer,
  };
}

export function durationMeter({ kind, node, duration }: DurationTest, world: World): EntityMeter {
  const { label, since, rule } = DURATIONS[kind];
  return {
    gauge: thresholdGauge({ node, rule, value: duration }, label, "time", "duration"),
    isExact: rule === "greaterThan",
    blindWhen: "that never came about",
    read: (subject) => world.time - subject[since],
  };
}

/** Measures how far the angle is from the wanted one. In a flat preview, pitch and roll are 0. */
export function angleMeter(test: AngleTest, world: World): EntityMeter {
  const { node, angleType, angle, tolerance, entity } = test;
  const other = entity === undefined ? undefined : world.actor(entity);
  const system = test.coordinateSystem ?? "world";
  const threshold = { node, rule: "lessOrEqual", value: tolerance } as const;
  return {
    gauge: thresholdGauge(threshold, `${angleType}'s difference from the angle`, "angle", "angleTolerance"),
    reference: entity,
    blindWhen: `the entity was on no ${system}`,
    read(subject) {
      const heading = headingIn(system, subject) - (other ? headingIn(system, other) : 0);
      return Math.abs(turnBetween(angle, angleType === "heading" ? heading : 0));
    },
  };
}

function headingIn(system: AngleTest["coordinateSystem"], { place, trajectory }: Actor): number {
  switch (system) {
    case "road":
      return place.lane ? place.heading - roadHeading(place) : NaN;
    case "lane":
      return place.lane ? place.skew - skewTowards(place.lane.direction) : NaN;
    case "trajectory":
      return trajectory ? place.heading - pointAt(trajectory.path, trajectory.s).course : NaN;
    default:
      return place.heading;
  }
}
