import { interpolate } from "../../../geometry/scalar";
import { distance, headingBetween, type Vector } from "../../../geometry/vector";
import { EPSILON } from "../tolerance";
import { pathThrough, type Path } from "./path";

export interface WeightedPoint extends Vector {
  readonly weight: number;
  readonly time: number;
}

interface Spline {
  readonly points: readonly WeightedPoint[];
  readonly knots: readonly number[];
  readonly order: number;
}

const MOST_SAMPLES = 10_000;
const TANGENT_STEP = 1e-3;

/** Undefined where the knots do not fit the points and the order. */
export function nurbsPath(spline: Spline): Path | undefined {
  const { points, knots, order } = spline;
  const [first, last] = [knots[order - 1], knots[points.length]];
  if (knots.length !== points.length + order || first === undefined || last === undefined) return undefined;
  if (!(last > first)) return undefined;

  const polygon = points.reduce((sum, point, index) => sum + distance(points[index - 1] ?? point, point), 0);
  const count = Math.min(MOST_SAMPLES, 1 + Math.floor(polygon));
  const parameters = Array.from({ length: count + 1 }, (_, index) => interpolate(first, last, index / count));
  const step = Math.min(TANGENT_STEP, (last - first) / count);
  const timeAt = timing(spline, parameters);
  let previous = { ...positionAt(spline, first), s: 0, heading: 0 };
  const samples = parameters.map((parameter) => {
    const position = positionAt(spline, parameter);
    const before = positionAt(spline, Math.max(first, parameter - step));
    const after = positionAt(spline, Math.min(last, parameter + step));
    const heading = distance(before, after) > EPSILON ? headingBetween(before, after) : previous.heading;
    previous = { ...position, s: previous.s + distance(previous, position), heading };
    return { ...previous, course: heading, hasOwnHeading: false, time: timeAt(parameter) };
  });
  return pathThrough(samples, true);
}

/** The curve is timed where each control point pulls hardest. */
function timing(spline: Spline, parameters: readonly number[]): (parameter: number) => number {
  const peaks = spline.points.map(({ time }) => ({ time, parameter: 0, influence: 0 }));
  for (const parameter of parameters) {
    for (const { index, influence } of basisAt(
      spline,
      Math.min(parameter + TANGENT_STEP, parameters.at(-1) ?? 0),
    )) {
      const peak = peaks[index];
      if (peak && influence > peak.influence) peaks[index] = { time: peak.time, parameter, influence };
    }
  }
  return (parameter) => {
    const index = peaks.findLastIndex((peak) => peak.parameter <= parameter);
    const [from, to] = [peaks[Math.max(0, index)], peaks[index + 1]];
    if (!from || !to || from === to) return from?.time ?? 0;
    return interpolate(from.time, to.time, (parameter - from.parameter) / (to.parameter - from.parameter));
  };
}

function positionAt(spline: Spline, parameter: number): Vector {
  let [x, y, total] = [0, 0, 0];
  for (const { index, influence } of basisAt(spline, parameter)) {
    const point = spline.points[index];
    if (!point) continue;
    x += point.x * point.weight * influence;
    y += point.y * point.weight * influence;
    total += point.weight * influence;
  }
  return total === 0 ? { x, y } : { x: x / total, y: y / total };
}

/** The basis functions that are not zero at `parameter`, built up one degree at a time. */
function basisAt(
  { points, knots, order }: Spline,
  parameter: number,
): { index: number; influence: number }[] {
  const knot = (index: number): number => knots[index] ?? 0;
  const span = knots.findLastIndex(
    (value, index) => index < points.length && value <= parameter && value < knot(index + 1),
  );
  let values = [1];
  for (let degree = 1; degree < order; degree++) {
    let carried = 0;
    values = values.map((value, position) => {
      const [low, high] = [knot(span + position + 1 - degree), knot(span + position + 1)];
      const share = value / (high - low || 1);
      const raised = carried + (high - parameter) * share;
      carried = (parameter - low) * share;
      return raised;
    });
    values.push(carried);
  }
  return values.map((influence, position) => ({ index: span - order + 1 + position, influence }));
}
