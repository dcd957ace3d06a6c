import type { EventLog } from "../core/eventLog";
import type { Probe } from "../core/probe";

/** An event's probes by condition group. */
export function groupsOf({ probes }: EventLog): Probe[][] {
  const groups = new Map<number, Probe[]>();
  for (const probe of probes) groups.set(probe.group, [...(groups.get(probe.group) ?? []), probe]);
  return [...groups.values()];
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
