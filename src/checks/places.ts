import { clamp } from "../geometry/scalar";
import { sectionAt } from "../road/lanes";
import { isDrivable } from "../road/laneTypes";
import type { Road, RoadNetwork } from "../road/network";
import { findLane, findRoad } from "../road/placeFit";
import type { LanePosition, Position } from "../scenario/model/position";
import { rounded } from "../support/numbers";
import { setFix } from "./fixes";
import type { Fix } from "./problem";
import { replacementsFor } from "./suggest";

/** Why a position is not on the map. What follows from that is the target's to say. */
interface Misfit {
  readonly code: "road-unknown" | "lane-unknown" | "beyond-road";
  readonly attribute: string;
  /** "there is no road 7". */
  readonly fault: string;
  readonly fixes: readonly Fix[];
}

/** Leaves room for a vehicle's front, which must be on the road as well. */
const END_MARGIN = 10;

export function misfitOf(position: Position, network: RoadNetwork): Misfit | undefined {
  if (position.kind !== "lane" && position.kind !== "road") return undefined;
  const { node, s } = position;
  const found = findRoad(network, position.road, s);
  if (typeof found !== "string")
    return position.kind === "lane" ? laneMisfit(position, found, network) : undefined;

  const road = network.roads.get(position.road);
  if (!road) {
    const fixes = replacementsFor(position.road, network.roads.keys()).map((roadId) =>
      setFix(`Use road ${roadId}`, node, { roadId }),
    );
    return { code: "road-unknown", attribute: "roadId", fault: found, fixes };
  }
  const inside = rounded(clamp(s, 0, Math.max(road.length / 2, road.length - END_MARGIN)), 2);
  return {
    code: "beyond-road",
    attribute: "s",
    fault: found,
    fixes: [setFix(`Move to s ${inside} m`, node, { s: inside })],
  };
}

function laneMisfit({ node, lane, s }: LanePosition, road: Road, network: RoadNetwork): Misfit | undefined {
  const fault = findLane(network, road.id, lane, s);
  // Lane 0 is the centre line, which every road has.
  if (typeof fault !== "string" || lane === 0) return undefined;
  const ids = sectionAt(road, s)
    .lanes.filter(isDrivable)
    .map(({ id }) => id);
  const laneId = ids.sort((a, b) => Math.abs(a - lane) - Math.abs(b - lane) || a - b)[0];
  const fixes = laneId === undefined ? [] : [setFix(`Use lane ${laneId}`, node, { laneId })];
  return { code: "lane-unknown", attribute: "laneId", fault, fixes };
}
