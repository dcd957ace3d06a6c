import { setAttributes } from "../../xml/edit";
import { findElement } from "../../xml/find";
import { nest, type Tag, tag } from "../../xml/tag";
import { child, children, descendants, type NodeId, type XmlDocument, type XmlElement } from "../../xml/tree";
import { endTime } from "../tags/conditions";
import { act, event, type EventPlan, maneuver, maneuverGroup, story } from "../tags/storyboard";
import type { Value } from "../tags/value";
import { addAt, addChild, type Addition, ensurePath } from "./children";
import { setEntityRefs } from "./entities";
import { uniqueName } from "./names";
import { rename } from "./rename";

/** Adds an event for one actor, with whatever story, act, group and maneuver it needs. */
export function addEvent(document: XmlDocument, actor: string, plan: EventPlan): Addition {
  const home = ensureManeuver(document, actor);
  return addEventTo(home.document, home.node, plan);
}

export function addEventTo(document: XmlDocument, maneuverNode: NodeId, plan: EventPlan): Addition {
  return addChild(document, maneuverNode, event({ ...plan, name: uniqueName(document, "Event", plan.name) }));
}

/** A maneuver of this actor alone that runs once, from the start to the end. A new one is still empty. */
export function ensureManeuver(document: XmlDocument, actor: string): Addition {
  const groups = openActs(document)
    .flatMap((found) => children(found, "ManeuverGroup"))
    .filter(runsOnce);
  const own = groups.find((group) => child(group, "Maneuver") && actorsOf(group) === actor);
  const existing = child(own, "Maneuver");
  if (existing) return { document, node: existing.id };

  const name = uniqueName(document, "ManeuverGroup", `${actor}'s maneuvers`);
  const idle = groups.find((group) => isIdle(group) && ["", actor].includes(actorsOf(group)));
  const group = idle
    ? castIdleGroup(document, idle, name, actor)
    : addGroup(document, maneuverGroup(name, [actor], []));
  return addManeuver(group.document, group.node, `${actor}'s maneuver`);
}

export function addManeuver(document: XmlDocument, group: NodeId, name = "Maneuver"): Addition {
  return addChild(document, group, maneuver(uniqueName(document, "Maneuver", name), []));
}

export function addManeuverGroup(
  document: XmlDocument,
  actNode: NodeId,
  actors: readonly string[],
): Addition {
  return addChild(
    document,
    actNode,
    maneuverGroup(uniqueName(document, "ManeuverGroup", "Group"), actors, []),
  );
}

export function addAct(document: XmlDocument, storyNode: NodeId): Addition {
  const group = maneuverGroup(uniqueName(document, "ManeuverGroup", "Group"), [], []);
  return addActOf(document, storyNode, [group]);
}

export function addStory(document: XmlDocument): Addition {
  const added = addEmptyStory(document);
  return { ...addAct(added.document, added.node), node: added.node };
}

export function addAction(document: XmlDocument, eventNode: NodeId, name: string, action: Tag): Addition {
  return addChild(document, eventNode, tag("Action", { name: uniqueName(document, "Action", name) }, action));
}

/** Adds an alternative ("or") to the trigger of an event, act or storyboard. */
export function addConditionGroup(
  document: XmlDocument,
  owner: NodeId,
  trigger: "StartTrigger" | "StopTrigger",
  condition: Tag,
): Addition {
  const parent = ensurePath(document, owner, trigger);
  return addChild(parent.document, parent.node, nest("ConditionGroup", condition));
}

/** The `<SimulationTimeCondition>` that ends the run. */
function endTimeElement({ root }: XmlDocument): XmlElement | undefined {
  return descendants(child(root, "Storyboard", "StopTrigger"), "SimulationTimeCondition")[0];
}

export function setEndTime(document: XmlDocument, seconds: Value): XmlDocument {
  const existing = endTimeElement(document);
  if (existing) return setAttributes(document, existing.id, { value: seconds });
  return addAt(document, ["Storyboard", "StopTrigger"], nest("ConditionGroup", endTime(seconds))).document;
}

export function isIdle(group: XmlElement): boolean {
  return !child(group, "Maneuver") && !child(group, "CatalogReference");
}

function addEmptyStory(document: XmlDocument): Addition {
  return addAt(document, ["Storyboard"], story(uniqueName(document, "Story", "Story"), []));
}

/** openPASS's own files have a story without a name, which it accepts only while that is empty. */
function addActOf(document: XmlDocument, storyNode: NodeId, groups: readonly Tag[]): Addition {
  const named = findElement(document, storyNode)?.attributes.name
    ? document
    : setAttributes(document, storyNode, { name: uniqueName(document, "Story", "Story") });
  return addChild(named, storyNode, act(uniqueName(document, "Act", "Act"), groups));
}

function addGroup(document: XmlDocument, group: Tag): Addition {
  const [open] = openActs(document);
  if (open) return addChild(document, open.id, group);

  const first = child(document.root, "Storyboard", "Story");
  const home = first ? { document, node: first.id } : addEmptyStory(document);
  const added = addActOf(home.document, home.node, []);
  return addChild(added.document, added.node, group);
}

function castIdleGroup(document: XmlDocument, group: XmlElement, name: string, actor: string): Addition {
  const actors = ensurePath(rename(document, group.id, name), group.id, "Actors");
  const complete = setAttributes(actors.document, actors.node, { selectTriggeringEntities: false });
  return { document: setEntityRefs(complete, actors.node, [actor]), node: group.id };
}

/** The acts that run from the first step to the last. */
function openActs({ root }: XmlDocument): XmlElement[] {
  const isAlwaysTrue = (condition: XmlElement): boolean => {
    const { value, rule = "" } =
      child(condition, "ByValueCondition", "SimulationTimeCondition")?.attributes ?? {};
    const { conditionEdge = "none", delay = "0" } = condition.attributes;
    return (
      rule.startsWith("greater") && Number(value) <= 0 && conditionEdge === "none" && Number(delay) === 0
    );
  };
  return children(child(root, "Storyboard"), "Story")
    .flatMap((found) => children(found, "Act"))
    .filter((found) => descendants(child(found, "StopTrigger"), "Condition").length === 0)
    .filter((found) => descendants(child(found, "StartTrigger"), "Condition").every(isAlwaysTrue));
}

function runsOnce(group: XmlElement): boolean {
  return (
    group.attributes.maximumExecutionCount === "1" &&
    child(group, "Actors")?.attributes.selectTriggeringEntities !== "true"
  );
}

function actorsOf(group: XmlElement): string {
  return children(child(group, "Actors"))
    .map(({ attributes }) => attributes.entityRef)
    .join(",");
}
