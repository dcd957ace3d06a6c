import type { Scenario } from "../../../scenario/model/scenario";
import { eventsOf, type PlacedEvent } from "../../../scenario/model/storyboard";

/** The events that openPASS reads: those of each group's first inline maneuver. */
export function eventsRead({ storyboard }: Scenario): PlacedEvent[] {
  return eventsOf(storyboard).filter(
    ({ group, maneuver }) => maneuver === group.maneuvers.find(({ reference }) => !reference),
  );
}

export function canFire({ group: { maximumExecutionCount } }: PlacedEvent): boolean {
  return maximumExecutionCount > 0 || maximumExecutionCount === -1;
}

/** Everyone who may come to perform the event's action. */
export function possibleActors({ group: { actors }, event }: PlacedEvent, { entities }: Scenario): string[] {
  const conditions = actors?.selectTriggeringEntities
    ? (event.startTrigger?.groups[0]?.conditions ?? [])
    : [];
  const lists = conditions.flatMap(({ triggering }) => (triggering ? [triggering.names] : []));
  const satisfiesAll = (name: string): boolean =>
    lists.every((list) => list.length === 0 || list.includes(name));
  const triggering = lists.length > 0 ? entities.map(({ name }) => name).filter(satisfiesAll) : [];
  return [...new Set([...(actors?.names ?? []), ...triggering])];
}
