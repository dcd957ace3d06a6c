import { listOf } from "../../../support/wording";
import { roundTime } from "../../core/eventLog";
import { formatQuantity, formatTime, RULE_WORDS } from "../../explain/wording";
import type { Explanation, Suggestion } from "../../run";
import type { WatchedCondition } from "../triggers/watchedCondition";
import type { WatchedTrigger } from "../triggers/watchedTrigger";

/** Why a trigger never fired although its rules held; undefined where edges are not to blame. */
export function explainEdges(trigger: WatchedTrigger | undefined): Explanation | undefined {
  for (const group of trigger?.groups ?? []) {
    const explanation = missingEdge(group) ?? missedPulses(group);
    if (explanation) return explanation;
  }
  return undefined;
}

function missingEdge(group: readonly WatchedCondition[]): Explanation | undefined {
  const stuck = group.find(
    ({ condition, turns }) =>
      condition.edge !== "none" && turns[0]?.isTrue && pulseOf(condition.edge, turns) === undefined,
  );
  const since = stuck?.turns[0]?.time;
  if (!stuck || since === undefined) return undefined;
  const found = { time: roundTime(since), condition: stuck.condition.node };
  if (stuck.condition.edge === "falling") {
    const sentence = `Never fired: ${quoted(stuck)} stayed true, and a falling edge needs it to turn false.`;
    return { ...found, sentence, brief: "Never turned false" };
  }
  return {
    ...found,
    sentence: `Never fired: ${quoted(stuck)} was already true when first checked, at ${formatTime(since)}, and a rising edge cannot fire on a condition that starts true.`,
    brief: "True from the start, so no rising edge",
    suggestion: withoutEdge(stuck),
  };
}

/** Each edge is true for one step only, and the other conditions must hold in that very step. */
function missedPulses(group: readonly WatchedCondition[]): Explanation | undefined {
  if (group.length < 2 || group.some(({ turns }) => !turns.some(({ isTrue }) => isTrue))) return undefined;
  const pulses = group
    .flatMap((watched) => {
      const time = pulseOf(watched.condition.edge, watched.turns);
      return time === undefined ? [] : { watched, time: roundTime(time + watched.condition.delay) };
    })
    .sort((a, b) => a.time - b.time);
  const [first, second, third] = pulses;
  if (!first) return undefined;
  const moments = listOf(pulses.map(({ watched, time }) => `${quoted(watched)} at ${formatTime(time)}`));
  const found = { time: first.time, condition: first.watched.condition.node };
  const suggestion =
    first.watched.condition.edge === "rising" && !third && everHoldTogether(group)
      ? withoutEdge(first.watched)
      : undefined;
  if (second && pulses.some(({ time }) => time !== first.time)) {
    const sentence = `Never fired: an edge is true for one step only, and these pulses never coincide: ${moments}.`;
    return { ...found, sentence, brief: "One-step pulses never coincide", suggestion };
  }
  const sentence = `Never fired: an edge is true for one step only (${moments}), and the conditions beside it did not hold both in that step and in the one before.`;
  return { ...found, sentence, brief: "Its one-step pulse was missed", suggestion };
}

/** When the condition first passed its edge, had it been looked at on every step. */
function pulseOf(
  edge: WatchedCondition["condition"]["edge"],
  turns: WatchedCondition["turns"],
): number | undefined {
  if (edge === "none") return undefined;
  return turns.slice(1).find(({ isTrue }) => edge === "risingOrFalling" || isTrue === (edge === "rising"))
    ?.time;
}

function everHoldTogether(group: readonly WatchedCondition[]): boolean {
  const allHoldAt = (moment: number): boolean =>
    group.every(({ turns }) => turns.findLast(({ time }) => time <= moment)?.isTrue);
  return group.some(({ turns }) => turns.some(({ time, isTrue }) => isTrue && allHoldAt(time)));
}

function withoutEdge(watched: WatchedCondition): Suggestion {
  return {
    label: `Remove the edge from ${quoted(watched)}`,
    node: watched.condition.node,
    attribute: "conditionEdge",
    value: "none",
  };
}

/** "headway below 1.2 s", in its quotes. */
function quoted({ probe, condition }: WatchedCondition): string {
  if (!probe) return `"${condition.name}"`;
  const { label, quantity, rule, threshold } = probe.gauge;
  return quantity === "flag"
    ? `"${label}"`
    : `"${label} ${RULE_WORDS[rule]} ${formatQuantity(threshold, quantity, 3)}"`;
}
