import type { Scenario } from "../../scenario/model/scenario";
import { CAR_FOLLOWING_DRIVER } from "../../scenario/profiles/driver";
import { listOf } from "../../support/wording";
import type { Body, Contact } from "../core/collisions";
import type { Recorder } from "../core/recorder";
import { formatQuantity, formatTime } from "../explain/wording";
import type { Agent } from "./agents/agent";
import { skipOver } from "./story/traps";
import type { World } from "./world";

export const OUTSIDE_SUBSET = "openPASS cannot perform this action in an event.";

/** Removes an agent that has left the lanes. */
export function noteDeparture(world: World, agent: Agent): void {
  const { name, entity } = agent;
  agent.remove(`${name} left the road after ${world.time} s`);
  const message = `${name} leaves the road after ${world.time} s, and openPASS removes it. If that is not meant, end the run earlier or start it further back.`;
  world.note("warning", "left-road", entity.node, message);
}

export function noteOpenJunction(world: World, { name, entity }: Agent): void {
  const choice = world.random ? "The preview draws one too" : "The preview goes as straight as it can";
  const message = `${name} has no route through the junction at ${world.time} s, so openPASS picks a way at random. ${choice}; assign a route to settle it.`;
  world.note("info", "random-route", entity.node, message);
}

export function noteStartOverlaps(world: World, bodies: readonly Body[], contacts: readonly Contact[]): void {
  for (const { first, second } of contacts) {
    const node = (world.agents[second] ?? world.agents[first])?.entity.node;
    const message = `${bodies[first]?.name} and ${bodies[second]?.name} overlap at the start, so they collide at once. Move one of them.`;
    if (node !== undefined) world.note("warning", "spawn-overlap", node, message);
  }
}

/** Names what real openPASS would add to the run. */
export function noteUnmodelled(world: World, { node, entities, surroundings }: Scenario): void {
  const parts = new Set<string>();
  for (const { profile } of entities) {
    const equipment = profile?.vehicles[0]?.value;
    const driver = profile?.drivers[0]?.value.type;
    for (const component of equipment?.otherComponents ?? []) parts.add(component);
    if (driver && driver !== CAR_FOLLOWING_DRIVER) parts.add(`the driver model ${driver}`);
  }
  if (surroundings?.hasBackgroundTraffic) parts.add("background traffic");
  if (parts.size === 0) return;
  world.note(
    "info",
    "not-modelled",
    node,
    `The preview does not model ${listOf([...parts])}, so the real run may differ.`,
  );
}

export function noteSkippedZones(recorder: Recorder): void {
  for (const probe of recorder.events.flatMap(({ probes }) => probes)) {
    const skip = skipOver(probe);
    if (!skip) continue;
    const half = formatQuantity(skip.stride / 2, "distance");
    const message = `The zone is stepped over at ${formatTime(skip.time)}: openPASS looks only every 0.1 s, and no step ends inside it. Raise the tolerance above ${half}.`;
    recorder.note({
      severity: "warning",
      code: "zone-skipped",
      node: probe.condition.test.node,
      time: skip.time,
      message,
    });
  }
}
