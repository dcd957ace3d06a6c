import type { Pose } from "../../../geometry/vector";
import type { Clothoid, ClothoidSpline, Trajectory, Vertex } from "../../../scenario/model/path";
import type { Position } from "../../../scenario/model/position";
import { ORIGIN } from "../places/place";
import { clothoidPath, type ClothoidPiece } from "./clothoid";
import { nurbsPath } from "./nurbs";
import type { Path } from "./path";
import { polylinePath } from "./polyline";

type Resolve = (position: Position) => Pose | undefined;

/**
 * Undefined where one of its positions cannot be resolved. A clothoid spline without a start of its own
 * begins at `follower`.
 */
export function layOutPath(
  { shape }: Trajectory,
  resolve: Resolve,
  follower: Pose = ORIGIN,
): Path | undefined {
  switch (shape.kind) {
    case "polyline": {
      const vertices = placed(shape.vertices, resolve) ?? [];
      const corners = vertices.map(({ x, y, heading, position, time = 0 }) => {
        return { x, y, time, heading: statesHeading(position) ? heading : undefined };
      });
      return polylinePath(corners, vertices[0]?.heading ?? 0);
    }
    case "nurbs": {
      const points = placed(shape.controlPoints, resolve)?.map((point) => ({
        ...point,
        time: point.time ?? 0,
      }));
      return points && nurbsPath({ points, knots: shape.knots, order: shape.order });
    }
    case "clothoid":
      return clothoidPath(onlyPiece(shape, resolve), follower);
    case "clothoidSpline":
      return clothoidPath(splinePieces(shape, resolve), follower);
  }
}

function placed<Point extends Vertex>(
  points: readonly Point[],
  resolve: Resolve,
): (Point & Pose)[] | undefined {
  const resolved = points.flatMap((point) => {
    const pose = resolve(point.position);
    return pose ? { ...point, x: pose.x, y: pose.y, heading: pose.heading } : [];
  });
  return resolved.length === points.length ? resolved : undefined;
}

function statesHeading(position: Position): boolean {
  if (position.kind === "world") return position.heading !== undefined;
  if (position.kind === "unreadable" || position.kind === "trajectory" || position.kind === "route")
    return false;
  return position.orientation?.heading !== undefined;
}

function onlyPiece(shape: Clothoid, resolve: Resolve): ClothoidPiece[] {
  const { curvature, curvaturePrime, length, startTime = 0, stopTime = startTime } = shape;
  const start = resolve(shape.start);
  if (!start) return [];
  const curvatureEnd = curvature + curvaturePrime * length;
  return [
    {
      start,
      headingOffset: 0,
      curvatureStart: curvature,
      curvatureEnd,
      length,
      startTime,
      endTime: stopTime,
    },
  ];
}

function splinePieces({ segments, endTime }: ClothoidSpline, resolve: Resolve): ClothoidPiece[] {
  const pieces = segments.map((segment, index) => {
    const startTime = segment.startTime ?? 0;
    const start = segment.start && resolve(segment.start);
    return { ...segment, start, startTime, endTime: segments[index + 1]?.startTime ?? endTime ?? startTime };
  });
  return pieces.some((piece, index) => segments[index]?.start && !piece.start) ? [] : pieces;
}
