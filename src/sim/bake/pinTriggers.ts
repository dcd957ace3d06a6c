import { Patch, withElements } from "../../scenario/convert/rewrite";
import { groupAt } from "../../scenario/convert/tags";
import type { Source } from "../../scenario/convert/translation";
import type { ElementStateTest, Trigger } from "../../scenario/model/condition";
import { eventsOf, type Storyboard } from "../../scenario/model/storyboard";

import type { XmlDocument } from "../../xml/tree";

/** Makes the triggers that wait for a part of the storyboard that `isGone` wait for their time in the preview. */
export function pinTriggers(
  { document, scenario, preview, report }: Source,
  isGone: (test: ElementStateTest) => boolean,
): XmlDocument {
  const patch = new Patch();
  const pin = (trigger: Trigger | undefined, time: number): void => {
    const tests = trigger?.groups.flatMap(({ conditions }) => conditions.map(({ test }) => test)) ?? [];
    if (!trigger || !tests.some((test) => test.kind === "elementState" && isGone(test))) return;
    report.changed(
      trigger.node,
      "Triggers that waited for a removed part now wait for the time that they fired at in the preview.",
    );
    patch.on(trigger.node, (element) => withElements(element, [groupAt(time)]));
  };

  const { storyboard } = scenario;
  const firings = eventsOf(storyboard).map(({ act, event }) => ({
    act,
    event,
    time: preview.firingsOf(event.node)[0] ?? Infinity,
  }));
  for (const { event, time } of firings) pin(event.startTrigger, time);
  for (const act of storyboard.stories.flatMap(({ acts }) => acts)) {
    pin(
      act.startTrigger,
      Math.min(...firings.filter((firing) => firing.act === act).map(({ time }) => time)),
    );
  }
  pin(storyboard.stopTrigger, preview.duration);
  return patch.applyTo(document);
}

/** Tells whether a condition names an element that `before` has and `after` lacks. */
export function removedBetween(before: Storyboard, after: Storyboard): (test: ElementStateTest) => boolean {
  const [had, has] = [namesIn(before), namesIn(after)];
  return ({ elementType, element }) => {
    const key = `${elementType} ${element.split("::").at(-1)}`;
    return had.has(key) && !has.has(key);
  };
}

function namesIn(storyboard: Storyboard): Set<string> {
  return new Set(
    eventsOf(storyboard).flatMap(({ story, act, group, maneuver, event }) => [
      ...Object.entries({ story, act, maneuverGroup: group, maneuver, event }).map(
        ([type, { name }]) => `${type} ${name}`,
      ),
      ...event.actions.map(({ name }) => `action ${name}`),
    ]),
  );
}
