import { nest, type Tag, tag } from "../../xml/tag";
import type { Edge } from "../model/condition";
import type { Value } from "./value";

export function entityRef(name: string): Tag {
  return tag("EntityRef", { entityRef: name });
}

/** With `triggering`, `test` is an entity condition; without, a condition by value. */
export function condition(
  name: string,
  test: Tag,
  { triggering, edge = "none" }: { triggering?: readonly string[]; edge?: Edge } = {},
): Tag {
  const body = triggering
    ? nest(
        "ByEntityCondition",
        tag("TriggeringEntities", { triggeringEntitiesRule: "any" }, triggering.map(entityRef)),
        nest("EntityCondition", test),
      )
    : nest("ByValueCondition", test);
  return tag("Condition", { name, delay: 0, conditionEdge: edge }, body);
}

export function afterTime(seconds: Value, name = "Time", edge: Edge = "none"): Tag {
  return condition(name, tag("SimulationTimeCondition", { value: seconds, rule: "greaterThan" }), { edge });
}

/** True in the very first step of either target. */
export function fromTheStart(): Tag {
  return afterTime(-1, "Start");
}

/** In the only form that openPASS takes as a stop trigger. */
export function endTime(seconds: Value): Tag {
  return afterTime(seconds, "End", "rising");
}

export function trigger(name: "StartTrigger" | "StopTrigger", conditions: readonly Tag[]): Tag {
  return nest(`${name}/ConditionGroup`, conditions);
}
