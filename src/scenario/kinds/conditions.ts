import { nest, tag, type Tag } from "../../xml/tag";
import { child, isElement, type XmlElement } from "../../xml/tree";
import type { Condition, Test, Trigger } from "../model/condition";
import type { Dialect } from "../model/part";
import type { StoryEvent } from "../model/storyboard";
import { ElementReader } from "../read/elementReader";
import { summarizeAction } from "./actions";
import { elementState, INERT_KINDS, parameter, signal, time, variable } from "./conditions/byValue";
import type { ConditionKind } from "./conditions/conditionKind";
import {
  acceleration,
  angle,
  endOfRoad,
  offRoad,
  reachPosition,
  relativeAngle,
  relativeSpeed,
  speed,
  standstill,
  travelledDistance,
} from "./conditions/motion";
import {
  clearance,
  collision,
  distance,
  relativeDistance,
  timeHeadway,
  timeToCollision,
} from "./conditions/proximity";
import { isOffered, kindOf, readUnlessBroken, summarizeWith, unknown } from "./kind";
import type { Format } from "./quantity";
import type { Situation } from "./situation";

/** In the order of the menus. */
const CONDITION_KINDS: readonly ConditionKind[] = [
  time,
  elementState,
  parameter,
  variable,
  signal,
  timeHeadway,
  timeToCollision,
  relativeDistance,
  distance,
  clearance,
  collision,
  reachPosition,
  travelledDistance,
  endOfRoad,
  offRoad,
  speed,
  relativeSpeed,
  acceleration,
  standstill,
  angle,
  relativeAngle,
  ...INERT_KINDS,
];

/** The element that names the kind, inside a `<Condition>`; the `<Condition>` itself where it is empty. */
export function testElementIn(condition: XmlElement): XmlElement {
  const wrapper =
    child(condition, "ByEntityCondition", "EntityCondition") ?? child(condition, "ByValueCondition");
  return wrapper?.children.find(isElement) ?? wrapper ?? condition;
}

export function conditionKindOf(test: XmlElement): ConditionKind | undefined {
  return kindOf(CONDITION_KINDS, test);
}

export function conditionKindsFor(dialect: Dialect): ConditionKind[] {
  return CONDITION_KINDS.filter((kind) => isOffered(kind, dialect));
}

/** A new `<ByEntityCondition>` or a new `<ByValueCondition>`. */
export function newTest(kind: ConditionKind, given: Situation): Tag {
  const swaps = kind.looksAhead && given.otherIsBehind;
  const situation = swaps ? { ...given, actor: given.other, other: given.actor } : given;
  if (!kind.byEntity) return nest("ByValueCondition", kind.create(situation));
  return nest(
    "ByEntityCondition",
    tag(
      "TriggeringEntities",
      { triggeringEntitiesRule: "any" },
      tag("EntityRef", { entityRef: situation.actor }),
    ),
    nest("EntityCondition", kind.create(situation)),
  );
}

/** A new `<Condition>`. It has no edge, since a rising one never fires where it is true from the start. */
export function newCondition(kind: ConditionKind, situation: Situation): Tag {
  return tag("Condition", { name: kind.label, delay: 0, conditionEdge: "none" }, newTest(kind, situation));
}

export function readTest(condition: ElementReader): Test {
  const test = new ElementReader(testElementIn(condition.element), condition.context);
  const kind = conditionKindOf(test.element);
  if (kind) return readUnlessBroken(kind, test);
  if (test.name !== "Condition") return unknown(test, "condition");
  condition.required("ByEntityCondition", "ByValueCondition").required("EntityCondition");
  return { node: test.node, kind: "unreadable", element: test.name };
}

const AT_ONCE = "at once";

/** "headway < 1.2 s". */
export function summarizeCondition({ test, delay, edge }: Condition, format: Format): string {
  const holdsFromStart = test.kind === "time" && test.rule.startsWith("greater") && test.value < 0;
  // With an edge, such a condition waits for a change that never comes.
  if (holdsFromStart && edge === "none" && delay === 0) return AT_ONCE;
  const summary = summarizeWith(CONDITION_KINDS, test, format);
  const edged = edge === "falling" ? `no longer ${summary}` : summary;
  return delay > 0 ? `${format(delay, "time")} after ${edged}` : edged;
}

export function summarizeTrigger(trigger: Trigger | undefined, format: Format): string {
  const groups = trigger?.groups.map(({ conditions }) =>
    conditions.map((condition) => summarizeCondition(condition, format)).join(" and "),
  );
  return groups?.join(", or ") ?? "";
}

/** The trigger and the actions on one line, with an arrow between them. */
export function summarizeEvent({ startTrigger, actions }: StoryEvent, format: Format): string {
  const then = actions.map(({ action }) => summarizeAction(action, format)).join(", ");
  return `${summarizeTrigger(startTrigger, format) || AT_ONCE} → ${then || "nothing"}`;
}
