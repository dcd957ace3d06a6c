import { cheapestPath, pathTo } from "./cheapestPath";
import { nextRoads } from "./links";
import type { Direction, Road, RoadNetwork } from "./network";

export interface RoadPoint {
  readonly road: Road;
  readonly s: number;
}

interface RoadLeg {
  readonly road: Road;
  readonly direction: Direction;
  readonly from: number;
  readonly to: number;
}

interface RoadPath {
  readonly legs: readonly RoadLeg[];
  /** Along the reference lines; never negative. */
  readonly length: number;
  /** The direction of travel at the start, and at the goal. */
  readonly departure: Direction;
  readonly arrival: Direction;
}

interface Progress extends RoadPoint {
  readonly direction: Direction;
  readonly cost: number;
  readonly isGoal: boolean;
  readonly previous: Progress | undefined;
}

/**
 * The shortest way over road links, whatever the lanes and the traffic's direction: the along-road distance.
 * Undefined where there is none within `limit` metres.
 */
export function shortestRoadPath(
  network: RoadNetwork,
  from: RoadPoint,
  to: RoadPoint,
  limit = Infinity,
): RoadPath | undefined {
  const seen = { [1]: new Set<Road>(), [-1]: new Set<Road>() };
  const last = cheapestPath<Progress>({
    starts: ([1, -1] as const).map((direction) => ({
      road: from.road,
      s: from.s,
      direction,
      cost: 0,
      isGoal: false,
      previous: undefined,
    })),
    isGoal: ({ isGoal, cost }) => isGoal && cost <= limit,
    expand(previous) {
      const { road, direction, s, cost } = previous;
      if (cost > limit || seen[direction].has(road)) return [];
      if (previous.previous) seen[direction].add(road);
      const ahead = (to.s - s) * direction;
      if (road === to.road && ahead >= 0)
        return [{ road, s: to.s, direction, cost: cost + ahead, isGoal: true, previous }];
      return overLinks(network, previous);
    },
  });
  if (!last) return undefined;
  const legs = pathTo(last).flatMap(legBefore);
  return {
    legs,
    length: last.cost,
    departure: legs[0]?.direction ?? last.direction,
    arrival: last.direction,
  };
}

function overLinks(network: RoadNetwork, previous: Progress): Progress[] {
  const cost = previous.cost + Math.abs(exitOf(previous) - previous.s);
  return nextRoads(network, previous.road, previous.direction).map(({ road, direction }) => {
    return { road, s: direction === 1 ? 0 : road.length, direction, cost, isGoal: false, previous };
  });
}

function exitOf({ road, direction }: Progress): number {
  return direction === 1 ? road.length : 0;
}

function legBefore({ previous, isGoal, s }: Progress): RoadLeg[] {
  if (!previous) return [];
  return [
    {
      road: previous.road,
      direction: previous.direction,
      from: previous.s,
      to: isGoal ? s : exitOf(previous),
    },
  ];
}
