import { normalizeAngle, turnBetween } from "../../../geometry/angle";
import { laneCenter, laneWidth, nearestLane, type LaneFilter } from "../../../road/lanes";
import { entryS, entrySection, exitS, linkAhead, nextLanes, nextRoads } from "../../../road/links";
import type { NextLane } from "../../../road/links";
import type { Direction, Lane, LaneSection, Road, RoadNetwork } from "../../../road/network";
import { curvatureAt, referencePose } from "../../../road/referenceLine";
import { EPSILON, signOf } from "../tolerance";
import { centerLane, facing, placeInLane, type LaneCoordinates, type PlaceOnRoad } from "./place";
import { chooseByRoute, type RouteProgress } from "./route";

/** What decides the way where lanes part or end. */
export interface Traveller {
  readonly accepts: LaneFilter;
  readonly route?: RouteProgress | undefined;
}

/** A junction that was taken without a route: by the one straightest way, or by one of several. */
type Fork = "clear" | "tied";

export interface Arrival {
  readonly place: PlaceOnRoad;
  readonly atDeadEnd: boolean;
  readonly fork: Fork | undefined;
}

interface Choice extends NextLane {
  readonly fork?: Fork;
}

/** Bounds one move round a ring of roads. */
const MOST_SECTIONS = 1000;

/** The change of s that carries something `metres` ahead: more on the inside of a bend, less on the outside. */
export function sForDistance(place: PlaceOnRoad, metres: number): number {
  const stretch = 1 - curvatureAt(place.lane.road, place.s) * place.t;
  return (metres * facing(place)) / (stretch > EPSILON ? stretch : 1);
}

/** Moves by `ds` along the lane and its links, keeping offset and skew. */
export function advance(
  network: RoadNetwork,
  from: LaneCoordinates,
  ds: number,
  traveller: Traveller,
): Arrival {
  let { lane, s, offset, skew } = from;
  let direction = signOf(ds);
  let remaining = Math.abs(ds);
  let fork: Fork | undefined;
  for (let count = 0; count < MOST_SECTIONS; count++) {
    const exit = exitS(lane.section, direction);
    if (remaining <= (exit - s) * direction) {
      s += remaining * direction;
      break;
    }
    remaining -= (exit - s) * direction;
    const linked = linkedLane(network, lane, direction, traveller);
    fork ??= linked?.fork;
    const next = linked ?? unlinkedLane(network, lane, direction, offset, traveller.accepts);
    if (!next) return { place: placeInLane(lane, exit, offset, skew), atDeadEnd: true, fork };
    if (!linked && next.lane.road !== lane.road && lane.id !== 0) offset = 0;
    if (next.direction !== direction) [offset, skew] = [-offset, normalizeAngle(skew + Math.PI)];
    ({ lane, direction } = next);
    s = entryS(lane.section, direction);
  }
  return {
    place: offVanishedLane(placeInLane(lane, s, offset, skew), traveller.accepts),
    atDeadEnd: false,
    fork,
  };
}

function linkedLane(
  network: RoadNetwork,
  lane: Lane,
  direction: Direction,
  { route }: Traveller,
): Choice | undefined {
  const choices = nextLanes(network, lane, direction);
  if (choices.every((choice) => choice.lane.road === choices[0]?.lane.road)) return choices[0];
  return route ? chooseByRoute(network, route, lane.road, choices) : straightest(lane, direction, choices);
}

function straightest(lane: Lane, direction: Direction, choices: readonly NextLane[]): Choice {
  const heading = exitHeading(lane.road, direction);
  const turn = (choice: NextLane): number =>
    Math.abs(turnBetween(heading, exitHeading(choice.lane.road, choice.direction)));
  const best = choices.reduce((found, choice) => (turn(choice) < turn(found) ? choice : found));
  const isTied = choices.some(
    (choice) => choice.lane.road !== best.lane.road && turn(choice) - turn(best) < EPSILON,
  );
  return { ...best, fork: isTied ? "tied" : "clear" };
}

function exitHeading(road: Road, direction: Direction): number {
  return direction === 1
    ? referencePose(road, road.length).heading
    : referencePose(road, 0).heading + Math.PI;
}

/** The nearest lane ahead of one that has no link. A junction offers none. */
function unlinkedLane(
  network: RoadNetwork,
  lane: Lane,
  direction: Direction,
  offset: number,
  accepts: LaneFilter,
): Pick<NextLane, "lane" | "direction"> | undefined {
  const ahead = sectionAhead(network, lane, direction);
  if (!ahead) return undefined;
  const { road, section, onward } = ahead;
  if (lane.id === 0) return { lane: centerLane(section, road), direction: onward };
  const t = (laneCenter(lane, exitS(lane.section, direction)) + offset) * direction * onward;
  const nearest = nearestLane(road, entryS(section, onward) + onward * EPSILON, t, accepts);
  return nearest && { lane: nearest, direction: onward };
}

function sectionAhead(
  network: RoadNetwork,
  { road, section }: Lane,
  direction: Direction,
): { road: Road; section: LaneSection; onward: Direction } | undefined {
  const following = road.sections[section.index + direction];
  if (following) return { road, section: following, onward: direction };
  if (linkAhead(road, direction)?.elementType !== "road") return undefined;
  const [next] = nextRoads(network, road, direction);
  const entered = next && entrySection(next.road, next.direction);
  return entered && { road: next.road, section: entered, onward: next.direction };
}

function offVanishedLane(place: PlaceOnRoad, accepts: LaneFilter): PlaceOnRoad {
  const { lane, s, t, skew } = place;
  if (lane.id === 0 || laneWidth(lane, s) >= EPSILON) return place;
  const beside = nearestLane(lane.road, s, t, (other) => other.id * lane.id > 0 && accepts(other));
  return beside ? placeInLane(beside, s, 0, skew) : place;
}
