import type { TimeTest } from "../../../scenario/model/condition";
import type { EventLog } from "../../core/eventLog";
import type { Probe } from "../../core/probe";
import { closestApproach } from "../../explain/approach";
import { everHeld } from "../../explain/groups";
import { formatQuantity, formatTime } from "../../explain/wording";
import type { Explanation } from "../../run";
import { STEP } from "../step";
import { isRead } from "./story";

/** How long a run goes on after an event for which its end is put off, in seconds. */
const TIME_TO_ACT = 5;

/** Adds what is peculiar to openPASS to the general explanation of an event. */
export function explainTraps(log: EventLog, general: Explanation, stop: TimeTest | undefined): Explanation {
  if (log.times.length > 0) return withIdleAction(log, general);
  return neverRead(log) ?? withIgnoredGroups(log, inDetail(log, general, stop));
}

interface Skip {
  readonly time: number;
  /** How far the entity moved against the zone in that step. */
  readonly stride: number;
}

/** Where a zone was passed between two samples, without one falling inside it. */
export function skipOver(probe: Probe): Skip | undefined {
  const closest = probe.condition.test.kind === "reachPosition" && !everHeld(probe) && closestApproach(probe);
  if (!closest) return undefined;
  const { sample, value } = closest;
  const at = (steps: number): number => probe.values[sample + steps] ?? NaN;
  const across = at(1) < at(-1) || Number.isNaN(at(-1)) ? 1 : -1;
  const stride = value + at(across);
  // Passing through, the steps before and after are as long as the one across; turning back, they are shorter.
  const neighbour = Math.max(at(-across) - value || 0, at(2 * across) - at(across) || 0);
  return neighbour > 0.8 * stride ? { time: sample * STEP, stride } : undefined;
}

function neverRead({ placed, probes, allowedFirings }: EventLog): Explanation | undefined {
  const { group } = placed;
  if (!isRead(placed)) {
    return {
      sentence: "Never fired: openPASS reads only the first maneuver of a group, and none from a catalog.",
      brief: "Maneuver not read",
    };
  }
  if (probes.length === 0) return { sentence: "Never fired: it has no condition.", brief: "No condition" };
  if (allowedFirings > 0) return undefined;
  return {
    sentence: `Never fired: its group's execution count is ${group.maximumExecutionCount}, which allows no firing.`,
    brief: "Count allows no firing",
    suggestion: {
      label: "Set the count to 1",
      node: group.node,
      attribute: "maximumExecutionCount",
      value: 1,
    },
  };
}

function inDetail({ probes }: EventLog, general: Explanation, stop: TimeTest | undefined): Explanation {
  const culprit = probes.find(({ condition }) => condition.node === general.condition);
  const suggestion = sharesOneEntity(probes) ? general.suggestion : undefined;
  if (!culprit) {
    if (general.time === undefined) return general;
    const sentence = `Never fired: at ${formatTime(general.time)} each condition held, but openPASS needs one and the same triggering entity to satisfy them all.`;
    return { ...general, sentence, brief: "No entity meets all conditions" };
  }
  const { test } = culprit.condition;
  const skip = skipOver(culprit);
  if (skip) {
    const length = formatQuantity(2 * culprit.gauge.threshold, "distance");
    const sentence = `Never fired: the zone was stepped over at ${formatTime(skip.time)}, since it is ${length} long and a step covered ${formatQuantity(skip.stride, "distance")}.`;
    const value = Math.ceil(skip.stride * 5 + 0.5) / 10;
    const wider =
      suggestion && Number(suggestion.value) < value
        ? { ...suggestion, value, label: `Set the tolerance to ${value} m` }
        : suggestion;
    return { ...general, sentence, brief: "Zone stepped over", suggestion: wider };
  }
  if (
    test.kind === "time" &&
    test.rule === "greaterThan" &&
    stop &&
    probes.length === 1 &&
    test.value < 600
  ) {
    const value = Math.ceil(test.value) + TIME_TO_ACT;
    return {
      ...general,
      suggestion: { label: `Run until ${value} s`, node: stop.node, attribute: "value", value },
    };
  }
  return { ...general, suggestion };
}

/** Only then is it certain that conditions which hold together are also met by one entity. */
function sharesOneEntity(probes: readonly Probe[]): boolean {
  const lists = probes.flatMap(({ condition: { triggering } }) => (triggering ? [triggering.names] : []));
  return lists.length < 2 || lists.every((names) => names.length === 1 && names[0] === lists[0]?.[0]);
}

function withIgnoredGroups({ placed }: EventLog, explanation: Explanation): Explanation {
  if ((placed.event.startTrigger?.groups.length ?? 0) < 2) return explanation;
  return withClause(explanation, "openPASS ignores its other condition groups");
}

function withIdleAction({ spans }: EventLog, general: Explanation): Explanation {
  const [first] = spans;
  return first && first.entity === undefined
    ? withClause(general, "no actor was there to perform its action")
    : general;
}

function withClause(explanation: Explanation, clause: string): Explanation {
  return { ...explanation, sentence: `${explanation.sentence.slice(0, -1)}; ${clause}.` };
}
