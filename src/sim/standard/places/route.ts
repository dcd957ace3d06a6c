import { clamp } from "../../../geometry/scalar";
import { nextRoads, type NextLane } from "../../../road/links";
import type { Road, RoadNetwork } from "../../../road/network";
import { shortestRoute, type Route, type RouteLeg } from "../../../road/route";
import { signOf } from "../tolerance";
import { facing, type PlaceOnRoad } from "./place";

/** A route's roads, and the one that its follower has reached, since a route may use a road twice. */
export interface RouteProgress {
  readonly roads: readonly Road[];
  readonly reached: number;
}

/** Leaves each waypoint the way it faces. Undefined where lane links do not join two of them. */
export function joinWaypoints(network: RoadNetwork, waypoints: readonly PlaceOnRoad[]): Route | undefined {
  const legs: RouteLeg[] = [];
  for (const [index, to] of waypoints.entries()) {
    const from = waypoints[index - 1];
    const joining = from ? legsBetween(network, from, to) : [];
    if (!joining) return undefined;
    legs.push(...joining);
  }
  return { legs, length: legs.reduce((sum, leg) => sum + Math.abs(leg.to - leg.from), 0) };
}

function legsBetween(
  network: RoadNetwork,
  from: PlaceOnRoad,
  to: PlaceOnRoad,
): readonly RouteLeg[] | undefined {
  const direction = from.lane.road === to.lane.road ? signOf(to.s - from.s) : facing(from);
  const search = (laneChanges: boolean): Route | undefined =>
    shortestRoute(network, from, to, { direction, laneChanges, anyGoalLane: true });
  return (search(false) ?? search(true))?.legs;
}

export function startRoute({ legs }: Route): RouteProgress {
  const roads = legs.map((leg) => leg.lane.road);
  return { roads: roads.filter((road, index) => road !== roads[index - 1]), reached: 0 };
}

export function enterRoad(progress: RouteProgress, road: Road): RouteProgress {
  const reached = indexOnRoute(progress, road);
  return reached < 0 ? progress : { roads: progress.roads, reached };
}

function indexOnRoute({ roads, reached }: RouteProgress, road: Road): number {
  const ahead = roads.indexOf(road, reached);
  return ahead < 0 ? roads.lastIndexOf(road) : ahead;
}

/** The route's own connection, else one that leads to the same road, else the first. */
export function chooseByRoute(
  network: RoadNetwork,
  progress: RouteProgress,
  road: Road,
  choices: readonly NextLane[],
): NextLane | undefined {
  const reached = indexOnRoute(progress, road);
  // A route that ends on the road that it began on is taken again.
  const index = reached === progress.roads.length - 1 ? progress.roads.indexOf(road) : reached;
  const [connector, beyond] = index < 0 ? [] : progress.roads.slice(index + 1, index + 3);
  const leadsBeyond = ({ lane, direction }: NextLane): boolean =>
    nextRoads(network, lane.road, direction).some((next) => next.road === beyond);
  return choices.find(({ lane }) => lane.road === connector) ?? choices.find(leadsBeyond) ?? choices[0];
}

/** The road and s at `distance` along the reference lines from the route's start. */
export function pointOnRoute(route: Route, distance: number): { road: Road; s: number } | undefined {
  let remaining = clamp(distance, 0, route.length);
  for (const leg of route.legs) {
    const length = Math.abs(leg.to - leg.from);
    if (remaining <= length || leg === route.legs.at(-1)) {
      return { road: leg.lane.road, s: leg.from + leg.direction * Math.min(remaining, length) };
    }
    remaining -= length;
  }
  return undefined;
}
