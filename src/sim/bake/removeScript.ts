import { withElements } from "../../scenario/convert/rewrite";
import { removeWhenEmpty, type Translation } from "../../scenario/convert/translation";
import type { Action } from "../../scenario/model/action";
import type { ManeuverGroup } from "../../scenario/model/storyboard";
import { entityRef } from "../../scenario/tags/conditions";
import { movesActor } from "../standard/actions/domains";

/** Removes the actions that baking these entities replaces, and whatever is empty without them. */
export function removeScript(names: ReadonlySet<string>, translation: Translation): void {
  const { scenario, patch, to } = translation;
  for (const { node, entity = "", action } of scenario.storyboard.init.actions) {
    // In openPASS, a route also decides what an entity's conditions measure.
    const isKeptRoute = action.kind === "assignRoute" && scenario.target === "openpass" && to === "openpass";
    if (names.has(entity) ? movesActor(action) && !isKeptRoute : setsPresence(action, names))
      patch.remove(node);
  }
  for (const story of scenario.storyboard.stories) {
    for (const act of story.acts) {
      for (const group of act.groups) removeFromGroup(group, names, translation);
      removeWhenEmpty(translation, act, "ManeuverGroup");
    }
    removeWhenEmpty(translation, story, "Act");
  }
}

function setsPresence(action: Action, names: ReadonlySet<string>): boolean {
  return (action.kind === "addEntity" || action.kind === "deleteEntity") && names.has(action.entity);
}

function removeFromGroup(group: ManeuverGroup, names: ReadonlySet<string>, translation: Translation): void {
  const { scenario, patch, report } = translation;
  const isAll = scenario.entities.every(({ name }) => names.has(name));
  const { actors } = group;
  const others = actors?.names.filter((name) => !names.has(name)) ?? [];
  const isTakenOver = isAll || (others.length === 0 && !actors?.selectTriggeringEntities);
  const events = group.maneuvers.flatMap((maneuver) => maneuver.events);
  const movesSomeone = events.some(({ actions }) => actions.some(({ action }) => movesActor(action)));
  if (actors && !isTakenOver && movesSomeone && others.length < actors.names.length) {
    patch.on(actors.node, (element) => withElements(element, others.map(entityRef)));
  }

  for (const event of events) {
    const replaced = event.actions.filter(
      ({ action }) => (isTakenOver && movesActor(action)) || setsPresence(action, names),
    );
    for (const { node } of replaced) patch.remove(node);
    if (replaced.length > 0)
      report.changed(
        event.node,
        "Actions that moved a baked entity were removed: its trajectory holds their effect.",
      );
    removeWhenEmpty(translation, event, "Action");
  }
  for (const maneuver of group.maneuvers) removeWhenEmpty(translation, maneuver, "Event");
  removeWhenEmpty(translation, group, "Maneuver");
}
