import { turnBetween } from "../../../geometry/angle";
import { pieceAt } from "../../../geometry/cubic";
import { distance, offsetPose, type Pose } from "../../../geometry/vector";
import type { Lane, LaneSection, Road } from "../../../road/network";
import { memoize } from "../../../support/memoize";
import { jointsOf, type Joint } from "./joints";
import { Quad, type CrossEdge } from "./quad";
import { QuadList } from "./quadList";

// openPASS never drives on the exact road, but on polygons within 5 cm of it. They are built on first use.

const quadsByLane = memoize((road: Road): ReadonlyMap<Lane, readonly Quad[]> => {
  return new Map(road.sections.flatMap((section) => quadsIn(section, jointsOf(road, section))));
});

/** Without those that have no width. */
export const quadsOfRoad = memoize(
  (road: Road) =>
    new QuadList([...quadsByLane(road).values()].flat().filter((quad) => quad.widestHalfWidth > 1e-9)),
);

/** In order of s. */
export function quadsOfLane(lane: Lane): readonly Quad[] {
  return quadsByLane(lane.road).get(lane) ?? [];
}

/** A LanePosition as openPASS places it, facing +s. */
export function polygonPose(lane: Lane, s: number, offset: number): Pose | undefined {
  return pieceAt(quadsOfLane(lane), s)?.poseAt(s, offset);
}

function quadsIn({ lanes }: LaneSection, joints: readonly Joint[]): [Lane, Quad[]][] {
  return lanes.map((lane, index) => {
    const edges = joints.flatMap(({ s, borders }): CrossEdge[] => {
      const [left, right] = [borders[index], borders[index + 1]];
      return left && right ? [{ s, left, right }] : [];
    });
    const quads = edges
      .flatMap((edge, joint) => {
        const next = edges[joint + 1];
        return next ? [new Quad(lane, edge, next)] : [];
      })
      .filter(({ length }) => length > 1e-9);
    setCurvatures(quads, joints[0]?.roadHeading ?? 0, joints.at(-1)?.roadHeading ?? 0);
    return [lane, quads];
  });
}

/** At a joint: the turn between the adjoining chords, over the distance between their middles. */
function setCurvatures(quads: readonly Quad[], startHeading: number, endHeading: number): void {
  const middle = (quad: Quad): Pose => offsetPose(quad, quad.length / 2, 0);
  for (const [index, quad] of quads.entries()) {
    const next = quads[index + 1];
    if (index === 0) quad.startCurvature = turnBetween(startHeading, quad.heading) / (quad.length / 2);
    const span = next ? distance(middle(quad), middle(next)) : quad.length / 2;
    quad.endCurvature = turnBetween(quad.heading, next?.heading ?? endHeading) / (span || Infinity);
    if (next) next.startCurvature = quad.endCurvature;
  }
}
