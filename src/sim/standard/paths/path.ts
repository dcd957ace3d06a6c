import { turnBetween } from "../../../geometry/angle";
import { pieceAt } from "../../../geometry/cubic";
import { clamp, interpolate } from "../../../geometry/scalar";
import { distance, dot, pointBetween, subtract, type Pose, type Vector } from "../../../geometry/vector";
import { EPSILON } from "../tolerance";

export interface PathPoint extends Pose {
  readonly s: number;
  /** The direction in which the path runs. `heading` differs where a vertex states its own. */
  readonly course: number;
  readonly hasOwnHeading: boolean;
}

export interface PathNode extends PathPoint {
  readonly index: number;
  readonly time: number;
}

/** Any shape of trajectory, as straight pieces. */
export interface Path {
  readonly nodes: readonly [PathNode, ...PathNode[]];
  readonly last: PathNode;
  /** The nodes are samples of a curve, not the file's vertices. */
  readonly isCurve: boolean;
}

/** Where the heading changes from one vertex's to the next's. */
export type Turning = "atVertices" | "nearVertices" | "alongSegments";

const CORNER_RADIUS = 2;

export function pathThrough(points: readonly Omit<PathNode, "index">[], isCurve: boolean): Path | undefined {
  const [first, ...rest] = points.map((point, index) => ({ ...point, index }));
  return first && { nodes: [first, ...rest], last: rest.at(-1) ?? first, isCurve };
}

/** Stops at the path's ends. */
export function pointAt(path: Path, s: number, turning: Turning = "atVertices"): PathPoint {
  // A vertex belongs to the segment that arrives at it.
  const node = s > path.last.s - EPSILON ? path.last : pieceAt(path.nodes, s - EPSILON);
  return pointAfter(path, node, s - node.s, turning);
}

/** The point `along` metres into the segment that leaves `node`. */
export function pointAfter(path: Path, node: PathNode, along: number, turning: Turning): PathPoint {
  const next = path.nodes[node.index + 1];
  if (!next || next.s - node.s < EPSILON) return node;
  const within = clamp(along, 0, next.s - node.s);
  const fraction = within / (next.s - node.s);
  const { x, y } = pointBetween(node, next, fraction);
  const heading =
    path.isCurve || turning === "alongSegments"
      ? blend(node, next, fraction)
      : turning === "nearVertices"
        ? headingNearVertices(path, node, next, within)
        : node.heading;
  return { x, y, heading, s: node.s + within, course: node.course, hasOwnHeading: node.hasOwnHeading };
}

function headingNearVertices(path: Path, node: PathNode, next: PathNode, along: number): number {
  const length = next.s - node.s;
  const radius = Math.min(CORNER_RADIUS, length / 2);
  const previous = path.nodes[node.index - 1];
  if (along < radius) return previous ? blend(previous, node, 0.5 + along / (2 * radius)) : node.heading;
  const intoCorner = Math.max(0, along - (length - radius)) / radius;
  return blend(node, next, next === path.last ? intoCorner : intoCorner / 2);
}

function blend(from: Pose, to: Pose, fraction: number): number {
  return from.heading + turnBetween(from.heading, to.heading) * fraction;
}

/** The s of the path's point that is nearest to `point`. */
export function nearestDistanceAlong({ nodes }: Path, point: Vector): number {
  let nearest = { s: 0, gap: Infinity };
  for (const node of nodes) {
    const next = nodes[node.index + 1] ?? node;
    const segment = subtract(next, node);
    const fraction = clamp(dot(subtract(point, node), segment) / (dot(segment, segment) || 1), 0, 1);
    const gap = distance(point, pointBetween(node, next, fraction));
    if (gap < nearest.gap) nearest = { s: interpolate(node.s, next.s, fraction), gap };
  }
  return nearest.s;
}
