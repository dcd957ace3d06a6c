import { clamp } from "../geometry/scalar";
import { laneAt, sectionAt } from "../road/lanes";
import { isDrivable } from "../road/laneTypes";
import type { Road, RoadNetwork } from "../road/network";
import type { LanePosition, Position } from "../scenario/model/position";
import { setFix } from "./fixes";
import type { Fix } from "./problem";
import { replacementsFor } from "./suggest";
import { rounded } from "./wording";

/** Why a position is not on the map. What follows from that is the target's to say. */
export interface Misfit {
  readonly code: "road-unknown" | "lane-unknown" | "beyond-road";
  readonly attribute: string;
  /** "The map has no road 7". */
  readonly fault: string;
  readonly fixes: readonly Fix[];
}

const LENGTH_TOLERANCE = 1e-3;
/** Leaves room for a vehicle's front, which must be on the road as well. */
const END_MARGIN = 10;

export function misfitOf(position: Position, network: RoadNetwork): Misfit | undefined {
  if (position.kind !== "lane" && position.kind !== "road") return undefined;
  const { node, s } = position;
  const road = network.roads.get(position.road);
  if (!road) {
    const fixes = replacementsFor(position.road, network.roads.keys()).map((roadId) =>
      setFix(`Use road ${roadId}`, node, { roadId }),
    );
    return {
      code: "road-unknown",
      attribute: "roadId",
      fault: `The map has no road "${position.road}"`,
      fixes,
    };
  }
  if (s < 0 || s > road.length + LENGTH_TOLERANCE) {
    const inside = rounded(clamp(s, 0, Math.max(road.length / 2, road.length - END_MARGIN)));
    const fault = `Road ${road.id} runs from 0 to ${rounded(road.length)} m, but s is ${rounded(s)}`;
    return {
      code: "beyond-road",
      attribute: "s",
      fault,
      fixes: [setFix(`Move to s ${inside} m`, node, { s: inside })],
    };
  }
  return position.kind === "lane" ? laneMisfit(position, road) : undefined;
}

function laneMisfit({ node, lane, s }: LanePosition, road: Road): Misfit | undefined {
  if (laneAt(road, lane, s)) return undefined;
  const ids = sectionAt(road, s)
    .lanes.filter(isDrivable)
    .map(({ id }) => id);
  const laneId = ids.sort((a, b) => Math.abs(a - lane) - Math.abs(b - lane) || a - b)[0];
  return {
    code: "lane-unknown",
    attribute: "laneId",
    fault: `Road ${road.id} has no lane ${lane} at s ${rounded(s)} m`,
    fixes: laneId === undefined ? [] : [setFix(`Use lane ${laneId}`, node, { laneId })],
  };
}
