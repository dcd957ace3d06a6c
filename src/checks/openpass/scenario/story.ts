import { removeFix, setFix } from "../../fixes";
import { warning } from "../../problem";
import { checkAttributes } from "../grammar/attributes";
import {
  atLeastOne,
  flag,
  forSchema,
  holding,
  integer,
  many,
  one,
  optional,
  type Rule,
  type Slot,
  text,
} from "../grammar/rule";
import type { Visit } from "../grammar/visit";
import { EVENT_CONDITION, startTimeOf } from "./conditions";
import { DECLARED_ENTITY } from "./entities";
import { EVENT_ACTION } from "./eventActions";
import { checkIgnoredNumber, reportIgnored } from "./ignored";
import { checkLocalParameters } from "./parameters";
import { splitOffFix, startAtOnceFix } from "./storyFixes";

const FIRST_ACTION: Slot = {
  ...one("Action", EVENT_ACTION),
  surplus: ({ id }) =>
    warning(
      id,
      "action-ignored",
      "openPASS performs only an event's first action, and ignores this one. Give it an event of its own.",
      {
        fixes: [splitOffFix("Move to its own event", id, "Event"), removeFix("Remove the action", id)],
      },
    ),
};

const FIRST_GROUP: Slot = {
  ...one("ConditionGroup", holding(atLeastOne("Condition", EVENT_CONDITION))),
  surplus: ({ id }) =>
    warning(
      id,
      "condition-group-ignored",
      'openPASS knows no "or": it waits only for the first group of conditions. Give this group an event of its own.',
      {
        fixes: [splitOffFix("Move to its own event", id, "Event"), removeFix("Remove the group", id)],
      },
    ),
};

const EVENT: Rule = {
  remembered: true,
  attributes: { name: text({ fallback: "Event" }), priority: forSchema("overwrite") },
  children: [FIRST_ACTION, one("StartTrigger", holding(FIRST_GROUP))],
  also(visit) {
    if (visit.text("priority") !== "skip") return;
    reportIgnored(visit, "priority", "overwrite", "the event fires even while another one is running.");
  },
};

const FIRST_MANEUVER: Slot = {
  ...optional("Maneuver", {
    attributes: named("Maneuver"),
    children: [many("Event", EVENT)],
    also: checkLocalParameters,
  }),
  surplus: ({ id }) =>
    warning(
      id,
      "maneuver-ignored",
      "openPASS reads only a group's first maneuver, so these events never fire. Give this maneuver a group of its own.",
      {
        fixes: [splitOffFix("Move to its own group", id, "ManeuverGroup")],
      },
    ),
};

const ACTORS: Rule = {
  attributes: { selectTriggeringEntities: flag({ parameters: "none", fallback: false }) },
  children: [many("EntityRef", DECLARED_ENTITY)],
};

const MANEUVER_GROUP: Rule = {
  remembered: true,
  attributes: { ...named("Group"), maximumExecutionCount: integer({ fallback: 1 }) },
  children: [optional("Actors", ACTORS), FIRST_MANEUVER],
  also(visit) {
    checkCounts(visit);
    for (const reference of visit.children("CatalogReference")) {
      reference.warning(
        "maneuver-ignored",
        "openPASS reads no maneuvers from catalogs, so these events never fire. Write the maneuver into the scenario.",
        {
          fixes: [removeFix("Remove the reference", reference.element.id)],
        },
      );
    }
  },
};

const ACT: Rule = {
  attributes: named("Act"),
  children: [atLeastOne("ManeuverGroup", MANEUVER_GROUP)],
  also: checkActTriggers,
};

export const STORY: Rule = {
  children: [many("Act", ACT)],
  also(visit) {
    checkLocalParameters(visit);
    if (visit.child("Act")) checkAttributes(visit, named("Story"));
  },
};

function named(fallback: string): NonNullable<Rule["attributes"]> {
  return { name: text({ parameters: "none", fallback }) };
}

function checkCounts(group: Visit): void {
  const attribute = "maximumExecutionCount";
  const count = group.number(attribute, "integer");
  if (count === undefined) return;
  if (count === 0 || count < -1) {
    group.warning(
      "count-never-fires",
      `With a count of ${count}, openPASS never fires these events. Use 1, or -1 for no limit.`,
      {
        attribute,
        fixes: [setFix("Fire once", group.element.id, { [attribute]: 1 })],
      },
    );
    return;
  }
  for (const event of group.child("Maneuver")?.children("Event") ?? []) {
    checkIgnoredNumber(
      event,
      attribute,
      count,
      "the count of the maneuver group applies to each of its events.",
    );
  }
}

function checkActTriggers(act: Visit): void {
  const [start, stop] = [act.child("StartTrigger"), act.child("StopTrigger")];
  if (!start) {
    act.info(
      "schema-element-missing",
      "The act has no start trigger. openPASS does not mind, but tools that follow OpenSCENARIO 1.0 refuse the file.",
      {
        fixes: [startAtOnceFix(act.element.id)],
      },
    );
  } else if (!holdsFromTheStart(start)) {
    start.warning(
      "act-trigger-ignored",
      "openPASS ignores an act's start trigger: its events can fire from the first step. Add these conditions to the events.",
      {
        fixes: [startAtOnceFix(act.element.id)],
      },
    );
  }
  if (stop?.child("ConditionGroup", "Condition")) {
    stop.warning(
      "act-trigger-ignored",
      "openPASS ignores an act's stop trigger: its events can fire until the run ends. Limit them by their own conditions.",
      {
        fixes: [removeFix("Remove the trigger", stop.element.id)],
      },
    );
  }
}

function holdsFromTheStart(trigger: Visit): boolean {
  const groups = trigger.children("ConditionGroup");
  const isImmediate = (condition: Visit): boolean =>
    (startTimeOf(condition) ?? 1) <= 0 && !condition.number("delay");
  return groups.length === 0 || groups.some((group) => group.children("Condition").every(isImmediate));
}
