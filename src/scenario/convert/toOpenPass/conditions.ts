import { rounded } from "../../../support/numbers";
import { withAttributes } from "../../../xml/edit";
import type { XmlElement } from "../../../xml/tree";
import type { Condition, ConditionGroup, Rule } from "../../model/condition";
import { renamed, withElements } from "../rewrite";
import { justBefore } from "../tags";
import type { Translation } from "../translation";

const ALONG_ROUTE = { alongRoute: true, coordinateSystem: undefined, relativeDistanceType: undefined };
const STRICT_RULES: Partial<Record<Rule, Rule>> = { greaterOrEqual: "greaterThan", lessOrEqual: "lessThan" };

/** When a condition on the time alone comes true and stays so; undefined for any other. */
export function startTimeOf({ test, edge, delay }: Condition): number | undefined {
  if (test.kind !== "time" || !test.rule.startsWith("greater") || edge === "falling") return undefined;
  const threshold = test.rule === "greaterThan" ? test.value : justBefore(test.value);
  return delay === 0 ? threshold : rounded(Math.max(threshold, justBefore(0)) + delay, 6);
}

/** A rising edge is as good as none, unless it must meet another condition or kept its event from firing. */
export function isGroupExpressible({ conditions }: ConditionGroup, hasFired: boolean): boolean {
  const edgesMatter = conditions.length > 1 || !hasFired;
  return conditions.every(
    (condition) => isExpressible(condition) && !(edgesMatter && condition.edge !== "none"),
  );
}

/** Whether openPASS has the condition, and would not ignore an edge, a delay or a rule that matters. */
function isExpressible(condition: Condition): boolean {
  const { test, edge, delay, triggering } = condition;
  if (startTimeOf(condition) !== undefined) return true;
  const needsAll = triggering?.rule === "all" && triggering.names.length > 1;
  if (delay > 0 || edge === "falling" || edge === "risingOrFalling" || needsAll) return false;
  if ("rule" in test && test.rule === "notEqualTo") return false;
  switch (test.kind) {
    case "time":
    case "timeHeadway":
      return true;
    case "relativeSpeed":
      return test.direction === undefined;
    case "timeToCollision":
      return "entity" in test.target;
    case "reachPosition":
      return (
        ["road", "lane"].includes(test.position.kind) ||
        (test.position.kind === "relativeLane" && !test.position.alongLane)
      );
    default:
      return false;
  }
}

export function translateCondition(condition: Condition, { patch, report }: Translation): void {
  const { node, test, edge, delay } = condition;
  const startTime = startTimeOf(condition);
  patch.set(node, { conditionEdge: "none", delay: 0 });
  if (startTime !== undefined && test.kind === "time") {
    if (delay > 0) report.changed(node, "Delays after a time were added to that time.");
    return patch.set(test.node, {
      rule: "greaterThan",
      ...(startTime !== test.value && { value: startTime }),
    });
  }
  if (edge === "rising")
    report.changed(node, "openPASS has no edges: a rising condition now holds whenever it is true.");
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
    patch.set(test.node, ALONG_ROUTE);
  } else if (test.kind === "timeToCollision") {
    report.changed(node, "openPASS foresees a collision by moving the boxes on, not from the gap.");
    patch.set(test.node, ALONG_ROUTE);
  } else if (test.kind === "reachPosition") {
    report.changed(node, "openPASS's zones are stretches of a road or lane, not circles.");
    patch.on(test.position.node, asZone);
  }
}

function asZone(position: XmlElement): XmlElement {
  const unturned = withElements(position, []);
  if (position.name !== "LanePosition") return unturned;
  return withAttributes(renamed(unturned, "RoadPosition"), { laneId: undefined, offset: undefined, t: 0 });
}
