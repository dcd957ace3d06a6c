import type { Pose } from "../../geometry/vector";
import type { CurveStart } from "./curve";

export interface Arc extends CurveStart {
  readonly kind: "arc";
  readonly curvature: number;
}

export function createArc({ s, x, y, heading, length }: CurveStart, curvature: number): Arc {
  return { kind: "arc", s, x, y, heading, length, curvature };
}

/** Walks the chord, which stays exact as the curvature nears 0. */
export function arcPose(arc: Arc, along: number): Pose {
  const halfTurn = (arc.curvature * along) / 2;
  const chord = halfTurn === 0 ? along : (along * Math.sin(halfTurn)) / halfTurn;
  return {
    x: arc.x + chord * Math.cos(arc.heading + halfTurn),
    y: arc.y + chord * Math.sin(arc.heading + halfTurn),
    heading: arc.heading + 2 * halfTurn,
  };
}
