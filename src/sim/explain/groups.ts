import { groupBy } from "../../support/groupBy";
import type { EventLog } from "../core/eventLog";
import type { Probe } from "../core/probe";

/** An event's probes by condition group. */
export function groupsOf({ probes }: EventLog): Probe[][] {
  return [...groupBy(probes, ({ group }) => group).values()];
}

export function holdsAt(probe: Probe, sample: number): boolean {
  return probe.results[sample] === 1;
}

export function everHeld(probe: Probe): boolean {
  return probe.results.includes(1);
}

export function wasEvaluated(probe: Probe): boolean {
  return everHeld(probe) || probe.results.includes(0);
}
