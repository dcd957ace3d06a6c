import { setFix } from "../../fixes";
import { choice, double, flag, forSchema, holding, many, one, oneOf, type Rule, text } from "../grammar/rule";
import type { Visit } from "../grammar/visit";
import { DECLARED_ENTITY } from "./entities";
import { checkIgnoredNumber, reportIgnored } from "./ignored";
import { positionOf } from "./positions";

const THRESHOLD = {
  value: double(),
  rule: oneOf(["lessThan", "greaterThan", "equalTo"], { crashes: true, fallback: undefined }),
};

const REACH_POSITION: Rule = {
  attributes: { tolerance: double({ range: "notNegative", fallback: 5 }) },
  children: [positionOf("as a zone", "RoadPosition", "RelativeLanePosition")],
  also(visit) {
    const relative = visit.child("Position", "RelativeLanePosition");
    if (relative) checkIgnoredNumber(relative, "offset", 0, "the zone covers the whole lane.");
    const fixed = visit.child("Position", "RoadPosition");
    if (fixed && (fixed.number("s") ?? 0) < 0) {
      fixed.error("value-out-of-range", "openPASS refuses a zone at a negative s. Move it onto the road.", {
        attribute: "s",
        fixes: [setFix("Use 0", fixed.element.id, { s: 0 })],
      });
    }
  },
};

const TIME_TO_COLLISION: Rule = {
  attributes: { ...THRESHOLD, freespace: forSchema(true), alongRoute: forSchema(false) },
  children: [
    one(
      "TimeToCollisionConditionTarget",
      holding(choice("target", { EntityRef: { attributes: { entityRef: text() } } })),
    ),
  ],
  also(visit) {
    if (visit.text("freespace") === "false") {
      reportIgnored(visit, "freespace", true, "it always measures from bumper to bumper.");
    }
    if (visit.flag("alongRoute")) {
      visit.info(
        "attribute-ignored",
        "openPASS ignores alongRoute: it projects both motions regardless of the road.",
        {
          attribute: "alongRoute",
          fixes: [setFix("Set alongRoute to false", visit.element.id, { alongRoute: false })],
        },
      );
    }
  },
};

const TIME_HEADWAY: Rule = {
  attributes: {
    entityRef: text(),
    ...THRESHOLD,
    freespace: flag({ fallback: true }),
    alongRoute: flag({ fallback: true }),
  },
  also(visit) {
    if (visit.flag("alongRoute") !== false) return;
    visit.error(
      "value-unsupported",
      "openPASS measures headway only along the route, and refuses the file. Set alongRoute to true.",
      {
        attribute: "alongRoute",
        fixes: [setFix("Measure along the route", visit.element.id, { alongRoute: true })],
      },
    );
  },
};

const TRIGGERING_ENTITIES: Rule = {
  attributes: { triggeringEntitiesRule: forSchema("any") },
  children: [many("EntityRef", DECLARED_ENTITY)],
  also(visit) {
    if (visit.text("triggeringEntitiesRule") !== "all" || visit.children("EntityRef").length === 1) return;
    reportIgnored(visit, "triggeringEntitiesRule", "any", "one entity is enough to fire the event.");
  },
};

const ENTITY_CONDITION = choice("condition", {
  ReachPositionCondition: REACH_POSITION,
  RelativeSpeedCondition: { attributes: { entityRef: text(), ...THRESHOLD } },
  TimeToCollisionCondition: TIME_TO_COLLISION,
  TimeHeadwayCondition: TIME_HEADWAY,
});

export const EVENT_CONDITION: Rule = {
  attributes: { name: forSchema("Condition"), delay: forSchema(0), conditionEdge: forSchema("none") },
  children: [
    choice("condition", {
      ByEntityCondition: holding(
        one("TriggeringEntities", TRIGGERING_ENTITIES),
        one("EntityCondition", holding(ENTITY_CONDITION)),
      ),
      ByValueCondition: holding(choice("condition", { SimulationTimeCondition: { attributes: THRESHOLD } })),
    }),
  ],
  also(visit) {
    checkIgnoredNumber(visit, "delay", 0, "the condition counts as soon as it holds.");
    checkEdge(visit);
  },
};

/** The time after which a condition holds for good, if it is of that simple kind. */
export function startTimeOf(condition: Visit): number | undefined {
  const time = condition.child("ByValueCondition", "SimulationTimeCondition");
  return time?.text("rule")?.startsWith("greater") ? time.number("value") : undefined;
}

function checkEdge(visit: Visit): void {
  const edge = visit.text("conditionEdge") ?? "none";
  // A time that passes during the run rises in the very step in which it first holds.
  if (edge === "none" || (edge === "rising" && (startTimeOf(visit) ?? -1) >= 0)) return;
  reportIgnored(
    visit,
    "conditionEdge",
    "none",
    "the condition counts in every step in which it holds, the first one too.",
  );
}
