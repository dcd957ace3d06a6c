import { cubicSecondDerivative, cubicSlope, cubicValue, pieceAt, type Cubic } from "../../geometry/cubic";
import { clamp } from "../../geometry/scalar";
import { hypotenuse, offsetPose, type Pose } from "../../geometry/vector";
import type { CurveStart } from "./curve";
import { GAUSS_POINTS, MOST_KNOTS } from "./quadrature";

/** Two cubics of one parameter: `u` ahead of the curve's start and `v` to its left. */
interface Shape {
  readonly u: Cubic;
  readonly v: Cubic;
}

/** A `poly3` or `paramPoly3`, walked by arc length. */
export interface Polynomial extends CurveStart, Shape {
  readonly kind: "polynomial";
  readonly spans: readonly [Span, ...Span[]];
  /** True arc length for each metre of s. */
  readonly stretch: number;
}

/** A short range of the parameter, which starts at arc length `s`. */
interface Span {
  readonly s: number;
  readonly length: number;
  readonly from: number;
  readonly to: number;
}

const SPAN_LENGTH = 2;
const IDENTITY: Cubic = { s: 0, a: 0, b: 1, c: 0, d: 0 };

export function createPoly3(start: CurveStart, v: Cubic): Polynomial {
  // An arc is never shorter than its u, so spans up to u = length cover the curve.
  return Object.assign(createParamPoly3(start, { u: IDENTITY, v }, start.length), { stretch: 1 });
}

/** The parameter runs from 0 to `range`: 1 when normalized, or else the length. */
export function createParamPoly3(start: CurveStart, shape: Shape, range: number): Polynomial {
  const { s, x, y, heading, length } = start;
  const count = clamp(Math.ceil(length / SPAN_LENGTH), 8, MOST_KNOTS);
  let last = createSpan(shape, 0, 0, range / count);
  const spans: [Span, ...Span[]] = [last];
  while (spans.length < count) {
    last = createSpan(shape, last.s + last.length, last.to, (range * (spans.length + 1)) / count);
    spans.push(last);
  }
  const stretch = length > 0 ? (last.s + last.length) / length : 1;
  return { kind: "polynomial", s, x, y, heading, length, u: shape.u, v: shape.v, spans, stretch };
}

export function polynomialPose(curve: Polynomial, along: number): Pose {
  const parameter = parameterAt(curve, along);
  const { x, y } = offsetPose(curve, cubicValue(curve.u, parameter), cubicValue(curve.v, parameter));
  const turn = Math.atan2(cubicSlope(curve.v, parameter), cubicSlope(curve.u, parameter));
  return { x, y, heading: curve.heading + turn };
}

export function polynomialCurvature(curve: Polynomial, along: number): number {
  const parameter = parameterAt(curve, along);
  const bend =
    cubicSlope(curve.u, parameter) * cubicSecondDerivative(curve.v, parameter) -
    cubicSlope(curve.v, parameter) * cubicSecondDerivative(curve.u, parameter);
  return bend === 0 ? 0 : bend / speedAt(curve, parameter) ** 3;
}

function createSpan(shape: Shape, s: number, from: number, to: number): Span {
  return { s, length: arcLength(shape, from, to), from, to };
}

function speedAt({ u, v }: Shape, parameter: number): number {
  return hypotenuse(cubicSlope(u, parameter), cubicSlope(v, parameter));
}

function arcLength(shape: Shape, from: number, to: number): number {
  let meanSpeed = 0;
  for (const { at, weight } of GAUSS_POINTS) meanSpeed += weight * speedAt(shape, from + at * (to - from));
  return meanSpeed * (to - from);
}

/** Interpolates within the span, then refines by Newton's method. */
function parameterAt(curve: Polynomial, along: number): number {
  const target = along * curve.stretch;
  const { s, length, from, to } = pieceAt(curve.spans, target);
  if (length === 0) return from;
  let parameter = from + ((to - from) * (target - s)) / length;
  for (let round = 0; round < 6; round++) {
    const excess = s + arcLength(curve, from, parameter) - target;
    if (Math.abs(excess) < 1e-7) break;
    parameter = clamp(parameter - excess / speedAt(curve, parameter), from, to);
  }
  return parameter;
}
