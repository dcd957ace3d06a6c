import { type Tag, tag } from "../../xml/tag";
import { entityRef, fromTheStart, trigger } from "./conditions";
import type { Value } from "./value";

export interface EventPlan {
  readonly name: string;
  readonly conditions: readonly Tag[];
  readonly action: Tag;
}

export function event({ name, conditions, action }: EventPlan): Tag {
  return tag(
    "Event",
    { name, priority: "parallel" },
    tag("Action", { name }, action),
    trigger("StartTrigger", conditions),
  );
}

export function maneuver(name: string, events: readonly Tag[]): Tag {
  return tag("Maneuver", { name }, events);
}

export function maneuverGroup(name: string, actors: readonly string[], maneuvers: readonly Tag[]): Tag {
  const cast = tag("Actors", { selectTriggeringEntities: false }, actors.map(entityRef));
  return tag("ManeuverGroup", { name, maximumExecutionCount: 1 }, cast, maneuvers);
}

export function act(name: string, groups: readonly Tag[]): Tag {
  return tag("Act", { name }, groups, trigger("StartTrigger", [fromTheStart()]));
}

export function story(name: string, acts: readonly Tag[]): Tag {
  return tag("Story", { name }, acts);
}

/** Up to version 1.1 the schema demands a story, even of a scenario without events. */
export function idleStory(): Tag {
  return story("Story", [act("Act", [maneuverGroup("Group", [], [])])]);
}

export function parameterDeclaration(name: string, type: string, value: Value): Tag {
  return tag("ParameterDeclaration", { name, parameterType: type, value });
}
