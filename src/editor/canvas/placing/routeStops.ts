import { laneCenter, type LanePoint, nearestLane } from "../../../road/lanes";
import { isDrivable } from "../../../road/laneTypes";
import type { RoadNetwork } from "../../../road/network";
import { type RouteLeg, shortestRoute } from "../../../road/route";
import type { TargetName } from "../../../scenario/model/part";
import { lanePosition, roadPosition } from "../../../scenario/tags/positions";
import { rounded } from "../../../support/numbers";
import type { Tag } from "../../../xml/tag";

export const NO_WAY = "No way leads there with the traffic. Try the other side of the road.";

/** The lanes that lead through all stops in turn; undefined where one cannot be reached. */
function legsThrough(network: RoadNetwork, stops: readonly LanePoint[]): RouteLeg[] | undefined {
  const legs: RouteLeg[] = [];
  for (const [index, to] of stops.slice(1).entries()) {
    const route = shortestRoute(network, stops[index] ?? to, to);
    if (!route) return undefined;
    legs.push(...route.legs);
  }
  return legs;
}

/** The waypoints' positions. openPASS finds no way by itself: it needs each road, junction connectors too. */
export function waypointPositions(
  network: RoadNetwork,
  target: TargetName,
  stops: readonly LanePoint[],
): Tag[] | undefined {
  const legs = legsThrough(network, stops);
  const [first, last] = [stops[0], stops.at(-1)];
  if (!legs || !first || !last) return undefined;
  if (target === "standard") {
    return stops.map(({ lane, s }) =>
      lanePosition({ road: lane.road.id, lane: lane.id, s: withinRoad({ lane, s }) }),
    );
  }
  const entries = legs.filter(({ lane }, index) => index > 0 && lane.road !== legs[index - 1]?.lane.road);
  const between = entries.slice(0, -1).map(middleOfRoad);
  // It also refuses a road that follows itself.
  return (entries.length > 0 ? [first, ...between, last] : [last]).map((point) =>
    roadPosition({ road: point.lane.road.id, s: withinRoad(point), t: sideOf(point) }),
  );
}

function middleOfRoad({ lane, from }: RouteLeg): LanePoint {
  const s = lane.road.length / 2;
  const alike = nearestLane(
    lane.road,
    s,
    laneCenter(lane, from),
    (other) => isDrivable(other) && other.direction === lane.direction,
  );
  return alike ? { lane: alike, s } : { lane, s: from };
}

function withinRoad({ lane, s }: LanePoint): number {
  return Math.min(rounded(s, 1), Math.floor(lane.road.length * 10) / 10);
}

/** openPASS reads the direction of travel from the sign of t, which a lane offset can give the wrong way. */
function sideOf({ lane, s }: LanePoint): number {
  const t = rounded(laneCenter(lane, s), 2);
  return lane.direction === 1 ? Math.min(t, 0) : Math.max(t, 0.01);
}
