import { toLocal, type Pose } from "../../geometry/vector";
import { laneAt, laneWidth, shiftLaneId, type LanePoint } from "../../road/lanes";
import { isDrivable } from "../../road/laneTypes";
import type { RoadNetwork } from "../../road/network";
import type { Action } from "../model/action";
import type { Position } from "../model/position";
import type { Scenario } from "../model/scenario";
import { eventsOf, initActionsByEntity, lastOfKind } from "../model/storyboard";
import { outlookFrom } from "./outlook";
import type { Situation, Spot } from "./situation";

export function initActionOf<Kind extends Action["kind"]>(
  { storyboard }: Scenario,
  entity: string,
  kind: Kind,
): (Action & { readonly kind: Kind }) | undefined {
  return lastOfKind(initActionsByEntity(storyboard.init).get(entity), kind);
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

  const { ahead, nextRoad, place } = outlookFrom(scenario.target, network, start, pose);
  return {
    dialect: { target: scenario.target, version: scenario.version },
    actor,
    other,
    otherIsBehind: isBehind(othersStart, ahead(0)),
    speed: speed && !speed.relative ? speed.value : 0,
    nextLane: nextLane(ahead(0).lane, othersStart?.kind === "lane" ? othersStart.lane : undefined, place),
    ahead,
    nextRoad,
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

/** Towards the other entity's lane, else towards the middle; a lane of the same direction comes first. */
function nextLane(own: number, others: number | undefined, place: LanePoint | undefined): number {
  const side = others === undefined || others === own ? -Math.sign(own) : Math.sign(others - own);
  const usable = [side, -side]
    .map((count) => shiftLaneId(own, count))
    .filter((id) => {
      const lane = place && laneAt(place.lane.road, id, place.s);
      return !place || (lane !== undefined && isDrivable(lane) && laneWidth(lane, place.s) > 1);
    });
  return usable.find((id) => Math.sign(id) === Math.sign(own)) ?? usable[0] ?? own;
}
