import { setFollower } from "../../../project/profiles/edits";
import type { Action, CustomCommandAction, DeleteEntityAction } from "../../../scenario/model/action";
import type { Entity, Equipment } from "../../../scenario/model/entity";
import type { Scenario } from "../../../scenario/model/scenario";
import type { PlacedEvent } from "../../../scenario/model/storyboard";
import { HAND_BACK } from "../../../scenario/profiles/driver";
import { addChild } from "../../../scenario/edits/children";
import { entityRef } from "../../../scenario/tags/conditions";
import { listOf } from "../../../support/wording";
import { findElement } from "../../../xml/find";
import { tag } from "../../../xml/tag";
import { child, type NodeId } from "../../../xml/tree";
import { editFix, setFix } from "../../fixes";
import { type Fix, type Problem, warning } from "../../problem";
import { possibleActors } from "./events";

/** Actions that openPASS accepts and logs, but that do not do what they say. */
export function actionEffectProblems(scenario: Scenario, events: readonly PlacedEvent[]): Problem[] {
  const byName = new Map(scenario.entities.map((entity) => [entity.name, entity]));
  return events.flatMap((placed) => {
    const action = placed.event.actions[0]?.action;
    if (!action || action.kind === "unreadable" || keywordOf(action) === "NoOperation") return [];
    const names = possibleActors(placed, scenario);
    if (names.length === 0) return [withoutActors(placed, action, scenario)];
    if (action.kind === "deleteEntity") return deletionProblems(action, names);
    return effectProblems(
      action,
      names.flatMap((name) => byName.get(name) ?? []),
    );
  });
}

function effectProblems(action: Action, actors: readonly Entity[]): Problem[] {
  if (action.kind === "customCommand" && keywordOf(action) === "SetComponentState")
    return componentProblems(action, actors);
  const deaf = actors.filter((actor) => mayDraw(actor, (vehicle) => !hasModelUnit(vehicle)));
  if (action.kind === "laneChange" || action.kind === "followTrajectory") {
    return followerProblems(
      action,
      deaf.filter((actor) => mayDraw(actor, ({ follower }) => !follower)),
    );
  }
  if (deaf.length === 0) return [];
  const who = namesOf(deaf);
  const bake = deaf.map(({ name }) => name);
  switch (action.kind) {
    case "speed": {
      const message = `openPASS's driver ignores speed actions, so ${who} will not change speed. Export the previewed motion as a trajectory instead.`;
      return [warning(action.node, "speed-action-ignored", message, { bake })];
    }
    case "acquirePosition": {
      const message = `openPASS's driver ignores this destination, so ${who} will not head for it. Set a route at the start, or export the previewed motion as a trajectory.`;
      return [warning(action.node, "destination-ignored", message, { bake })];
    }
    case "customCommand": {
      const message = `openPASS passes commands only to FMUs, and there is none in ${who}, so this one is logged and does nothing. Use NoOperation for a mere marker.`;
      return [warning(action.node, "command-ignored", message)];
    }
    default:
      return [];
  }
}

function followerProblems({ node }: Action, lacking: readonly Entity[]): Problem[] {
  if (lacking.length === 0) return [];
  const fix: Fix = {
    label: "Add the follower",
    apply: (project) =>
      lacking.reduce((edited, entity) => setFollower(edited, entity.node, HAND_BACK), project),
  };
  const message =
    lacking.length === 1
      ? `${namesOf(lacking)}'s profile has no trajectory follower, so openPASS will not move it.`
      : `The profiles of ${namesOf(lacking)} have no trajectory follower, so openPASS will not move them.`;
  return [warning(node, "follower-missing", message, { fixes: [fix] })];
}

function componentProblems({ node, command }: CustomCommandAction, actors: readonly Entity[]): Problem[] {
  const [, component, state] = command.trim().split(" ");
  const lacking = actors.filter((actor) =>
    mayDraw(actor, ({ otherComponents }) => !otherComponents.includes(component ?? "")),
  );
  if (!state || lacking.length === 0) return [];
  const message = `openPASS cannot switch ${component} in ${namesOf(lacking)}, so this command does nothing. Only assistance systems in the profile can be switched; the trajectory follower starts by itself.`;
  return [warning(node, "command-ignored", message)];
}

function deletionProblems({ node, entity }: DeleteEntityAction, actors: readonly string[]): Problem[] {
  if (entity === "" || (actors.length === 1 && actors[0] === entity)) return [];
  const [only] = actors.length === 1 ? actors : [];
  const message = `openPASS removes the event's actors (${shortList(actors)}), whichever entity this action names (${entity}). Make the one to remove the only actor.`;
  const fix = only !== undefined && setFix(`Name ${only} here`, node, { entityRef: only });
  return [warning(node, "deletes-actors", message, { attribute: "entityRef", fixes: [fix] })];
}

function withoutActors({ group }: PlacedEvent, action: Action, { entities }: Scenario): Problem {
  const named =
    action.kind === "deleteEntity" ? entities.filter(({ name }) => name === action.entity) : entities;
  const fixes = named.length <= 3 ? named.map(({ name }) => addActorFix(group.node, name)) : [];
  return warning(
    action.node,
    "no-actors",
    "This event has no actors, so openPASS logs it and nothing happens. Choose who acts.",
    { fixes },
  );
}

function addActorFix(group: NodeId, name: string): Fix {
  return editFix(`Let ${name} act`, (xml) => {
    const actors = child(findElement(xml, group), "Actors");
    if (child(actors, "EntityRef")) return xml;
    const addition = actors
      ? entityRef(name)
      : tag("Actors", { selectTriggeringEntities: false }, entityRef(name));
    return addChild(xml, actors?.id ?? group, addition).document;
  });
}

function keywordOf(action: Action): string | undefined {
  return action.kind === "customCommand" ? action.command.trim().split(" ")[0] : undefined;
}

function mayDraw({ profile }: Entity, matches: (vehicle: Equipment) => boolean): boolean {
  return profile?.vehicles.some(({ value }) => matches(value)) ?? false;
}

/** An FMU receives every action, and decides for itself what to do. */
function hasModelUnit({ otherComponents }: Equipment): boolean {
  return otherComponents.some((component) => /fmu/i.test(component));
}

function namesOf(entities: readonly Entity[]): string {
  return shortList(entities.map(({ name }) => name));
}

function shortList(names: readonly string[]): string {
  return listOf(names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} others`] : names);
}
