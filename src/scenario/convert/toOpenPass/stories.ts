import { withAttributes } from "../../../xml/edit";
import { nest, type Tag } from "../../../xml/tag";
import { children, copyElement, type XmlElement } from "../../../xml/tree";
import type { Act, ManeuverGroup, StoryEvent } from "../../model/storyboard";
import { afterTime, entityRef, fromTheStart, trigger } from "../../tags/conditions";
import { mapChildren, withElements } from "../rewrite";
import { groupAt } from "../tags";
import { removeWhenEmpty, type Translation } from "../translation";
import { isInert, reportInert, translateAction } from "./actions";
import { isGroupExpressible, startTimeOf, translateCondition } from "./conditions";

/** In seconds, where the act waits for a time alone. */
type ActStart = number | "untimed";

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

/** openPASS ignores an act's triggers. Returns the time that its events must wait for instead. */
function translateActTriggers(
  { name, startTrigger, stopTrigger }: Act,
  { patch, report }: Translation,
): ActStart {
  if (stopTrigger?.groups.length)
    report.lost(stopTrigger.node, `openPASS ignores the stop trigger of the act "${name}".`);
  if (stopTrigger) patch.remove(stopTrigger.node);
  const [only, another] = startTrigger?.groups.flatMap(({ conditions }) => conditions) ?? [];
  if (!startTrigger || !only) return 0;
  const time = (another ? undefined : startTimeOf(only)) ?? "untimed";
  if (time !== "untimed" && time < 0) return 0;
  report.changed(startTrigger.node, "Acts now start at once, and their events wait instead.");
  patch.replace(startTrigger.node, trigger("StartTrigger", [fromTheStart()]));
  return time;
}

function translateGroup(group: ManeuverGroup, notBefore: ActStart, translation: Translation): void {
  const { patch, report } = translation;
  const events = group.maneuvers.flatMap((maneuver) => maneuver.events);
  for (const event of events) translateEvent(event, notBefore, translation);
  for (const maneuver of group.maneuvers) {
    if (maneuver.events.length > 1 && maneuver.events.some(({ priority }) => priority === "override")) {
      report.lost(maneuver.node, "In openPASS, an event never overrides the other events of its maneuver.");
    }
    removeWhenEmpty(translation, maneuver, "Event");
  }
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

function translateEvent(event: StoryEvent, notBefore: ActStart, translation: Translation): void {
  const { patch, report } = translation;
  const { node, actions } = event;
  for (const own of actions) {
    if (!isInert(own.action)) translateAction(own, translation);
    else {
      reportInert(own.action, translation);
      patch.remove(own.node);
    }
  }
  if (actions.every(({ action }) => isInert(action))) return patch.remove(node);

  patch.set(node, { priority: "parallel", maximumExecutionCount: undefined });
  translateTrigger(event, notBefore, translation);
  patch.on(node, (element) => {
    const copies = onePerChild(element, "Action");
    if (copies.length > 1)
      report.changed(node, "Each action now has an event of its own, since openPASS reads only the first.");
    return copies;
  });
}

/**
 * A trigger that openPASS cannot evaluate becomes the time at which it fired. So do alternatives: as events
 * of their own, each would perform the action.
 */
function translateTrigger(
  { node, name, priority, startTrigger }: StoryEvent,
  notBefore: ActStart,
  translation: Translation,
): void {
  const { preview, patch, report } = translation;
  const groups = startTrigger?.groups ?? [];
  const [time = Infinity] = preview.firingsOf(node);
  const replaceBy = (group: Tag): void => {
    if (startTrigger) patch.on(startTrigger.node, (element) => withElements(element, [group]));
    else patch.append(node, nest("StartTrigger", group));
  };
  if (
    notBefore === "untimed" ||
    priority === "skip" ||
    groups.length > 1 ||
    !groups.every((group) => isGroupExpressible(group, time !== Infinity))
  ) {
    const outcome = time === Infinity ? "never fires" : `fires at ${time} s`;
    report.lost(
      node,
      `openPASS cannot wait for what "${name}" waits for, so it now ${outcome}, as in the preview.`,
    );
    return replaceBy(groupAt(time));
  }
  const wait = notBefore > 0 ? afterTime(notBefore, "Act start") : undefined;
  if (groups.length === 0) replaceBy(nest("ConditionGroup", wait ?? fromTheStart()));
  for (const group of groups) {
    for (const condition of group.conditions) translateCondition(condition, translation);
    if (wait) patch.append(group.node, wait);
  }
}

/** One copy of the element for each child called `name`, holding only that one. */
function onePerChild(element: XmlElement, name: string): XmlElement[] {
  return children(element, name).map((own, index) => {
    const narrowed = mapChildren(element, (inner) => (inner.name === name && inner !== own ? [] : inner));
    const title = element.attributes.name && `${element.attributes.name} ${index + 1}`;
    return index === 0 ? narrowed : withAttributes(copyElement(narrowed), { name: title });
  });
}
