import { turnBetween } from "../../../geometry/angle";
import { distance, dot, magnitude } from "../../../geometry/vector";
import type {
  DistanceTest,
  HeadwayTest,
  ReachPositionTest,
  RelativeDistanceTest,
  TimeToCollisionTest,
} from "../../../scenario/model/condition";
import type { Position } from "../../../scenario/model/position";
import { Actor } from "../actor";
import { signedDistance, solidAt, type Solid } from "../places/distance";
import { resolvePosition } from "../places/resolvePosition";
import { EPSILON, holds, signOf } from "../tolerance";
import type { World } from "../world";
import { thresholdGauge, type EntityMeter } from "./meter";

export type GapTest = DistanceTest | RelativeDistanceTest | HeadwayTest | TimeToCollisionTest;

const ANGLE_TOLERANCE = 0.05;
/** In metres: below this, a straight line is as good as the way along the road. */
const NOTABLE_DETOUR = 0.5;

export function distanceMeter(test: DistanceTest | RelativeDistanceTest, world: World): EntityMeter {
  const kind = test.metric.type === "euclidean" ? "" : `${test.metric.type} `;
  const label = `${kind}distance to ${test.kind === "distance" ? "the position" : test.entity}`;
  return { ...gapMeter(test, world, Math.abs), gauge: thresholdGauge(test, label, "distance") };
}

export function headwayMeter(test: HeadwayTest, world: World): EntityMeter {
  return {
    ...gapMeter(test, world, (gap, { speed }) => (gap < 0 || speed < EPSILON ? NaN : gap / speed)),
    gauge: thresholdGauge(test, "headway", "time"),
    blindWhen: `${test.entity} was not ahead, or its follower stood still`,
  };
}

export function timeToCollisionMeter(test: TimeToCollisionTest, world: World): EntityMeter {
  const time = (gap: number, subject: Actor, target: Solid): number => {
    const closing = closingSpeed(subject, target);
    if (Math.abs(gap) < EPSILON || Math.abs(closing) < EPSILON || gap / closing < 0) return NaN;
    const seemsToStand =
      target instanceof Actor && Math.abs(target.speed) > EPSILON && magnitude(target.velocity) < EPSILON;
    if (seemsToStand && world.time === 0 && holds(gap / closing, test.rule, test.value))
      world.remarks?.depart("standing-at-start", test);
    return gap / closing;
  };
  return {
    ...gapMeter(test, world, time),
    gauge: thresholdGauge(test, "time to collision", "time"),
    blindWhen: "the gap was not closing",
  };
}

export function reachMeter(test: ReachPositionTest, world: World): EntityMeter {
  const { node, position, tolerance } = test;
  const target = solidAtPosition(position, world);
  const isOriented = "orientation" in position && position.orientation !== undefined;
  const threshold = { node, rule: "lessThan", value: tolerance } as const;
  return {
    gauge: thresholdGauge(threshold, "distance to the position", "distance", "tolerance"),
    isExact: true,
    blindWhen: isOriented ? "the heading did not match the position's" : "the position could not be found",
    read({ place }) {
      const goal = target()?.place;
      const isTurned =
        goal && isOriented && Math.abs(turnBetween(place.heading, goal.heading)) >= ANGLE_TOLERANCE;
      return !goal || isTurned ? NaN : distance(place, goal);
    },
  };
}

/** What the gap is measured to, at the moment of asking. */
export function targetOf(test: GapTest, world: World): () => Solid | undefined {
  const target = test.kind === "timeToCollision" ? test.target : test;
  if (!("entity" in target)) return solidAtPosition(target.position, world);
  const actor = world.actor(target.entity);
  return () => actor;
}

function gapMeter(
  test: GapTest,
  world: World,
  valueOf: (gap: number, subject: Actor, target: Solid) => number,
): Pick<EntityMeter, "read" | "reference"> {
  const { metric } = test;
  const findTarget = targetOf(test, world);
  const aim = test.kind === "timeToCollision" ? test.target : test;
  const alongRoad = { ...metric, type: "longitudinal", coordinateSystem: "road" } as const;
  let mayMislead = metric.type === "euclidean" && (metric.alongRoute || metric.coordinateSystem !== "entity");
  return {
    reference: "entity" in aim ? aim.entity : undefined,
    read(subject) {
      const target = findTarget();
      if (!target) return NaN;
      const gap = signedDistance(world.network, subject, target, metric);
      const value = valueOf(gap, subject, target);
      if (mayMislead && holds(value, test.rule, test.value)) {
        mayMislead = false;
        const detour = Math.abs(signedDistance(world.network, subject, target, alongRoad) - gap);
        if (detour > NOTABLE_DETOUR) world.remarks?.depart("straight-distance", test);
      }
      return value;
    },
  };
}

/** A position that depends on no entity is resolved once. */
function solidAtPosition(position: Position, world: World): () => Solid | undefined {
  let dependsOnEntity = false;
  const actor = (name: string): Actor | undefined => {
    dependsOnEntity = true;
    const found = world.actor(name);
    return found?.present ? found : undefined;
  };
  const setting = { network: world.network, version: world.version, remarks: world.remarks, actor };
  const resolve = (): Solid | undefined => {
    const place = resolvePosition(position, setting);
    return place && solidAt(place);
  };
  const fixed = resolve();
  return () => (dependsOnEntity ? resolve() : fixed);
}

function closingSpeed(subject: Actor, target: Solid): number {
  if (!(target instanceof Actor) || magnitude(target.velocity) < EPSILON) return subject.speed;
  const projected = dot(subject.velocity, target.velocity) / magnitude(target.velocity);
  return signOf(subject.speed) * signOf(projected) * (projected - Math.abs(target.speed));
}
