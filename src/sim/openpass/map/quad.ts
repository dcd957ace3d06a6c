import { interpolate } from "../../../geometry/scalar";
import {
  distance,
  headingBetween,
  hypotenuse,
  offsetPose,
  pointBetween,
  toLocal,
  type Pose,
  type Vector,
} from "../../../geometry/vector";
import type { Lane } from "../../../road/network";

/** Where a lane meets a joint. */
export interface CrossEdge {
  readonly s: number;
  readonly left: Vector;
  readonly right: Vector;
}

/** Inside where `along · u + left · w ≤ limit`, in a quad's frame. */
export interface HalfPlane {
  readonly along: number;
  readonly left: number;
  readonly limit: number;
  /** Across the lane, rather than one of its edges. */
  readonly isJoint: boolean;
}

/** Closes the hairline gaps that rounded coordinates leave between roads. */
const JOINT_TOLERANCE = 1e-3;

/**
 * A lane between two joints. Its frame starts at the lane's centre on the first joint:
 * `u` runs along the chord to the centre on the second, and `w` to the left of it.
 */
export class Quad implements Pose {
  readonly lane: Lane;
  readonly s: number;
  readonly end: number;
  readonly x: number;
  readonly y: number;
  readonly heading: number;
  readonly cos: number;
  readonly sin: number;
  readonly length: number;
  /** How far the corners reach past either end of the chord. */
  readonly overhang: number;
  readonly narrowestHalfWidth: number;
  readonly widestHalfWidth: number;
  /** The edges, then the joints. */
  readonly sides: readonly HalfPlane[];
  startCurvature = 0;
  endCurvature = 0;
  /** Where the two cross edges would meet, unless they are parallel. */
  private readonly apex: Vector | undefined;

  constructor(lane: Lane, first: CrossEdge, last: CrossEdge) {
    const from = pointBetween(first.left, first.right, 0.5);
    const to = pointBetween(last.left, last.right, 0.5);
    this.lane = lane;
    this.s = first.s;
    this.end = last.s;
    this.x = from.x;
    this.y = from.y;
    this.heading = headingBetween(from, to);
    this.cos = Math.cos(this.heading);
    this.sin = Math.sin(this.heading);
    this.length = distance(from, to);

    const [startRight, endRight] = [toLocal(this, first.right), toLocal(this, last.right)];
    const [endLeft, startLeft] = [toLocal(this, last.left), toLocal(this, first.left)];
    const endSkew = endLeft.x - this.length;
    this.overhang = Math.max(Math.abs(startLeft.x), Math.abs(endSkew)) + JOINT_TOLERANCE;
    this.narrowestHalfWidth = Math.min(startLeft.y, endLeft.y);
    this.widestHalfWidth = Math.max(startLeft.y, endLeft.y);
    this.sides = [
      leftOf(startRight, endRight, false),
      leftOf(endLeft, startLeft, false),
      leftOf(endRight, endLeft, true),
      leftOf(startLeft, startRight, true),
    ];
    const turn = startLeft.x * endLeft.y - startLeft.y * endSkew;
    const scale = (this.length * endLeft.y) / turn;
    this.apex = Math.abs(turn) < 2.5e-4 ? undefined : { x: startLeft.x * scale, y: startLeft.y * scale };
  }

  contains(u: number, w: number): boolean {
    if (u < -this.overhang || u > this.length + this.overhang) return false;
    if (u > this.overhang && u < this.length - this.overhang && Math.abs(w) < this.narrowestHalfWidth)
      return true;
    for (const { along, left, limit } of this.sides) if (along * u + left * w > limit + 1e-9) return false;
    return true;
  }

  sOf(u: number, w: number): number {
    return this.s + (this.footOf(u, w) * (this.end - this.s)) / this.length;
  }

  offsetOf(u: number, w: number): number {
    return this.apex ? Math.sign(w) * hypotenuse(u - this.footOf(u, w), w) : w;
  }

  curvatureAt(s: number): number {
    return interpolate(this.startCurvature, this.endCurvature, (s - this.s) / (this.end - this.s));
  }

  poseAt(s: number, offset: number): Pose {
    return offsetPose(this, (this.length * (s - this.s)) / (this.end - this.s), offset);
  }

  /** Where the line from the apex through the point cuts the chord. */
  private footOf(u: number, w: number): number {
    const { apex } = this;
    return apex && apex.y !== w ? u - (w * (apex.x - u)) / (apex.y - w) : u;
  }
}

function leftOf(from: Vector, to: Vector, isJoint: boolean): HalfPlane {
  const length = distance(from, to);
  // The tip of a lane that starts from nothing bounds nothing.
  if (length < 1e-9) return { along: 0, left: 0, limit: 1, isJoint };
  const along = (to.y - from.y) / length;
  const left = (from.x - to.x) / length;
  return { along, left, limit: along * from.x + left * from.y + (isJoint ? JOINT_TOLERANCE : 0), isJoint };
}
