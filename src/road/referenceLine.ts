import { pieceAt, valueAt } from "../geometry/cubic";
import { offsetPose, type Pose } from "../geometry/vector";
import { curveCurvature, curvePose } from "./curves/curve";
import type { Road } from "./network";

/** Faces +s, with a heading that is not normalized. Past the road's ends the line runs straight on. */
export function referencePose(road: Road, s: number): Pose {
  const curve = pieceAt(road.curves, s);
  return curvePose(curve, s - curve.s);
}

/** Of the reference line; positive where it turns left. */
export function curvatureAt(road: Road, s: number): number {
  const curve = pieceAt(road.curves, s);
  return curveCurvature(curve, s - curve.s);
}

/** How much of a metre of t shows from above: less than 1 on a banked road. */
export function planScale(road: Road, s: number): number {
  return road.superelevation.length === 0 ? 1 : Math.cos(valueAt(road.superelevation, s));
}

/** The point `t` metres left of the reference line, facing +s. `laneOffset` does not move it. */
export function roadPose(road: Road, s: number, t: number): Pose {
  return offsetPose(referencePose(road, s), 0, t * planScale(road, s));
}

export function elevationAt(road: Road, s: number): number {
  return valueAt(road.elevation, s);
}
