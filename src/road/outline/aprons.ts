import { boundsOf } from "../../geometry/bounds";
import { interpolate } from "../../geometry/scalar";
import { cross, distance, type Vector } from "../../geometry/vector";
import { memoize } from "../../support/memoize";
import { innerEdge, laneCenter, nearestLane, outerEdge, sectionAt } from "../lanes";
import { isDrivable } from "../laneTypes";
import { nextRoads, type NextRoad } from "../links";
import { locate } from "../locate";
import type { Junction, Road, RoadNetwork } from "../network";
import { roadPose } from "../referenceLine";

/** In metres. A wider junction is an interchange or a roundabout, whose gaps are real. */
const LARGEST_RADIUS = 35;
const LARGEST_GAP_AT_HUB = 1.5;
const FAN_STEPS = 6;

/**
 * The lanes through a junction leave slivers between them that are asphalt in the real world. The fans
 * from the junction's hub to each connecting road and street cover those, and nothing outside the junction.
 */
export function apronOf(network: RoadNetwork, road: Road): Vector[][] {
  const junction = network.junctions.get(road.junctionId ?? "");
  const hub = junction && hubsOf(network).get(junction);
  if (!hub) return [];
  const mouths = ([1, -1] as const).flatMap((direction) => nextRoads(network, road, direction).map(mouthOf));
  return [laneLine(road), ...mouths]
    .filter((line) => line.length > 1)
    .map((line) => counterClockwise([hub, ...line]));
}

/** The line across a road's carriageway where it meets the junction. */
function mouthOf({ road, direction }: NextRoad): Vector[] {
  const s = direction === 1 ? 0 : road.length;
  const edges = sectionAt(road, s)
    .lanes.filter(isDrivable)
    .flatMap((lane) => [innerEdge(lane, s), outerEdge(lane, s)]);
  return edges.length === 0
    ? []
    : [roadPose(road, s, Math.min(...edges)), roadPose(road, s, Math.max(...edges))];
}

/** Overlapping areas that wind opposite ways would cancel each other when filled as one. */
function counterClockwise(points: Vector[]): Vector[] {
  const doubleArea = points.reduce(
    (sum, point, index) => sum + cross(points.at(index - 1) ?? point, point),
    0,
  );
  return doubleArea < 0 ? points.reverse() : points;
}

const hubsOf = memoize((network: RoadNetwork) => {
  const hubs = new Map<Junction, Vector>();
  for (const junction of network.junctions.values()) {
    const connectors = junction.connections.flatMap(
      ({ connectingRoad }) => network.roads.get(connectingRoad ?? "") ?? [],
    );
    const points = connectors.filter((road) => road.junctionId === junction.id).flatMap(laneLine);
    const { minX, minY, maxX, maxY } = boundsOf(points);
    const hub = { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
    const isCrossing = new Set(junction.connections.map(({ incomingRoad }) => incomingRoad)).size > 2;
    if (!isCrossing || points.some((point) => distance(point, hub) > LARGEST_RADIUS)) continue;
    if ((locate(network, hub, { accepts: isDrivable })?.outside ?? Infinity) <= LARGEST_GAP_AT_HUB)
      hubs.set(junction, hub);
  }
  return hubs;
});

const laneLine = memoize((road: Road): Vector[] =>
  Array.from({ length: FAN_STEPS + 1 }, (_, step) => interpolate(0, road.length, step / FAN_STEPS)).flatMap(
    (s) => {
      const lane = nearestLane(road, s, 0, isDrivable);
      return lane ? roadPose(road, s, laneCenter(lane, s)) : [];
    },
  ),
);
