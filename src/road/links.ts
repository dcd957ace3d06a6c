import { distance } from "../geometry/vector";
import { memoize } from "../support/memoize";
import { laneIn } from "./lanes";
import type {
  Connection,
  ContactPoint,
  Direction,
  Junction,
  Lane,
  LaneSection,
  Road,
  RoadLink,
  RoadNetwork,
} from "./network";
import { referencePose } from "./referenceLine";

/** A road that can be entered, and the direction of travel on it: 1 when entered at its start. */
export interface NextRoad {
  readonly road: Road;
  readonly direction: Direction;
  /** Set where the way leads through a junction. */
  readonly connection: Connection | undefined;
  /** True where the connection is used from its far end. */
  readonly backwards: boolean;
}

export interface NextLane {
  readonly lane: Lane;
  readonly direction: Direction;
  readonly backwards: boolean;
}

/** The roads reached by leaving `road` in `direction`: a junction's connections in order, then those used backwards. */
export function nextRoads(network: RoadNetwork, road: Road, direction: Direction): readonly NextRoad[] {
  return roadExits(network)(road)[direction];
}

/** The lanes that continue `lane` past its section's end in `direction`, whichever way traffic goes. */
export function nextLanes(network: RoadNetwork, lane: Lane, direction: Direction): readonly NextLane[] {
  return laneExits(network)(lane)[direction];
}

export function linkAhead(road: Road, direction: Direction): RoadLink | undefined {
  return direction === 1 ? road.successor : road.predecessor;
}

export function linkedLaneIds(lane: Lane, direction: Direction): readonly number[] {
  return direction === 1 ? lane.successors : lane.predecessors;
}

export function opposite(direction: Direction): Direction {
  return direction === 1 ? -1 : 1;
}

/** The s at which travel in `direction` enters a section. */
export function entryS(section: LaneSection, direction: Direction): number {
  return direction === 1 ? section.s : section.end;
}

export function exitS(section: LaneSection, direction: Direction): number {
  return direction === 1 ? section.end : section.s;
}

export function entrySection(road: Road, direction: Direction): LaneSection | undefined {
  return road.sections.at(direction === 1 ? 0 : -1);
}

const roadExits = memoize((network: RoadNetwork) =>
  memoize((road: Road) => ({ [1]: findRoads(network, road, 1), [-1]: findRoads(network, road, -1) })),
);

const laneExits = memoize((network: RoadNetwork) =>
  memoize((lane: Lane) => ({ [1]: findLanes(network, lane, 1), [-1]: findLanes(network, lane, -1) })),
);

/** One end of a road: that reached by travel in `direction`. */
interface RoadEnd {
  readonly road: Road;
  readonly direction: Direction;
}

function findRoads(network: RoadNetwork, road: Road, direction: Direction): NextRoad[] {
  const link = linkAhead(road, direction);
  if (!link) return [];
  const from = { road, direction };
  if (link.elementType === "junction") {
    const junction = network.junctions.get(link.elementId);
    return junction ? roadsThrough(network, junction, from) : [];
  }
  const next = network.roads.get(link.elementId);
  if (!next) return [];
  return [
    {
      road: next,
      direction: entering(from, next, link.contactPoint),
      connection: undefined,
      backwards: false,
    },
  ];
}

function roadsThrough(network: RoadNetwork, junction: Junction, from: RoadEnd): NextRoad[] {
  const forwards: NextRoad[] = [];
  const reversed: NextRoad[] = [];
  for (const connection of junction.connections) {
    const incoming = network.roads.get(connection.incomingRoad ?? "");
    const connecting = network.roads.get(connection.connectingRoad ?? "");
    if (!incoming || !connecting) continue;
    const direction =
      directionFrom(connection.contactPoint) ?? nearerEnd(endAt(junction, incoming, connecting), connecting);
    if (incoming === from.road && adjoins(from, { road: connecting, direction: opposite(direction) })) {
      forwards.push({ road: connecting, direction, connection, backwards: false });
    }
    if (junction.type === "direct") {
      if (connecting !== from.road || direction === from.direction) continue;
      const back = opposite(endAt(junction, incoming, connecting).direction);
      reversed.push({ road: incoming, direction: back, connection, backwards: true });
    } else if (
      linkAhead(connecting, direction)?.elementId === from.road.id &&
      adjoins(from, { road: connecting, direction })
    ) {
      reversed.push({ road: connecting, direction: opposite(direction), connection, backwards: true });
    }
  }
  return [...forwards, ...reversed];
}

