import { clamp } from "../../../geometry/scalar";
import type { Limits } from "../limits";
import { EPSILON, signOf } from "../tolerance";

export interface SpeedPoint {
  readonly time: number;
  readonly speed: number;
}

/** From its time on, up to the next piece. */
interface Piece extends SpeedPoint {
  readonly acceleration: number;
  readonly jerk: number;
}

/** It ends with a piece of constant speed. */
export type SpeedCurve = readonly Piece[];

/** Stands in for unlimited jerk, so that a ramp takes no time to speak of. */
const SHARPEST_JERK = 1e9;
const BISECTIONS = 60;

export function speedOn(curve: SpeedCurve, time: number): number {
  const piece = curve.findLast((candidate) => candidate.time <= time);
  return piece ? continued(piece, time).speed : 0;
}

export function straightCurve(points: readonly SpeedPoint[]): SpeedCurve {
  return points.map((point, index) => ({ ...point, acceleration: slope(point, points[index + 1]), jerk: 0 }));
}

/** Limits the jerk. Undefined where the points lie too close for that. */
export function smoothCurve(
  points: readonly SpeedPoint[],
  acceleration: number,
  limits: Limits,
): SpeedCurve | undefined {
  const [first, second, third] = points;
  if (!first || !second) return undefined;
  const start = { ...first, acceleration, jerk: 0 };
  return third ? roundedCorners(start, straightCurve(points), limits) : toOneTarget(start, second, limits);
}

function slope(from: SpeedPoint, to: SpeedPoint | undefined): number {
  return to && to.time - from.time > EPSILON ? (to.speed - from.speed) / (to.time - from.time) : 0;
}

function continued({ time, speed, acceleration, jerk }: Piece, until: number): Piece {
  const elapsed = until - time;
  const reached = speed + elapsed * (acceleration + (jerk * elapsed) / 2);
  return { time: until, speed: reached, acceleration: acceleration + jerk * elapsed, jerk };
}

/** The piece that takes the acceleration to a new value, and the one that then holds it. */
function ramp(from: Piece, acceleration: number, limits: Limits): [Piece, Piece] {
  const change = acceleration - from.acceleration;
  const limit = change < 0 ? limits.maxDecelerationRate : limits.maxAccelerationRate;
  const ramping = { ...from, jerk: signOf(change) * clamp(limit, EPSILON, SHARPEST_JERK) };
  return [ramping, { ...continued(ramping, from.time + change / ramping.jerk), acceleration, jerk: 0 }];
}

/** Ramp, hold, ramp: with the gentlest acceleration that arrives on time, or else as soon as it can. */
function toOneTarget(start: Piece, target: SpeedPoint, limits: Limits): SpeedCurve {
  const speedAfter = (piece: Piece): number => ramp(piece, 0, limits)[1].speed;
  const direction = signOf(target.speed - speedAfter(start));
  const plan = (magnitude: number): { curve: SpeedCurve; isEnough: boolean } => {
    const [rising, holding] = ramp(start, direction * magnitude, limits);
    const hold = (target.speed - speedAfter(holding)) / holding.acceleration;
    const [falling, last] = ramp(continued(holding, holding.time + Math.max(0, hold)), 0, limits);
    const curve = [rising, holding, falling, { ...last, speed: target.speed }];
    return { curve, isEnough: hold <= 0 || last.time <= target.time };
  };
  if (Math.abs(target.speed - speedAfter(start)) < EPSILON) {
    const [settling, steady] = ramp(start, 0, limits);
    return [settling, steady, continued(steady, Math.max(steady.time, target.time))];
  }
  const limit = direction > 0 ? limits.maxAcceleration : limits.maxDeceleration;
  let [low, high] = [0, clamp(limit, EPSILON, SHARPEST_JERK)];
  for (let count = 0; count < BISECTIONS; count++) {
    const middle = (low + high) / 2;
    if (plan(middle).isEnough) high = middle;
    else low = middle;
  }
  return plan(high).curve;
}

/** Follows each stretch's own line, with a ramp centred on where it crosses the one before. */
function roundedCorners(start: Piece, lines: SpeedCurve, limits: Limits): SpeedCurve | undefined {
  const curve = [...ramp(start, lines[0]?.acceleration ?? 0, limits)];
  for (const line of lines.slice(1)) {
    const current = curve.at(-1) ?? start;
    const turn = line.acceleration - current.acceleration;
    if (Math.abs(turn) < EPSILON) continue;
    const crossing = line.time + (continued(current, line.time).speed - line.speed) / turn;
    const duration = ramp(current, line.acceleration, limits)[1].time - current.time;
    if (crossing - duration / 2 < current.time - EPSILON) return undefined;
    curve.push(...ramp(continued(current, crossing - duration / 2), line.acceleration, limits));
  }
  return curve;
}
