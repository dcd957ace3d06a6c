import { pieceAt } from "../../geometry/cubic";
import { clamp } from "../../geometry/scalar";
import type { Pose } from "../../geometry/vector";
import type { CurveStart } from "./curve";
import { GAUSS_POINTS, MOST_KNOTS } from "./quadrature";

/** A clothoid: its curvature changes at a constant rate. */
export interface Spiral extends CurveStart {
  readonly kind: "spiral";
  readonly curvature: number;
  readonly curvatureRate: number;
  /** Points close enough that one quadrature step from the nearest is exact to a micrometre. */
  readonly knots: readonly [Knot, ...Knot[]];
}

interface Knot {
  readonly s: number;
  readonly x: number;
  readonly y: number;
}

const TURN_BETWEEN_KNOTS = 0.1;

export function createSpiral(start: CurveStart, curvature: number, endCurvature: number): Spiral {
  const { s, x, y, heading, length } = start;
  const knots: [Knot, ...Knot[]] = [{ s: 0, x, y }];
  const curvatureRate = length > 0 ? (endCurvature - curvature) / length : 0;
  const spiral: Spiral = { kind: "spiral", s, x, y, heading, length, curvature, curvatureRate, knots };
  const turn = Math.max(Math.abs(curvature), Math.abs(endCurvature)) * length;
  const count = clamp(Math.ceil(turn / TURN_BETWEEN_KNOTS), 4, MOST_KNOTS);
  for (let index = 1; index < count; index++) {
    const along = (length * index) / count;
    const pose = spiralPose(spiral, along);
    knots.push({ s: along, x: pose.x, y: pose.y });
  }
  return spiral;
}

export function spiralPose(spiral: Spiral, along: number): Pose {
  const knot = pieceAt(spiral.knots, along);
  const rest = along - knot.s;
  let { x, y } = knot;
  for (const { at, weight } of GAUSS_POINTS) {
    const heading = spiralHeading(spiral, knot.s + at * rest);
    x += weight * rest * Math.cos(heading);
    y += weight * rest * Math.sin(heading);
  }
  return { x, y, heading: spiralHeading(spiral, along) };
}

export function spiralCurvature(spiral: Spiral, along: number): number {
  return spiral.curvature + spiral.curvatureRate * along;
}

function spiralHeading(spiral: Spiral, along: number): number {
  return spiral.heading + along * (spiral.curvature + (spiral.curvatureRate * along) / 2);
}
