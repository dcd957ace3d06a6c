import { toLocal, type Pose } from "../../geometry/vector";
import { laneAt, laneCenter, lanePose, laneWidth, shiftLaneId, type LanePoint } from "../../road/lanes";
import { isDrivable } from "../../road/laneTypes";
import { entryS, exitS, nextLanes } from "../../road/links";
import { locate } from "../../road/locate";
import type { Direction, Road, RoadNetwork } from "../../road/network";
import type { Action } from "../model/action";
import type { Position } from "../model/position";
import type { Scenario } from "../model/scenario";
import { eventsOf } from "../model/storyboard";
import type { Situation, Spot } from "./situation";

const USUAL_LANE_WIDTH = 3.5;
/** Bounds the walk over a loop of sections without length. */
const MOST_SECTIONS = 200;

/** An entity's last Init action of one kind, which is the one that counts. */
export function initActionOf<Kind extends Action["kind"]>(
  { storyboard }: Scenario,
  entity: string,
  kind: Kind,
): (Action & { readonly kind: Kind }) | undefined {
  const found = storyboard.init.actions.findLast(
    (init) => init.entity === entity && init.action.kind === kind,
  );
  return found?.action as (Action & { readonly kind: Kind }) | undefined;
}

/** `pose` is where the actor is at the moment in question; without it, it is where Init puts it. */
export function situationOf(
  scenario: Scenario,
  actorName?: string,
  network?: RoadNetwork,
  pose?: Pose,
): Situation {
  const names = scenario.entities.map(({ name }) => name);
  const actor = actorName ?? names[0] ?? "Ego";
  const other =
    (actor !== "Ego" && names.includes("Ego") ? "Ego" : names.find((name) => name !== actor)) ?? actor;
  const start = initActionOf(scenario, actor, "teleport")?.position;
  const speed = initActionOf(scenario, actor, "speed")?.target;
  const othersStart = initActionOf(scenario, other, "teleport")?.position;

  const place = network && placeOnRoad(network, start, pose);
  const ahead = (distance: number): Spot =>
    rounded(network && place ? alongLanes(network, place, distance) : straightOn(start, pose, distance));
  return {
    dialect: { target: scenario.target, version: scenario.version },
    actor,
    other,
    otherIsBehind: isBehind(othersStart, ahead(0)),
    speed: speed && !speed.relative ? speed.value : 0,
    nextLane: nextLane(ahead(0).lane, othersStart?.kind === "lane" ? othersStart.lane : undefined, place),
    ahead,
    nextRoad: () => {
      const entry = network && place && alongLanes(network, place, Infinity, place.lane.road);
      return entry && entry.road !== place.lane.road.id ? rounded(entry) : undefined;
    },
    parameter: scenario.parameters[0]?.name ?? "Parameter",
    variable: scenario.variables[0]?.name ?? "Variable",
    event: eventsOf(scenario.storyboard)[0]?.event.name ?? "Event",
    signal: [...(network?.roads.values() ?? [])].flatMap(({ signals }) => signals)[0]?.id ?? "1",
  };
}

function isBehind(position: Position | undefined, spot: Spot): boolean {
  if (position?.kind === "world") return toLocal(spot, position).x < 0;
  return (
    position?.kind === "lane" && position.road === spot.road && (position.s - spot.s) * spot.direction < 0
  );
}

interface Place extends LanePoint {
  readonly direction: Direction;
}

function placeOnRoad(
  network: RoadNetwork,
  start: Position | undefined,
  pose: Pose | undefined,
): Place | undefined {
  const point = pose ?? (start?.kind === "world" ? start : undefined);
  const found = point ? locate(network, point, { heading: point.heading }) : lanePointOf(network, start);
  if (!found) return undefined;
  const { lane, s } = found;
  if (point?.heading === undefined) return { lane, s, direction: lane.direction };
  return { lane, s, direction: Math.cos(point.heading - lanePose(lane, s).heading) < 0 ? -1 : 1 };
}

function lanePointOf(network: RoadNetwork, start: Position | undefined): LanePoint | undefined {
  if (start?.kind !== "lane") {
    const lane = network.roads.values().next().value?.sections[0]?.lanes.findLast(isDrivable);
    return lane && { lane, s: entryS(lane.section, lane.direction) };
  }
  const road = network.roads.get(start.road);
  const lane = road && laneAt(road, start.lane, start.s);
  return lane && { lane, s: start.s };
}

/** Takes the first way on at each junction, and stops at a dead end or on leaving `within`. */
function alongLanes(network: RoadNetwork, from: Place, distance: number, within?: Road): Spot {
  let { lane, s, direction } = from;
  let remaining = distance;
  for (let sections = 0; sections < MOST_SECTIONS; sections++) {
    const stride = Math.min(remaining, Math.abs(exitS(lane.section, direction) - s));
    s += stride * direction;
    remaining -= stride;
    const next = remaining > 0 && nextLanes(network, lane, direction)[0];
    if (!next) break;
    ({ lane, direction } = next);
    s = entryS(lane.section, direction);
    if (within && lane.road !== within) break;
  }
  const { x, y, heading } = lanePose(lane, s);
  const t = laneCenter(lane, s);
  return {
    road: lane.road.id,
    lane: lane.id,
    s,
    t,
    x,
    y,
    heading: direction > 0 ? heading : heading + Math.PI,
    direction,
  };
}

/** Without a map, the road is taken to run along the x axis. */
function straightOn(start: Position | undefined, pose: Pose | undefined, distance: number): Spot {
  const { road, lane, s } = start?.kind === "lane" ? start : { road: "1", lane: -1, s: 0 };
  const t = (lane - Math.sign(lane) / 2) * USUAL_LANE_WIDTH;
  const { x, y, heading = 0 } = pose ?? (start?.kind === "world" ? start : { x: s, y: t, heading: 0 });
  const [dx, dy] = [Math.cos(heading) * distance, Math.sin(heading) * distance];
  return { road, lane, s: s + distance, t, x: x + dx, y: y + dy, heading, direction: 1 };
}

function rounded(spot: Spot): Spot {
  const [s = 0, t = 0, x = 0, y = 0] = [spot.s, spot.t, spot.x, spot.y].map((value) =>
    Number(value.toFixed(3)),
  );
  return { ...spot, s, t, x, y, heading: Number(spot.heading.toFixed(5)) };
}

/** Towards the other entity's lane, else towards the middle; a lane of the same direction comes first. */
function nextLane(own: number, others: number | undefined, place: Place | undefined): number {
  const side = others === undefined || others === own ? -Math.sign(own) : Math.sign(others - own);
  const usable = [side, -side]
    .map((count) => shiftLaneId(own, count))
    .filter((id) => {
      const lane = place && laneAt(place.lane.road, id, place.s);
      return !place || (lane !== undefined && isDrivable(lane) && laneWidth(lane, place.s) > 1);
    });
  return usable.find((id) => Math.sign(id) === Math.sign(own)) ?? usable[0] ?? own;
}