/** Tells the ends of a road apart when both meet the same junction. */
function adjoins(from: RoadEnd, other: RoadEnd): boolean {
  const { predecessor, successor } = from.road;
  if (predecessor?.elementType !== successor?.elementType || predecessor?.elementId !== successor?.elementId)
    return true;
  return entering(other, from.road, linkAhead(other.road, other.direction)?.contactPoint) !== from.direction;
}

/** The end at which `road` meets the junction, where it leads on to `other`. */
function endAt(junction: Junction, road: Road, other: Road): RoadEnd {
  const meets = (link: RoadLink | undefined): boolean =>
    link?.elementType === "junction" && link.elementId === junction.id;
  if (meets(road.successor) !== meets(road.predecessor))
    return { road, direction: meets(road.successor) ? 1 : -1 };
  const gap = (direction: Direction): number => Math.min(...gapsTo({ road, direction }, other));
  return { road, direction: gap(1) <= gap(-1) ? 1 : -1 };
}

function entering(from: RoadEnd, next: Road, contactPoint: ContactPoint | undefined): Direction {
  return directionFrom(contactPoint) ?? nearerEnd(from, next);
}

function directionFrom(contactPoint: ContactPoint | undefined): Direction | undefined {
  return contactPoint && (contactPoint === "start" ? 1 : -1);
}

/** Stands in for a missing contact point. */
function nearerEnd(from: RoadEnd, next: Road): Direction {
  const [toStart, toEnd] = gapsTo(from, next);
  return toStart <= toEnd ? 1 : -1;
}

function gapsTo({ road, direction }: RoadEnd, next: Road): [toStart: number, toEnd: number] {
  const point = referencePose(road, direction === 1 ? road.length : 0);
  return [distance(point, referencePose(next, 0)), distance(point, referencePose(next, next.length))];
}

function findLanes(network: RoadNetwork, lane: Lane, direction: Direction): NextLane[] {
  const section = lane.road.sections[lane.section.index + direction];
  if (section) {
    return linkedLanes(lane, direction, section, direction).map((next) => ({
      lane: next,
      direction,
      backwards: false,
    }));
  }
  const found: NextLane[] = [];
  for (const next of nextRoads(network, lane.road, direction)) {
    for (const candidate of lanesOn(next, lane, direction)) {
      if (found.some((known) => known.lane === candidate && known.direction === next.direction)) continue;
      found.push({ lane: candidate, direction: next.direction, backwards: next.backwards });
    }
  }
  return found;
}

function lanesOn(next: NextRoad, lane: Lane, direction: Direction): Lane[] {
  const section = entrySection(next.road, next.direction);
  if (!section) return [];
  const { connection } = next;
  if (!connection) {
    const answers = linkAhead(next.road, opposite(next.direction));
    const isMutual = answers?.elementType === "road" && answers.elementId === lane.road.id;
    return isMutual
      ? linkedLanes(lane, direction, section, next.direction)
      : lanesWithIds(section, linkedLaneIds(lane, direction));
  }
  const isConnector = connection.connectingRoad === next.road.id;
  // A connection without lane links leaves them to the connecting road's own lanes.
  if (isConnector && (next.backwards || connection.laneLinks.length === 0))
    return lanesNaming(lane, section, next.direction);
  const ids = next.backwards
    ? connection.laneLinks.filter(({ to }) => to === lane.id).map(({ from }) => from)
    : connection.laneLinks.filter(({ from }) => from === lane.id).map(({ to }) => to);
  return lanesWithIds(section, ids);
}

/** Files often state a link on one of its two lanes only. */
function linkedLanes(lane: Lane, direction: Direction, section: LaneSection, onward: Direction): Lane[] {
  const named = lanesWithIds(section, linkedLaneIds(lane, direction));
  return named.length > 0 ? named : lanesNaming(lane, section, onward);
}

function lanesNaming(lane: Lane, section: LaneSection, onward: Direction): Lane[] {
  return section.lanes.filter((next) => linkedLaneIds(next, opposite(onward)).includes(lane.id));
}

function lanesWithIds(section: LaneSection, ids: readonly number[]): Lane[] {
  return ids.flatMap((id) => laneIn(section, id) ?? []);
}
