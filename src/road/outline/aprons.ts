import { boundsOf } from "../../geometry/bounds";
import { interpolate } from "../../geometry/scalar";
import { distance, type Vector } from "../../geometry/vector";
import { lanePose, nearestLane } from "../lanes";
import { isDrivable } from "../laneTypes";
import { locate } from "../locate";
import { memoize } from "../memoize";
import type { Junction, Road, RoadNetwork } from "../network";

/** In metres. A wider junction is an interchange or a roundabout, whose gaps are real. */
const LARGEST_RADIUS = 28;
const LARGEST_GAP_AT_HUB = 1.5;
const FAN_STEPS = 8;

/**
 * The lanes through a junction leave slivers between them that are asphalt in the real world. The fans
 * from the junction's hub to each of its connecting roads cover those, and nothing outside the junction.
 */
export function apronOf(network: RoadNetwork, road: Road): Vector[] {
  const junction = network.junctions.get(road.junctionId ?? "");
  const hub = junction && hubsOf(network).get(junction);
  const line = hub ? laneLine(road) : [];
  return hub && line.length > 0 ? [hub, ...line] : [];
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
      return lane ? lanePose(lane, s) : [];
    },
  ),
);
