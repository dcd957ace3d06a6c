import type { XmlElement } from "../../../xml/tree";
import { removeFix } from "../../fixes";
import { type Problem, warning } from "../../problem";
import { choice, double, holding, one, oneOf, type Rule, type Slot, text } from "../grammar/rule";
import { endTime, trigger } from "../../../scenario/tags/conditions";

const DEFAULT_END_TIME = 30;

const END_TIME: Rule = {
  attributes: {
    value: double({ range: "notNegative", fallback: DEFAULT_END_TIME }),
    rule: oneOf(["greaterThan"]),
  },
};

const CONDITION: Rule = {
  attributes: {
    name: text({ fallback: "EndTime" }),
    delay: double({ range: "zero", fallback: 0 }),
    conditionEdge: oneOf(["rising"]),
  },
  children: [
    choice("condition", {
      ByValueCondition: holding(choice("condition", { SimulationTimeCondition: END_TIME })),
    }),
  ],
};

const GROUP = holding({ ...one("Condition", CONDITION), surplus: ignored });

export const STOP_TRIGGER: Slot = one(
  "StopTrigger",
  holding({ ...one("ConditionGroup", GROUP), surplus: ignored }),
  trigger("StopTrigger", [endTime(DEFAULT_END_TIME)]),
);

function ignored({ id }: XmlElement): Problem {
  return warning(
    id,
    "stop-condition-ignored",
    "openPASS ends the run by the first stop condition alone, and ignores this one. Keep only the end time.",
    { fixes: [removeFix("Remove it", id)] },
  );
}
