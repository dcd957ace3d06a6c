import type { Condition, Rule } from "../../model/condition";
import { justBefore, rounded } from "../tags";
import type { Translation } from "../translation";

const STRICT_RULES: Partial<Record<Rule, Rule>> = { greaterOrEqual: "greaterThan", lessOrEqual: "lessThan" };

/** When a condition on the time alone comes true and stays so; undefined for any other. */
export function startTimeOf({ test, edge, delay }: Condition): number | undefined {
  if (test.kind !== "time" || !test.rule.startsWith("greater") || edge === "falling") return undefined;
  const threshold = test.rule === "greaterThan" ? test.value : justBefore(test.value);
  return delay === 0 ? threshold : rounded(Math.max(threshold, justBefore(0)) + delay, 6);
}

export function translateCondition(condition: Condition, { patch, report }: Translation): void {
  const { node, test, edge, delay, triggering } = condition;
  const startTime = startTimeOf(condition);
  patch.set(node, { conditionEdge: "none", delay: 0 });
  if (startTime !== undefined && test.kind === "time") {
    if (delay > 0) report.changed(node, "Delays after a time were added to that time.");
    return patch.set(test.node, {
      rule: "greaterThan",
      ...(startTime !== test.value && { value: startTime }),
    });
  }
  if (delay > 0) report.lost(node, "openPASS ignores the delay of a condition.");
  if (edge !== "none") report.lost(node, "openPASS ignores edges: a condition holds whenever it is true.");
  if (triggering?.rule === "all" && triggering.names.length > 1)
    report.lost(node, "openPASS is content with any one triggering entity.");
  const strict = "rule" in test && STRICT_RULES[test.rule];
  if (strict) {
    report.changed(node, 'openPASS has no "or equal" rules, so they are now strict.');
    patch.set(test.node, { rule: strict });
  }
  if (test.kind === "timeHeadway") {
    report.changed(
      node,
      "openPASS measures headways along the route, and they also hold for an entity behind.",
    );
    patch.set(test.node, { alongRoute: true, coordinateSystem: undefined, relativeDistanceType: undefined });
  } else if (test.kind === "timeToCollision") {
    report.changed(node, "openPASS foresees a collision by moving the boxes on, not from the gap.");
  } else if (test.kind === "reachPosition") {
    report.changed(node, "openPASS's zones are stretches of a road or lane, not circles.");
  }
}
