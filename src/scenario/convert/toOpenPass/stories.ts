import { withAttributes } from "../../../xml/edit";
import { child, children, copyElement, type XmlElement } from "../../../xml/tree";
import type { Act, ManeuverGroup, StoryEvent } from "../../model/storyboard";
import { afterTime, entityRef, fromTheStart, trigger } from "../../tags/conditions";
import { mapChildren, withElements } from "../rewrite";
import { removeWhenEmpty, type Translation } from "../translation";
import { isInert, reportInert, translateAction } from "./actions";
import { startTimeOf, translateCondition } from "./conditions";

export function translateStories(translation: Translation): void {
  for (const story of translation.scenario.storyboard.stories) {
    for (const act of story.acts) {
      const notBefore = translateActTriggers(act, translation);
      for (const group of act.groups) translateGroup(group, notBefore, translation);
      removeWhenEmpty(translation, act, "ManeuverGroup");
    }
    removeWhenEmpty(translation, story, "Act");
  }
}

/** openPASS ignores an act's triggers. Returns the time that its events must wait for instead, if any. */
function translateActTriggers(
  { name, startTrigger, stopTrigger }: Act,
  { patch, report }: Translation,
): number | undefined {
  if (stopTrigger?.groups.length)
    report.lost(stopTrigger.node, `openPASS ignores the stop trigger of the act "${name}".`);
  if (stopTrigger) patch.remove(stopTrigger.node);
  const [only, another] = startTrigger?.groups.flatMap(({ conditions }) => conditions) ?? [];
  if (!startTrigger || !only) return undefined;
  const time = another ? undefined : startTimeOf(only);
  if (time === undefined) {
    report.lost(
      startTrigger.node,
      `openPASS ignores the start trigger of the act "${name}", so its events are awaited from the start.`,
    );
  } else if (time > 0) {
    report.changed(startTrigger.node, "An act's start time is now a condition of each of its events.");
  }
  patch.replace(startTrigger.node, trigger("StartTrigger", [fromTheStart()]));
  return time !== undefined && time > 0 ? time : undefined;
}

function translateGroup(group: ManeuverGroup, notBefore: number | undefined, translation: Translation): void {
  const { patch, report } = translation;
  const events = group.maneuvers.flatMap((maneuver) => maneuver.events);
  for (const event of events) translateEvent(event, notBefore, translation);
  for (const maneuver of group.maneuvers) removeWhenEmpty(translation, maneuver, "Event");
  if (
    group.maximumExecutionCount !== 1 ||
    events.some(({ maximumExecutionCount }) => maximumExecutionCount !== 1)
  ) {
    report.lost(
      group.node,
      "Execution counts are now 1, since openPASS would use them up on consecutive steps.",
    );
  }
  patch.set(group.node, { maximumExecutionCount: 1 });
  castDeleted(group, events, translation);
  patch.on(group.node, (element) => {
    const copies = onePerChild(element, "Maneuver");
    if (copies.length > 1)
      report.changed(
        group.node,
        "Each maneuver now has a group of its own, since openPASS reads only the first.",
      );
    return copies;
  });
}

/** openPASS removes the actors, whichever entity the action names. */
function castDeleted(
  { node, actors }: ManeuverGroup,
  events: readonly StoryEvent[],
  { patch, report }: Translation,
): void {
  const actions = events
    .flatMap((event) => event.actions.map(({ action }) => action))
    .filter((action) => !isInert(action));
  const [first] = actions;
  if (!actors || first?.kind !== "deleteEntity") return;
  if (!actions.every((action) => action.kind === "deleteEntity" && action.entity === first.entity)) return;
  if (actors.names.join() === first.entity) return;
  report.changed(node, `${first.entity} is now the actor of the event that removes it, as openPASS needs.`);
  patch.on(actors.node, (element) => withElements(element, [entityRef(first.entity)]));
}

function translateEvent(event: StoryEvent, notBefore: number | undefined, translation: Translation): void {
  const { patch, report } = translation;
  const { node, actions, startTrigger } = event;
  for (const own of actions) {
    if (!isInert(own.action)) translateAction(own, translation);
    else {
      reportInert(own.action, translation);
      patch.remove(own.node);
    }
  }
  if (actions.every(({ action }) => isInert(action))) return patch.remove(node);

  if (event.priority === "skip") report.lost(node, 'openPASS ignores the priority "skip".');
  patch.set(node, { priority: "parallel", maximumExecutionCount: undefined });
  const wait = notBefore === undefined ? undefined : afterTime(notBefore, "Act start");
  for (const group of startTrigger?.groups ?? []) {
    for (const condition of group.conditions) translateCondition(condition, translation);
    if (wait) patch.append(group.node, wait);
  }
  if (!startTrigger?.groups.length) {
    if (startTrigger) patch.remove(startTrigger.node);
    patch.append(node, trigger("StartTrigger", [wait ?? fromTheStart()]));
  }
  patch.on(node, (element) => {
    const copies = onePerChild(element, "Action").flatMap(onePerConditionGroup);
    if (copies.length > 1)
      report.changed(
        node,
        "Events with several actions or alternatives were split, since openPASS reads only the first.",
      );
    return copies.map((copy, index) =>
      withAttributes(copy, index === 0 ? {} : { name: `${event.name} ${index + 1}` }),
    );
  });
}

/** One copy of the element for each child called `name`, holding only that one. */
function onePerChild(element: XmlElement, name: string): XmlElement[] {
  return children(element, name).map((own, index) => {
    const narrowed = mapChildren(element, (inner) => (inner.name === name && inner !== own ? [] : inner));
    const title = element.attributes.name && `${element.attributes.name} ${index + 1}`;
    return index === 0 ? narrowed : withAttributes(copyElement(narrowed), { name: title });
  });
}

function onePerConditionGroup(event: XmlElement): XmlElement[] {
  const start = child(event, "StartTrigger");
  return (start ? onePerChild(start, "ConditionGroup") : []).map((narrowed, index) => {
    const own = mapChildren(event, (inner) => (inner === start ? narrowed : inner));
    return index === 0 ? own : copyElement(own);
  });
}
