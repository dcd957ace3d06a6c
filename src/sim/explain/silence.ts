import { capitalised, listOf } from "../../support/wording";
import type { EventLog } from "../core/eventLog";
import type { Probe } from "../core/probe";
import type { Explanation, Suggestion } from "../run";
import { closestApproach, leaning, suggestThreshold } from "./approach";
import { everHeld, groupsOf, holdsAt, wasEvaluated } from "./groups";
import { formatBeside, formatQuantity, formatTime, RULE_WORDS } from "./wording";

const APPROACHES = { [-1]: "came down only to", [0]: "came no closer than", [1]: "rose only to" };

/** Why an event never fired, told for the condition group that came nearest. */
export function explainSilence(log: EventLog, duration: number): Explanation {
  const groups = groupsOf(log).filter((group) => group.some(wasEvaluated));
  const explanations = groups.map((group) => explainGroup(group, log.step, duration));
  return (
    explanations.find(({ suggestion }) => suggestion) ??
    explanations[0] ?? { sentence: "Never fired: its trigger was never evaluated.", brief: "Never evaluated" }
  );
}

function explainGroup(group: readonly Probe[], step: number, duration: number): Explanation {
  const failing = group.filter((probe) => wasEvaluated(probe) && !everHeld(probe));
  const [culprit] = failing;
  if (!culprit) return explainMissedMeeting(group, step);
  const others = group.filter((probe) => probe !== culprit);
  const failure = failureOf(culprit, step, duration);
  const alsoFailing = failing.slice(1).map((probe) => `; also, ${failureOf(probe, step, duration).sentence}`);
  const held =
    others.length > 0 && others.every(everHeld)
      ? `, though the other ${others.length > 1 ? "conditions" : "condition"} held`
      : "";
  return {
    ...failure,
    sentence: `Never fired: ${failure.sentence}${held}${alsoFailing.join("")}.`,
    condition: culprit.condition.node,
    suggestion: suggestFor(culprit, others),
  };
}

/** Its `sentence` is only a clause. */
function failureOf(probe: Probe, step: number, duration: number): Explanation {
  const { label, quantity, rule, threshold } = probe.gauge;
  const limit = formatQuantity(threshold, quantity, 3);
  const closest = closestApproach(probe);
  if (!closest) {
    const subject = quantity === "flag" ? "its condition" : `the ${label}`;
    return {
      sentence: probe.blindness
        ? `there was nothing to measure, because ${probe.blindness}`
        : `${subject} never had a value`,
      brief: "Nothing to measure",
    };
  }
  if (quantity === "flag") return { sentence: `it was never the case that ${label}`, brief: "Never true" };
  if (probe.condition.test.kind === "time" && threshold >= duration && leaning(rule) >= 0) {
    return {
      sentence: `it waits for ${limit}, but the run ends at ${formatTime(duration)}`,
      brief: "After the end of the run",
    };
  }
  const time = closest.sample * step;
  const approach = `${APPROACHES[leaning(rule)]} ${formatBeside(closest.value, threshold, quantity)}`;
  return {
    sentence: `the ${label} ${approach}, at ${formatTime(time)}, and must be ${RULE_WORDS[rule]} ${limit}${lossOf(probe, step)}`,
    brief: `${capitalised(label)} ${approach}`,
    time,
  };
}

/** Says why the measuring ended early, if it did. */
function lossOf({ values, results, blindness }: Probe, step: number): string {
  const lost = values.findLastIndex((value) => !Number.isNaN(value)) + 1;
  return blindness && results[lost] === 0 ? ` (from ${formatTime(lost * step)} on, ${blindness})` : "";
}

function explainMissedMeeting(group: readonly Probe[], step: number): Explanation {
  const [first] = group;
  const met = first?.results.findIndex((_, sample) => group.every((probe) => holdsAt(probe, sample))) ?? -1;
  if (met >= 0) {
    const time = met * step;
    return {
      sentence: `Never fired, though its trigger held at ${formatTime(time)}.`,
      brief: "Held back",
      time,
    };
  }
  const periods = group.filter(everHeld).map((probe) => {
    const [from, to] = [probe.results.indexOf(1) * step, probe.results.lastIndexOf(1) * step];
    const isBroken = probe.results
      .subarray(probe.results.indexOf(1), probe.results.lastIndexOf(1))
      .includes(0);
    const period =
      from === to
        ? `at ${formatTime(from)}`
        : `${isBroken ? "on and off " : ""}from ${formatTime(from)} to ${formatTime(to)}`;
    return `${probe.gauge.quantity === "flag" ? `"${probe.gauge.label}"` : `the ${probe.gauge.label}`} ${period}`;
  });
  const remedy = group
    .map((probe) => ({
      probe,
      suggestion: suggestFor(
        probe,
        group.filter((other) => other !== probe),
      ),
    }))
    .find(({ suggestion }) => suggestion);
  return {
    sentence: `Never fired: its conditions never held at the same time (${listOf(periods)}).`,
    brief: "Conditions never met together",
    condition: remedy?.probe.condition.node,
    suggestion: remedy?.suggestion,
  };
}

function suggestFor(probe: Probe, others: readonly Probe[]): Suggestion | undefined {
  const reading = closestApproach(probe, (sample) => others.every((other) => holdsAt(other, sample)));
  return reading && suggestThreshold(probe, reading, others.length === 0);
}
