import { rounded } from "../support/numbers";
import { laneAt, laneIn, sectionAt } from "./lanes";
import type { Lane, Road, RoadNetwork } from "./network";

/** In metres. Files round s and lengths, so a position at a road's very end may lie a little past it. */
const END_TOLERANCE = 0.1;

/** The road that has this s, or else a few words on why there is none. */
export function findRoad(network: RoadNetwork, id: string, s: number): Road | string {
  const road = network.roads.get(id);
  if (!road) return `there is no road ${id}`;
  if (s >= -END_TOLERANCE && s <= road.length + END_TOLERANCE) return road;
  return `s = ${metres(s)} is not on road ${id}, which is ${metres(road.length)} long`;
}

/** The lane that has this s, or else a few words on why there is none. */
export function findLane(network: RoadNetwork, roadId: string, laneId: number, s: number): Lane | string {
  const road = findRoad(network, roadId, s);
  if (typeof road === "string") return road;
  // A lane that ends with its section still has that last s.
  const lane = laneAt(road, laneId, s) ?? laneIn(sectionAt(road, s - 1e-6), laneId);
  if (lane) return lane;
  const ids = sectionAt(road, s).lanes.map(({ id }) => id);
  return `road ${roadId} has no lane ${laneId} at s = ${metres(s)}${ids.length > 0 ? `, only ${ids.join(", ")}` : ""}`;
}

function metres(value: number): string {
  return `${rounded(value, 2)} m`;
}
