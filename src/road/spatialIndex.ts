import Flatbush from "flatbush";
import { boundsOf, type Bounds } from "../geometry/bounds";
import { clamp } from "../geometry/scalar";
import { offsetPose, toLocal, type Pose, type Vector } from "../geometry/vector";
import { memoize } from "../support/memoize";
import { curveCurvature, type Curve } from "./curves/curve";
import { sectionEdge, sectionsBetween } from "./lanes";
import type { Road, RoadNetwork } from "./network";
import { curvatureAt, referencePose } from "./referenceLine";

/** A stretch of road short and straight enough that a point has one foot on it. */
export interface Stretch {
  readonly road: Road;
  readonly s: number;
  readonly end: number;
  readonly first: Pose;
  readonly last: Pose;
  readonly bounds: Bounds;
}

interface SpatialIndex {
  readonly stretches: readonly Stretch[];
  readonly tree: Flatbush | undefined;
}

const LONGEST_STRETCH = 20;
const LARGEST_TURN = 0.4;
const MOST_STRETCHES_IN_A_CURVE = 50_000;
/** Covers the bulge of an edge between the points at which it is sampled. */
const MARGIN = 0.5;
const EDGE_SPACING = 4;

export const stretchesOf = memoize((road: Road): readonly Stretch[] => {
  const stretches: Stretch[] = [];
  for (const [index, curve] of road.curves.entries()) {
    const start = index === 0 ? 0 : curve.s;
    const length = (road.curves[index + 1]?.s ?? road.length) - start;
    const count = stretchCount(curve, length);
    for (let part = 0; part < count; part++)
      stretches.push(
        createStretch(road, start + (length * part) / count, start + (length * (part + 1)) / count),
      );
  }
  return stretches;
});

export const spatialIndex = memoize((network: RoadNetwork): SpatialIndex => {
  const stretches = [...network.roads.values()].flatMap(stretchesOf);
  if (stretches.length === 0) return { stretches, tree: undefined };
  const tree = new Flatbush(stretches.length, 8);
  for (const { bounds } of stretches) tree.add(bounds.minX, bounds.minY, bounds.maxX, bounds.maxY);
  tree.finish();
  return { stretches, tree };
});

/** The rectangle that holds every road; undefined for a map without roads. */
export function networkBounds(network: RoadNetwork): Bounds | undefined {
  const { tree } = spatialIndex(network);
  return tree && { minX: tree.minX, minY: tree.minY, maxX: tree.maxX, maxY: tree.maxY };
}

/** The stretches whose bounds come within `radius` of the point along both axes. */
export function stretchesAround(network: RoadNetwork, { x, y }: Vector, radius: number): Stretch[] {
  const { tree, stretches } = spatialIndex(network);
  return pick(stretches, tree?.search(x - radius, y - radius, x + radius, y + radius));
}

export function stretchesIn(network: RoadNetwork, { minX, minY, maxX, maxY }: Bounds): Stretch[] {
  const { tree, stretches } = spatialIndex(network);
  return pick(stretches, tree?.search(minX, minY, maxX, maxY));
}

/** By its bounds. */
export function nearestStretch(
  network: RoadNetwork,
  { x, y }: Vector,
  accepts?: (stretch: Stretch) => boolean,
): Stretch | undefined {
  const { tree, stretches } = spatialIndex(network);
  const isAccepted =
    accepts && ((index: number): boolean => stretches[index] !== undefined && accepts(stretches[index]));
  return pick(stretches, tree?.neighbors(x, y, 1, Infinity, isAccepted))[0];
}

/** The s at which the reference line passes `point` at a right angle; undefined if it does not within the stretch. */
export function footOn(stretch: Stretch, point: Vector): number | undefined {
  const pastStart = toLocal(stretch.first, point).x;
  if (pastStart < 0) return undefined;
  const beforeEnd = -toLocal(stretch.last, point).x;
  if (beforeEnd < 0) return undefined;
  let s = stretch.s + ((stretch.end - stretch.s) * pastStart) / (pastStart + beforeEnd || 1);
  for (let round = 0; round < 8; round++) {
    const local = toLocal(referencePose(stretch.road, s), point);
    // Newton's method; the floor keeps the step sane near the centre of a bend.
    const step = local.x / Math.max(0.1, 1 - curvatureAt(stretch.road, s) * local.y);
    s = clamp(s + step, stretch.s, stretch.end);
    if (Math.abs(step) < 1e-4) break;
  }
  return s;
}

function pick(stretches: readonly Stretch[], indices: readonly number[] = []): Stretch[] {
  const picked: Stretch[] = [];
  for (const index of indices) if (stretches[index]) picked.push(stretches[index]);
  return picked;
}

function stretchCount(curve: Curve, length: number): number {
  if (length <= 0) return 0;
  let sharpest = 0;
  for (let quarter = 0; quarter <= 4; quarter++) {
    sharpest = Math.max(sharpest, Math.abs(curveCurvature(curve, (quarter * length) / 4)));
  }
  const count = Math.ceil(Math.max(length / LONGEST_STRETCH, (sharpest * length) / LARGEST_TURN));
  // A cusp has no end to its curvature.
  return Math.min(count, Math.ceil(length * 10), MOST_STRETCHES_IN_A_CURVE);
}

function createStretch(road: Road, s: number, end: number): Stretch {
  const first = referencePose(road, s);
  const last = referencePose(road, end);
  const middle = referencePose(road, (s + end) / 2);
  const { left, right } = extentOf(road, s, end);
  const corners: Vector[] = [];
  for (const pose of [first, middle, last]) {
    corners.push(offsetPose(pose, 0, left), offsetPose(pose, 0, right));
    // A banked road is narrower from above, so its lanes may lie nearer to the reference line.
    if (road.superelevation.length > 0) corners.push(pose);
  }
  return { road, s, end, first, last, bounds: boundsOf(corners, MARGIN) };
}

/** The largest and the smallest t of the road's edges. */
function extentOf(road: Road, s: number, end: number): { left: number; right: number } {
  let left = -Infinity;
  let right = Infinity;
  for (const section of sectionsBetween(road, s, end)) {
    const from = Math.max(s, section.s);
    const length = Math.min(end, section.end) - from;
    const steps = Math.max(1, Math.ceil(length / EDGE_SPACING));
    for (let step = 0; step <= steps; step++) {
      left = Math.max(left, sectionEdge(road, section, from + (length * step) / steps, 1));
      right = Math.min(right, sectionEdge(road, section, from + (length * step) / steps, -1));
    }
  }
  return { left, right };
}
