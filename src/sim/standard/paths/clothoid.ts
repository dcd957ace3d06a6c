import { clamp, interpolate } from "../../../geometry/scalar";
import type { Pose } from "../../../geometry/vector";
import { createSpiral, spiralPose } from "../../../road/curves/spiral";
import { pathThrough, type Path, type PathNode } from "./path";

export interface ClothoidPiece {
  /** Without one, it starts where the previous piece ends. */
  readonly start: Pose | undefined;
  readonly headingOffset: number;
  readonly curvatureStart: number;
  readonly curvatureEnd: number;
  readonly length: number;
  readonly startTime: number;
  readonly endTime: number;
}

/** In metres: within 4 mm of the curve down to a radius of 8 m. */
const SPACING = 0.5;
const MOST_SAMPLES = 4000;

export function clothoidPath(pieces: readonly ClothoidPiece[], origin: Pose): Path | undefined {
  const points: Omit<PathNode, "index">[] = [];
  for (const piece of pieces) {
    const previous = points.at(-1);
    const { x, y, heading } = piece.start ?? previous ?? origin;
    const length = Math.max(0, piece.length);
    const start = { x, y, heading: heading + piece.headingOffset, s: 0, length };
    const spiral = createSpiral(start, piece.curvatureStart, piece.curvatureEnd);
    const count = clamp(Math.ceil(length / SPACING), 1, MOST_SAMPLES);
    for (let index = 0; index <= count; index++) {
      const along = (length * index) / count;
      const pose = spiralPose(spiral, along);
      const time = interpolate(piece.startTime, piece.endTime, index / count);
      points.push({
        ...pose,
        s: (previous?.s ?? 0) + along,
        time,
        course: pose.heading,
        hasOwnHeading: false,
      });
    }
  }
  return pathThrough(points, true);
}
