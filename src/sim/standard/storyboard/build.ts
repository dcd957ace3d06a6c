import type { ElementType, Trigger } from "../../../scenario/model/condition";
import type { Act, Storyboard } from "../../../scenario/model/storyboard";
import { EventLog, roundTime } from "../../core/eventLog";
import type { Recorder } from "../../core/recorder";
import { WatchedTrigger } from "../triggers/watchedTrigger";
import type { World } from "../world";
import { StoryboardElement } from "./element";
import { allowedStarts, EventElement } from "./eventElement";
import type { Tasks } from "./tasks";

/** An act, with when it first started and when it was over. */
export interface ActRecord {
  readonly element: StoryboardElement;
  startedAt?: number;
  endedAt?: number;
}

export interface BuiltStoryboard {
  readonly root: StoryboardElement;
  readonly events: ReadonlyMap<EventLog, { readonly element: EventElement; readonly act: ActRecord }>;
}

export function buildStoryboard(
  storyboard: Storyboard,
  world: World,
  tasks: Tasks,
  recorder: Recorder,
): BuiltStoryboard {
  const root = new StoryboardElement("storyboard", "");
  const events = new Map<EventLog, { element: EventElement; act: ActRecord }>();
  const logs = recorder.events.values();
  // Conditions may refer to any element, so triggers are made once all elements exist.
  const triggers: { element: StoryboardElement; start?: Trigger; stop?: Trigger; log?: EventLog }[] = [];

  const addAct = (model: Act, story: StoryboardElement): void => {
    const act = recordOf(new StoryboardElement("act", model.name, story), world);
    let actLog: EventLog | undefined;
    for (const { name, maximumExecutionCount, maneuvers } of model.groups) {
      const group = new StoryboardElement("maneuverGroup", name, act.element);
      group.allowedStarts = allowedStarts(maximumExecutionCount);
      for (const { name, events: models } of maneuvers) {
        const maneuver = new StoryboardElement("maneuver", name, group);
        for (const { startTrigger } of models) {
          const log = logs.next().value;
          if (!log) return;
          const element = new EventElement(log, maneuver, act.element, world, tasks);
          events.set(log, { element, act });
          triggers.push({ element, start: startTrigger, log });
          // The act's trigger is logged like an event's, to explain the events that it holds back.
          actLog ??= new EventLog(log.placed, recorder);
        }
      }
    }
    triggers.push({ element: act.element, start: model.startTrigger, stop: model.stopTrigger, log: actLog });
  };
  for (const { name, acts } of storyboard.stories) {
    const story = new StoryboardElement("story", name, root);
    for (const act of acts) addAct(act, story);
  }
  triggers.push({ element: root, stop: storyboard.stopTrigger });

  const find = elementFinder(root);
  const watch = (trigger: Trigger | undefined, log?: EventLog): WatchedTrigger | undefined =>
    trigger?.groups.length ? new WatchedTrigger(trigger, world, find, log) : undefined;
  for (const { element, start, stop, log } of triggers) {
    element.startTrigger = watch(start, log);
    element.stopTrigger = watch(stop);
  }
  return { root, events };
}

function recordOf(element: StoryboardElement, world: World): ActRecord {
  const record: ActRecord = { element };
  element.watch(({ state }) => {
    if (state === "runningState") record.startedAt ??= roundTime(world.time);
    if (state === "completeState") record.endedAt ??= roundTime(world.time);
  });
  return record;
}

/** A name may be qualified by those above it, as in `Maneuver::Event`. The first match counts. */
function elementFinder(
  root: StoryboardElement,
): (type: ElementType, name: string) => StoryboardElement | undefined {
  const byName = new Map<string, StoryboardElement[]>();
  const visit = (element: StoryboardElement): void => {
    const key = `${element.type} ${element.name.split("::").at(-1)}`;
    byName.get(key)?.push(element);
    if (!byName.has(key)) byName.set(key, [element]);
    element.children.forEach(visit);
  };
  visit(root);
  return (type, name) =>
    byName.get(`${type} ${name.split("::").at(-1)}`)?.find(({ path }) => `::${path}`.endsWith(`::${name}`));
}
