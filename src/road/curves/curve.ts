import { clamp } from "../../geometry/scalar";
import { offsetPose, type Pose } from "../../geometry/vector";
import { arcPose, type Arc } from "./arc";
import { polynomialCurvature, polynomialPose, type Polynomial } from "./polynomial";
import { spiralCurvature, spiralPose, type Spiral } from "./spiral";

/** Where a piece of the reference line starts, and how long it is. */
export interface CurveStart extends Pose {
  readonly s: number;
  readonly length: number;
}

/** A piece of a reference line. A straight line is an arc without curvature. */
export type Curve = Arc | Spiral | Polynomial;

/** The pose `along` metres into the curve. Past either end it runs straight on. */
export function curvePose(curve: Curve, along: number): Pose {
  const within = clamp(along, 0, curve.length);
  const pose = poseWithin(curve, within);
  return within === along ? pose : offsetPose(pose, along - within, 0);
}

function poseWithin(curve: Curve, along: number): Pose {
  switch (curve.kind) {
    case "arc":
      return arcPose(curve, along);
    case "spiral":
      return spiralPose(curve, along);
    case "polynomial":
      return polynomialPose(curve, along);
  }
}

/** Positive in a left turn. Past either end it is that of the end. */
export function curveCurvature(curve: Curve, along: number): number {
  switch (curve.kind) {
    case "arc":
      return curve.curvature;
    case "spiral":
      return spiralCurvature(curve, clamp(along, 0, curve.length));
    case "polynomial":
      return polynomialCurvature(curve, clamp(along, 0, curve.length));
  }
}
