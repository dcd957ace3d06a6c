import { readAction } from "../kinds/actions";
import { readTest } from "../kinds/conditions";
import type { Condition, Trigger, TriggeringEntities } from "../model/condition";
import type {
  Act,
  Actors,
  Init,
  InitAction,
  Maneuver,
  ManeuverGroup,
  Named,
  Story,
  Storyboard,
  StoryEvent,
} from "../model/storyboard";
import { openEntry, readReference } from "./catalogs";
import { withLocalParameters } from "./declarations";
import { rememberedReader, type ElementReader } from "./elementReader";

export const readStoryboard = rememberedReader((storyboard): Storyboard => {
  const init = storyboard.child("Init");
  return {
    node: storyboard.node,
    init: init ? readInit(init) : { node: storyboard.node, actions: [], blocks: [] },
    stories: storyboard.children("Story").map(readStory),
    stopTrigger: triggerOf(storyboard, "StopTrigger"),
  };
});

const readInit = rememberedReader((init): Init => {
  const entries = init.child("Actions")?.children() ?? [];
  return {
    node: init.node,
    actions: entries.flatMap(readInitActions),
    blocks: entries
      .filter(({ name }) => name === "Private")
      .map((block) => ({ node: block.node, entity: block.text("entityRef") })),
  };
});

const readInitActions = rememberedReader((entry): InitAction[] => {
  if (entry.name === "GlobalAction" || entry.name === "UserDefinedAction") {
    return [{ node: entry.node, action: readAction(entry) }];
  }
  if (entry.name !== "Private") return [];
  const entity = entry.text("entityRef");
  return entry
    .children("PrivateAction")
    .map((action) => ({ node: action.node, entity, action: readAction(action) }));
});

/** openPASS takes the names of stories, acts, groups and maneuvers as they are written. */
function named(part: ElementReader): Named {
  return {
    node: part.node,
    name: part.isOpenPass ? (part.element.attributes.name ?? "") : part.text("name", ""),
  };
}

const readStory = rememberedReader((outside): Story => {
  const story = withLocalParameters(outside);
  return { ...named(story), acts: story.children("Act").map(readAct) };
});

const readAct = rememberedReader((act): Act => ({
  ...named(act),
  groups: act.children("ManeuverGroup").map(readGroup),
  startTrigger: triggerOf(act, "StartTrigger"),
  stopTrigger: triggerOf(act, "StopTrigger"),
}));

const readGroup = rememberedReader((group): ManeuverGroup => {
  const actors = group.child("Actors");
  return {
    ...named(group),
    maximumExecutionCount: group.integer("maximumExecutionCount", 1),
    actors: actors && readActors(actors),
    maneuvers: group.children().flatMap((entry) => {
      if (entry.name === "Maneuver") return [readManeuver(entry)];
      return entry.name === "CatalogReference" && !entry.isOpenPass ? [readCatalogManeuver(entry)] : [];
    }),
  };
});

function readActors(actors: ElementReader): Actors {
  return {
    node: actors.node,
    names: entityNames(actors),
    selectTriggeringEntities: actors.flag("selectTriggeringEntities", false),
  };
}

export function entityNames(list: ElementReader): string[] {
  return list.children("EntityRef").map((reference) => reference.text("entityRef"));
}

const readManeuver = rememberedReader((outside): Maneuver => {
  const maneuver = withLocalParameters(outside);
  return { ...named(maneuver), events: maneuver.children("Event").map(readInlineEvent) };
});

/** Its events are read anew for each reference, so that no two places share one object. */
function readCatalogManeuver(owner: ElementReader): Maneuver {
  const reference = readReference(owner);
  const maneuver = openEntry(owner, reference, ["Maneuver"]);
  if (!maneuver) return { node: owner.node, name: reference.entry, reference, events: [] };
  return { ...named(maneuver), reference, events: maneuver.children("Event").map(readEvent) };
}

function readEvent(event: ElementReader): StoryEvent {
  const priority = event.choice("priority", ["override", "overwrite", "skip", "parallel"], "override");
  return {
    node: event.node,
    name: event.text("name", ""),
    priority: priority === "overwrite" ? "override" : priority,
    maximumExecutionCount: event.integer("maximumExecutionCount", 1),
    actions: event.children("Action").map((action) => ({ ...named(action), action: readAction(action) })),
    startTrigger: triggerOf(event, "StartTrigger"),
  };
}

const readInlineEvent = rememberedReader(readEvent);

function triggerOf(owner: ElementReader, name: "StartTrigger" | "StopTrigger"): Trigger | undefined {
  const trigger = owner.child(name);
  return (
    trigger && {
      node: trigger.node,
      groups: trigger
        .children("ConditionGroup")
        .map((group) => ({ node: group.node, conditions: group.children("Condition").map(readCondition) })),
    }
  );
}

function readCondition(condition: ElementReader): Condition {
  const byEntity = condition.child("ByEntityCondition");
  return {
    ...named(condition),
    delay: condition.number("delay", 0),
    edge: condition.choice("conditionEdge", ["none", "rising", "falling", "risingOrFalling"], "none"),
    triggering: byEntity && readTriggering(byEntity.required("TriggeringEntities")),
    test: readTest(condition),
  };
}

function readTriggering(triggering: ElementReader): TriggeringEntities {
  return {
    node: triggering.node,
    rule: triggering.choice("triggeringEntitiesRule", ["any", "all"], "any"),
    names: entityNames(triggering),
  };
}
