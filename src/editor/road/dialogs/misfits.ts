import { roadEdge } from "../../../road/lanes";
import { isDrivable } from "../../../road/laneTypes";
import { locateAll } from "../../../road/locate";
import type { RoadNetwork } from "../../../road/network";
import { findLane, findRoad } from "../../../road/placeFit";
import type { LanePosition, Position, RoadPosition, WorldPosition } from "../../../scenario/model/position";
import type { Scenario } from "../../../scenario/model/scenario";
import { eventsOf } from "../../../scenario/model/storyboard";
import type { NodeId } from "../../../xml/tree";

/** The positions of one entity or event that fail for one reason. */
export interface Misfit {
  readonly owner: string;
  readonly reason: string;
  readonly nodes: readonly NodeId[];
}

/** Relative positions follow their entity, so only these depend on the map. */
type MapPosition = LanePosition | RoadPosition | WorldPosition;

/** The positions that would not fit the road `after`, or would mean something else there than on `before`. */
export function misfitsOf(scenario: Scenario, before: RoadNetwork | undefined, after: RoadNetwork): Misfit[] {
  const { storyboard } = scenario;
  const owners = [
    ...storyboard.init.actions.map(({ entity = "Start", action }) => ({ owner: entity, part: action })),
    ...eventsOf(storyboard).map(({ event }) => ({ owner: event.name, part: event })),
    { owner: "Storyboard", part: storyboard },
  ];
  const seen = new Set<object>();
  const misfits = new Map<string, Misfit & { nodes: NodeId[] }>();
  for (const { owner, part } of owners) {
    for (const position of positionsIn(part, seen)) {
      const reason = misfitReason(position, before, after);
      if (!reason) continue;
      const key = `${owner}\n${reason}`;
      const misfit = misfits.get(key) ?? { owner, reason, nodes: [] };
      misfit.nodes.push(position.node);
      misfits.set(key, misfit);
    }
  }
  return [...misfits.values(), ...laneChangeMisfits(scenario, after)];
}

/** A lane change names no road, so its lane is sought on the whole map. */
function laneChangeMisfits({ storyboard }: Scenario, after: RoadNetwork): Misfit[] {
  const lanes = [...after.roads.values()].flatMap(({ sections }) => sections.flatMap((each) => each.lanes));
  const drivable = new Set(lanes.filter(isDrivable).map(({ id }) => id));
  return eventsOf(storyboard).flatMap(({ event }) =>
    event.actions.flatMap(({ action }) => {
      if (action.kind !== "laneChange") return [];
      const { entity, value, node } = action.target;
      if (entity !== undefined || drivable.has(value)) return [];
      return { owner: event.name, reason: `there is no driving lane ${value} to change to`, nodes: [node] };
    }),
  );
}

function* positionsIn(part: unknown, seen: Set<object>): Generator<MapPosition> {
  if (typeof part !== "object" || part === null || seen.has(part)) return;
  seen.add(part);
  if (isMapPosition(part)) yield part;
  else for (const inner of Object.values(part)) yield* positionsIn(inner, seen);
}

function isMapPosition(part: object): part is MapPosition {
  const { kind } = part as Partial<Position>;
  return kind === "world" || ((kind === "lane" || kind === "road") && "road" in part);
}

function misfitReason(
  position: MapPosition,
  before: RoadNetwork | undefined,
  after: RoadNetwork,
): string | undefined {
  if (position.kind === "lane") return laneMisfit(position, before, after);
  const road = position.kind === "road" ? findRoad(after, position.road, position.s) : undefined;
  if (typeof road === "string") return road;
  // A pedestrian who stood beside the old road may stand beside the new one.
  const wasOnRoad = !before || isOnRoad(position, before);
  return wasOnRoad && !isOnRoad(position, after) ? "it would lie beside the road" : undefined;
}

function laneMisfit(
  { road, lane: id, s }: LanePosition,
  before: RoadNetwork | undefined,
  after: RoadNetwork,
): string | undefined {
  const lane = findLane(after, road, id, s);
  if (typeof lane === "string") return lane;
  const old = before && findLane(before, road, id, s);
  if (typeof old !== "object" || !isDrivable(old)) return undefined;
  if (!isDrivable(lane)) return `lane ${id} of road ${road} would no longer be a driving lane`;
  return lane.direction === old.direction
    ? undefined
    : `traffic in lane ${id} of road ${road} would go the other way`;
}

function isOnRoad(position: RoadPosition | WorldPosition, network: RoadNetwork): boolean {
  if (position.kind === "world") return locateAll(network, position).length > 0;
  const { s, t } = position;
  const road = findRoad(network, position.road, s);
  return typeof road !== "string" && t <= roadEdge(road, s, 1) && t >= roadEdge(road, s, -1);
}
