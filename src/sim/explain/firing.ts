import { countOf } from "../../support/wording";
import type { EventLog } from "../core/eventLog";
import type { Probe } from "../core/probe";
import type { Explanation } from "../run";
import { leaning } from "./approach";
import { groupsOf, holdsAt } from "./groups";
import { formatBeside, formatQuantity, formatTime, RULE_WORDS } from "./wording";

export function explainFiring(log: EventLog, time: number): Explanation {
  const sample = Math.round(time / log.step);
  const group = groupsOf(log).find((probes) => probes.every((probe) => holdsAt(probe, sample))) ?? [];
  const cameTrue = group.filter((probe) => !holdsAt(probe, sample - 1));
  const deciding = cameTrue.find((probe) => probe.condition.test.kind !== "time") ?? cameTrue[0] ?? group[0];
  const cause = deciding ? `, ${causeOf(deciding, sample, log.step)}` : "";
  const repeats = log.times.length > 1 ? `, ${countOf(log.times.length, "time")}` : "";
  return {
    sentence: `Fired at ${formatTime(time)}${cause}${repetition(log, group)}.`,
    brief: `Fired at ${formatTime(time)}${repeats}`,
    time,
    condition: deciding?.condition.node,
  };
}

function causeOf(probe: Probe, firedAt: number, step: number): string {
  const { label, quantity, rule, threshold } = probe.gauge;
  const delay = probe.condition.delay;
  const when = delay > 0 ? `${formatTime(delay)} after` : "when";
  const sample = firedAt - Math.ceil(delay / step - 1e-6);
  const value = probe.values[sample] ?? NaN;
  const limit = formatQuantity(threshold, quantity, 3);
  if (quantity === "flag")
    return value === 0 ? `${when} it stopped being true that ${label}` : `${when} ${label}`;
  if (probe.condition.test.kind === "time" && leaning(rule) === 1) {
    if (delay > 0) return `${when} the time reached ${limit}`;
    if (sample === 0) return "as soon as the run began";
    if (value - threshold < 1.5 * step)
      return `the first step ${rule === "greaterThan" ? "after" : "from"} ${limit}`;
  }
  if (Number.isNaN(value)) return `${when} the ${label} was ${RULE_WORDS[rule]} ${limit}`;
  const before = probe.values[sample - 1] ?? NaN;
  const verb = value < before ? "fell to" : value > before ? "rose to" : "was";
  const shown = formatBeside(value, threshold, quantity);
  return `${when} the ${label} ${verb} ${shown} (threshold: ${RULE_WORDS[rule]} ${limit})`;
}

function repetition({ times, allowedFirings, step }: EventLog, group: readonly Probe[]): string {
  const last = times.at(-1) ?? 0;
  const isUsedUp = times.length >= allowedFirings;
  if (times.length === 1) {
    const later = isUsedUp ? nextRise(group, Math.round(last / step)) : undefined;
    return later === undefined
      ? ""
      : `; it was true again at ${formatTime(later * step)}, but its count of 1 was used up`;
  }
  const isUnbroken = Math.round((last - (times[0] ?? 0)) / step) === times.length - 1;
  const more = isUnbroken ? "on every step" : countOf(times.length - 1, "more time");
  return `, and ${more} until ${formatTime(last)}${isUsedUp ? `, when its count of ${allowedFirings} was used up` : ""}`;
}

function nextRise(group: readonly Probe[], after: number): number | undefined {
  const holds = (sample: number): boolean => group.every((probe) => holdsAt(probe, sample));
  const length = group[0]?.results.length ?? 0;
  for (let sample = after + 2; sample < length; sample++)
    if (holds(sample) && !holds(sample - 1)) return sample;
  return undefined;
}
