import { turnBetween } from "../../../geometry/angle";
import { cheapestPath, pathTo } from "../../../road/cheapestPath";
import { nextLanes, nextRoads } from "../../../road/links";
import type { Direction, Lane, Road, RoadNetwork } from "../../../road/network";
import { referencePose } from "../../../road/referenceLine";
import type { Random } from "../../../scenario/distribution/random";
import type { Route } from "../../../scenario/model/path";
import { listPlaces, placeOn, type Place } from "../map/footprint";

/** One road of a route, and the way in which it is travelled. */
export interface Leg {
  readonly road: Road;
  readonly direction: Direction;
}

/** How many roads ahead openPASS plans where no route is assigned. */
const PLANNED_LEGS = 10;

/** The first leg from `start` on whose road one of the places lies; −1 if there is none. */
export function findLeg(legs: readonly Leg[], start: number, places: Place | undefined): number {
  for (let index = start; index < legs.length; index++) {
    const leg = legs[index];
    if (leg && placeOn(places, leg.road)) return index;
  }
  return -1;
}

/** Of the roads under a point, the road and direction that are nearest to `heading`. */
export function bestAligned(
  places: Place | undefined,
  heading: number,
): (Leg & { readonly lane: Lane }) | undefined {
  const choices = listPlaces(places).flatMap(({ quad: { lane, heading: laneHeading } }) =>
    ([1, -1] as const).map((direction) => ({
      lane,
      road: lane.road,
      direction,
      turn: Math.abs(turnBetween(direction === 1 ? laneHeading : laneHeading + Math.PI, heading)),
    })),
  );
  return choices.filter(canBeTravelled).sort((a, b) => a.turn - b.turn)[0];
}

interface PlanOptions {
  /** Picks among the ways at a junction. Without it, the straightest is taken. */
  readonly random?: Random | undefined;
  /** Whether a random pick may be a way to which the lane does not lead, as in openPASS. */
  readonly ignoresLanes?: boolean;
}

/** The roads ahead of a lane, where no route says which. */
export function planLegs(
  network: RoadNetwork,
  start: Lane,
  direction: Direction,
  options: PlanOptions = {},
): Leg[] {
  const { random, ignoresLanes } = options;
  const legs: Leg[] = [];
  let lane: Lane | undefined = start;
  for (let leg: Leg | undefined = { road: start.road, direction }; leg && legs.length < PLANNED_LEGS;) {
    legs.push(leg);
    const exits: Lane[] = lane ? lanesBeyondRoad(network, lane, leg.direction) : [];
    const all = nextRoads(network, leg.road, leg.direction);
    const linked = all.filter(({ road }) => exits.some((exit) => exit.road === road));
    const choices: readonly Leg[] =
      linked.length > 0 && !(random && ignoresLanes) ? linked : all.filter(canBeTravelled);
    const next: Leg | undefined = random
      ? choices[Math.floor(random() * choices.length)]
      : straightest(choices);
    lane = exits.find(({ road }) => road === next?.road);
    leg = next;
  }
  return legs;
}

interface ResolvedRoute {
  readonly legs: readonly Leg[];
  /** Why openPASS would refuse the route, as a clause. */
  readonly fault: string | undefined;
}

/** A waypoint gives only a road and a direction. Roads that the file leaves out between two are filled in. */
export function resolveRoute(network: RoadNetwork, { waypoints }: Route): ResolvedRoute {
  const legs: Leg[] = [];
  let fault: string | undefined;
  for (const { position } of waypoints) {
    if (position.kind !== "road" && position.kind !== "lane") continue;
    const road = network.roads.get(position.road);
    const side = position.kind === "road" ? position.t : position.lane;
    const last = legs.at(-1);
    if (!road) {
      fault ??= `the map has no road ${position.road}`;
      continue;
    }
    const leg: Leg = { road, direction: side <= 0 ? 1 : -1 };
    const way = last ? legsBetween(network, last, leg) : [leg];
    if (last && !nextLegs(network, last).some((next) => isSameLeg(next, leg))) {
      fault ??= `road ${road.id} does not directly follow road ${last.road.id} in that direction`;
    }
    if (!way) break;
    legs.push(...way);
  }
  return { legs, fault };
}

export function isSameLeg(a: Leg, b: Leg): boolean {
  return a.road === b.road && a.direction === b.direction;
}

interface Progress extends Leg {
  readonly cost: number;
  readonly previous: Progress | undefined;
}

/** The shortest way, without `from` and with `to`. */
function legsBetween(network: RoadNetwork, from: Leg, to: Leg): Leg[] | undefined {
  const seen = { [1]: new Set<Road>(), [-1]: new Set<Road>() };
  const last = cheapestPath<Progress>({
    starts: [{ ...from, cost: 0, previous: undefined }],
    isGoal: (leg) => isSameLeg(leg, to),
    expand(previous) {
      if (seen[previous.direction].has(previous.road)) return [];
      seen[previous.direction].add(previous.road);
      return nextLegs(network, previous).map(({ road, direction }) => {
        return { road, direction, cost: previous.cost + road.length, previous };
      });
    },
  });
  return last && pathTo(last).slice(1);
}

function nextLegs(network: RoadNetwork, { road, direction }: Leg): Leg[] {
  return nextRoads(network, road, direction).filter(canBeTravelled);
}

/** openPASS assumes right-hand traffic, and reads a road's directions from its first lane section. */
function canBeTravelled({ road, direction }: Leg): boolean {
  return road.sections[0]?.lanes.some(({ id }) => id * direction < 0) ?? false;
}

function lanesBeyondRoad(network: RoadNetwork, start: Lane, direction: Direction): Lane[] {
  let lane: Lane | undefined = start;
  while (lane?.road.sections[lane.section.index + direction])
    lane = nextLanes(network, lane, direction)[0]?.lane;
  return lane ? nextLanes(network, lane, direction).map((next) => next.lane) : [];
}

function straightest(legs: readonly Leg[]): Leg | undefined {
  if (legs.length < 2) return legs[0];
  const turn = ({ road }: Leg): number =>
    Math.abs(turnBetween(referencePose(road, 0).heading, referencePose(road, road.length).heading));
  return legs.toSorted((a, b) => turn(a) - turn(b))[0];
}
