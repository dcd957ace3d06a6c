import type { Pose } from "../geometry/vector";
import { cheapestPath, pathTo } from "./cheapestPath";
import { laneIn, lanePose, type LanePoint } from "./lanes";
import { isDrivable } from "./laneTypes";
import { entryS, exitS, nextLanes } from "./links";
import type { Direction, Lane, RoadNetwork } from "./network";

/** Travel along one lane, from one s to another. A lane that is left sideways at once has a leg of no length. */
export interface RouteLeg {
  readonly lane: Lane;
  readonly direction: Direction;
  readonly from: number;
  readonly to: number;
}

export interface Route {
  readonly legs: readonly RouteLeg[];
  /** Along the reference lines. */
  readonly length: number;
}

interface RouteOptions {
  /** The way to leave the start; by default with the traffic. */
  readonly direction?: Direction;
  /** Whether the route may move to a neighbouring lane on the same side; by default it may. */
  readonly laneChanges?: boolean;
  /** Whether any lane of the goal's road will do; by default only the goal's own. */
  readonly anyGoalLane?: boolean;
}

interface Progress {
  readonly lane: Lane;
  readonly direction: Direction;
  readonly s: number;
  readonly cost: number;
  readonly arrival: "start" | "link" | "laneChange" | "goal";
  readonly previous: Progress | undefined;
}

/** In metres: enough that a route changes lanes only when it must. */
const LANE_CHANGE_COST = 1;

/** The shortest way over lane links; undefined where there is none. */
export function shortestRoute(
  network: RoadNetwork,
  from: LanePoint,
  to: LanePoint,
  options: RouteOptions = {},
): Route | undefined {
  const { direction = from.lane.direction, laneChanges = true, anyGoalLane = false } = options;
  const seen = { [1]: new Map<Lane, number>(), [-1]: new Map<Lane, number>() };
  const isGoalLane = (lane: Lane): boolean =>
    anyGoalLane ? lane.section === to.lane.section : lane === to.lane;
  const last = cheapestPath<Progress>({
    starts: [{ lane: from.lane, direction, s: from.s, cost: 0, arrival: "start", previous: undefined }],
    isGoal: ({ arrival }) => arrival === "goal",
    expand(progress) {
      // The start's lanes may be entered a second time, from their beginning, on the way round a block.
      const enteredAt = seen[progress.direction].get(progress.lane);
      if (enteredAt !== undefined && (progress.s - enteredAt) * progress.direction >= 0) return [];
      seen[progress.direction].set(progress.lane, progress.s);
      const ahead = (to.s - progress.s) * progress.direction;
      if (isGoalLane(progress.lane) && ahead >= 0) {
        return [{ ...progress, s: to.s, cost: progress.cost + ahead, arrival: "goal", previous: progress }];
      }
      return [...overLinks(network, progress), ...(laneChanges ? sideways(progress) : [])];
    },
  });
  return last && routeAlong(pathTo(last));
}

/** Points along the middle of the route's lanes, at most `spacing` metres of s apart. */
export function routePoints(route: Route, spacing = 1): Pose[] {
  return route.legs.flatMap(({ lane, from, to }) => {
    const count = Math.ceil(Math.abs(to - from) / spacing);
    return count === 0
      ? []
      : Array.from({ length: count + 1 }, (_, index) => lanePose(lane, from + ((to - from) * index) / count));
  });
}

function overLinks(network: RoadNetwork, previous: Progress): Progress[] {
  const cost = previous.cost + Math.abs(exitS(previous.lane.section, previous.direction) - previous.s);
  return nextLanes(network, previous.lane, previous.direction).map(({ lane, direction }) => {
    return { lane, direction, s: entryS(lane.section, direction), cost, arrival: "link", previous };
  });
}

function sideways(previous: Progress): Progress[] {
  const { section, id, road } = previous.lane;
  // A change inside a junction is the last resort.
  const cost = previous.cost + LANE_CHANGE_COST * (road.junctionId === undefined ? 1 : 10);
  return [laneIn(section, id - 1), laneIn(section, id + 1)].flatMap((lane) =>
    lane && isDrivable(lane) && lane.direction === previous.lane.direction
      ? { ...previous, lane, cost, arrival: "laneChange" as const, previous }
      : [],
  );
}

function routeAlong(path: readonly Progress[]): Route {
  const legs = path.flatMap(({ previous, arrival, s }): RouteLeg[] => {
    if (!previous) return [];
    const { lane, direction } = previous;
    return [
      { lane, direction, from: previous.s, to: arrival === "link" ? exitS(lane.section, direction) : s },
    ];
  });
  return { legs, length: legs.reduce((sum, leg) => sum + Math.abs(leg.to - leg.from), 0) };
}
