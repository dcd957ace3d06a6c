import { mapSubtree, withAttributes } from "../../../xml/edit";
import { child, children, copyElement, type XmlElement } from "../../../xml/tree";
import type { Condition } from "../../model/condition";
import type { Part } from "../../model/part";
import type { Act, ManeuverGroup, StoryEvent } from "../../model/storyboard";
import { entityRef, fromTheStart, trigger } from "../../tags/conditions";
import { appended, mapChildren, withElements } from "../rewrite";
import { removeWhenEmpty, type Translation } from "../translation";
import { translateAction } from "./actions";
import { translateCondition } from "./conditions";

/** The standard has no word for "without limit". */
const COUNTLESS = 1_000_000_000;

export function translateStories(translation: Translation): void {
  for (const story of translation.scenario.storyboard.stories) {
    for (const act of story.acts) translateAct(act, translation);
    removeWhenEmpty(translation, story, "Act");
  }
}

function removeIgnored(
  parts: readonly (Part | undefined)[],
  what: string,
  { patch, report }: Translation,
): void {
  for (const { node } of parts.filter((part) => part !== undefined)) {
    report.lost(node, `${what} was removed, since openPASS ignores it.`);
    patch.remove(node);
  }
}

function translateAct(act: Act, translation: Translation): void {
  const { patch, report } = translation;
  const [first, another] = act.startTrigger?.groups.flatMap(({ conditions }) => conditions) ?? [];
  const isImmediate =
    first?.test.kind === "time" && first.test.rule === "greaterThan" && first.test.value < 0;
  if (act.startTrigger && !(isImmediate && !another && first.edge === "none" && first.delay === 0)) {
    report.changed(act.node, "Acts now start at once, since openPASS ignores their triggers.");
    patch.replace(act.startTrigger.node, trigger("StartTrigger", [fromTheStart()]));
  }
  removeIgnored([act.stopTrigger?.groups[0] && act.stopTrigger], "An act's stop trigger", translation);
  for (const group of act.groups) translateGroup(group, translation);
}

function translateGroup(group: ManeuverGroup, translation: Translation): void {
  const { patch } = translation;
  const [maneuver, ...ignored] = group.maneuvers;
  const neverFires = group.maximumExecutionCount < 1 && group.maximumExecutionCount !== -1;
  patch.set(group.node, { maximumExecutionCount: 1 });
  removeIgnored(ignored, "A group's second maneuver", translation);
  removeIgnored(neverFires ? [maneuver] : [], "A maneuver with an execution count of 0", translation);
  const events = (!neverFires && maneuver?.events) || [];
  for (const event of events) translateEvent(event, group, translation);
  if (group.actors?.selectTriggeringEntities) spellOutActors(group, events, translation);
}

function translateEvent(event: StoryEvent, group: ManeuverGroup, translation: Translation): void {
  const { patch, report } = translation;
  const [action, ...otherActions] = event.actions;
  const [conditions, ...otherGroups] = event.startTrigger?.groups ?? [];
  removeIgnored(otherActions, "An event's second action", translation);
  removeIgnored(otherGroups, "An event's second condition group", translation);
  const count = countOf(event, group, translation);
  patch.set(event.node, { priority: "parallel", maximumExecutionCount: count === 1 ? undefined : count });
  if (event.priority !== "parallel")
    report.changed(event.node, "Events now run in parallel, since openPASS ignores priorities.");
  if (group.maximumExecutionCount !== 1) {
    report.changed(
      group.node,
      "Execution counts moved from groups to their events, and leave out firings without effect.",
    );
  }
  if (action) translateAction(action.action, translation);
  for (const condition of conditions?.conditions ?? []) translateCondition(condition, translation);

  const subjects = commonSubjects(conditions?.conditions ?? [], translation);
  const entityConditions = conditions?.conditions.filter(({ triggering }) => triggering) ?? [];
  if (
    !conditions ||
    entityConditions.length < 2 ||
    subjects.length === 0 ||
    group.actors?.selectTriggeringEntities
  )
    return;
  // In openPASS, one and the same entity must satisfy all conditions.
  patch.on(conditions.node, (element) =>
    subjects.map((name, index) => triggeredBy(index ? copyElement(element) : element, name)),
  );
}

/** openPASS also counts the firings that find the action still running. The standard waits for it to end. */
function countOf(
  { node, actions }: StoryEvent,
  { maximumExecutionCount }: ManeuverGroup,
  { preview }: Translation,
): number {
  if (maximumExecutionCount === -1) return COUNTLESS;
  const performances = actions[0] ? preview.performancesOf(actions[0].action.node) : [];
  if (performances.length === 0) return maximumExecutionCount;
  const wasted = preview.firingsOf(node).length - new Set(performances.map(({ start }) => start)).size;
  return Math.max(1, maximumExecutionCount - wasted);
}

/** The entities that every entity condition names. Naming none means all. */
function commonSubjects(conditions: readonly Condition[], { scenario }: Translation): string[] {
  const lists = conditions.flatMap(({ triggering }) => (triggering ? [triggering.names] : []));
  const isCommon = (name: string): boolean =>
    lists.every((names) => names.length === 0 || names.includes(name));
  return lists.length === 0 ? [] : scenario.entities.map(({ name }) => name).filter(isCommon);
}

function triggeredBy(element: XmlElement, name: string): XmlElement {
  return mapSubtree(element, (inner) => {
    const isAlready =
      children(inner).length === 1 && child(inner, "EntityRef")?.attributes.entityRef === name;
    return inner.name === "TriggeringEntities" && !isAlready ? withElements(inner, [entityRef(name)]) : inner;
  });
}

/** The standard selects the entities that trigger the act, not the event. So each gets a group of its own. */
function spellOutActors(group: ManeuverGroup, events: readonly StoryEvent[], translation: Translation): void {
  const { patch, preview, report } = translation;
  const named = group.actors?.names ?? [];
  const roles = events.flatMap((event): { event: StoryEvent; subject?: string }[] => {
    const subjects = commonSubjects(event.startTrigger?.groups[0]?.conditions ?? [], translation);
    const performed = event.actions[0] ? preview.performancesOf(event.actions[0].action.node) : [];
    const isUsedUp = preview.firingsOf(event.node).length === group.maximumExecutionCount;
    const performers = subjects.filter((name) => performed.some(({ entity }) => entity === name));
    const cast = isUsedUp && performers.length > 0 ? performers : subjects;
    return cast.length === 0 ? [{ event }] : cast.map((subject) => ({ event, subject }));
  });
  report.changed(
    group.node,
    "Triggering entities that act are now named as actors, each in a group of its own.",
  );
  if (group.actors) patch.set(group.actors.node, { selectTriggeringEntities: false });
  if (roles.length === 0) return;
  patch.on(group.node, (element) =>
    roles.map(({ event, subject }, index) => {
      const own = mapChildren(element, (inner) => {
        if (inner.name === "Actors")
          return subject && !named.includes(subject) ? appended(inner, entityRef(subject)) : inner;
        return mapChildren(inner, (part) => (part.name === "Event" && part.id !== event.node ? [] : part));
      });
      const cast = subject === undefined ? own : triggeredBy(own, subject);
      // Only an event that is still the whole of the original keeps its identity.
      const isWhole = roles.filter((role) => role.event === event).length === 1;
      const name = index === 0 ? group.name : `${group.name} ${index + 1}`;
      return withAttributes(index === 0 && isWhole ? cast : copyElement(cast), { name });
    }),
  );
}
