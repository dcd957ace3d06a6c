import { withAttributes } from "../../../xml/edit";
import { findElement } from "../../../xml/find";
import { child, children, descendants, type XmlDocument, type XmlElement } from "../../../xml/tree";
import type { Entity } from "../../model/entity";

import { eventsOf } from "../../model/storyboard";
import { assignedValues, openIsolatedEntry } from "../../read/catalogs";
import { SCHEMA_VERSION_PARAMETER } from "../../read/dialect";
import { rootReader } from "../../read/readScenario";
import type { ScenarioSources } from "../../read/sources";
import { literalCopy } from "../inline";
import { mapChildren, Patch, renamed, withElements } from "../rewrite";
import { justBefore } from "../tags";
import { attributesOf, type Source, type Translation } from "../translation";
import { translateInit } from "./init";
import { translateStories } from "./stories";

/** Says in the standard's terms what an openPASS scenario does "as written". `toVersion` then makes it valid. */
export function fromOpenPass(source: Source, sources: ScenarioSources): XmlDocument {
  const translation = { ...source, patch: new Patch() };
  translateHeader(translation);
  for (const entity of source.scenario.entities) resolveProfile(entity, sources, translation);
  translateInit(translation);
  translateStories(translation);
  translateStop(translation);
  mendGuideSpellings(translation);
  return translation.patch.applyTo(source.document);
}

function translateHeader({ document, scenario, patch, report }: Translation): void {
  const declared = new Set<string>();
  for (const { node, name, type } of scenario.parameters) {
    if (name === SCHEMA_VERSION_PARAMETER)
      report.changed(node, `${name} was removed, since it marks a file for openPASS.`);
    if (name === SCHEMA_VERSION_PARAMETER || declared.has(name)) patch.remove(node);
    else if (type === "bool") patch.set(node, { parameterType: "boolean" });
    declared.add(name);
  }
  const own = child(document.root, "ParameterDeclarations");
  for (const list of descendants(document.root, "ParameterDeclarations")) {
    if (list === own || children(list).length === 0) continue;
    report.lost(list.id, "Parameters declared inside a story were removed, since openPASS ignores them.");
    patch.remove(list.id);
  }
  const locations = child(document.root, "CatalogLocations");
  if (locations) patch.on(locations.id, (element) => withElements(element, []));
  if (scenario.surroundings?.hasBackgroundTraffic) {
    report.lost(
      scenario.node,
      "Background traffic is set in openPASS's configuration, and has no place in the scenario.",
    );
  }
}

function resolveProfile(entity: Entity, sources: ScenarioSources, translation: Translation): void {
  const { document, patch, report } = translation;
  const { reference, profile, model } = entity;
  const [entry] = sources.catalogs.flatMap(
    (catalog) => (model.node && findElement(catalog.document, model.node)) ?? [],
  );
  if (!reference || !profile || !entry) return;
  const copy = literalCopy(openIsolatedEntry(entry, rootReader(document).context, assignedValues(reference)));
  patch.replace(reference.node, withRoomToPerform(copy, entity, translation));
  report.changed(entity.node, `${entity.name}'s profile ${profile.name} is now its model ${model.name}.`);
  report.lost(
    entity.node,
    "Drivers, sensors and components belong to openPASS's profiles, and have no standard form.",
  );
  if (profile.vehicles.length > 1)
    report.lost(entity.node, "Of a profile's several vehicles, only the first is kept.");
}

/** openPASS ignores a vehicle's Performance, but the standard holds every speed change to it. */
function withRoomToPerform(
  model: XmlElement,
  entity: Entity,
  { scenario, preview, report }: Translation,
): XmlElement {
  const { performance } = entity.model;
  if (!performance) return model;
  const speeds = preview
    .samplesOf(entity.name, 0, preview.duration, preview.step)
    .map(({ speed }) => Math.abs(speed));
  const rates = eventsOf(scenario.storyboard).flatMap(({ event }) => {
    const action = event.actions[0]?.action;
    const isOwn =
      action && preview.performancesOf(action.node).some((performed) => performed.entity === entity.name);
    return isOwn && action.kind === "speed" && action.dynamics.shape === "linear"
      ? Math.abs(action.dynamics.value)
      : [];
  });
  const needs = { maxSpeed: speeds, maxAcceleration: rates, maxDeceleration: rates };
  const raised = (["maxSpeed", "maxAcceleration", "maxDeceleration"] as const).flatMap((limit) => {
    const needed = needs[limit].reduce((most, value) => Math.max(most, value), 0);
    return needed > performance[limit] ? [[limit, Math.ceil(needed)] as const] : [];
  });
  if (raised.length === 0) return model;
  report.changed(entity.node, `${entity.name}'s performance was raised to what its actions ask for.`);
  return mapChildren(model, (inner) =>
    inner.name === "Performance" ? withAttributes(inner, Object.fromEntries(raised)) : inner,
  );
}

/** openPASS reads only the first condition, and its last sample is the end time itself. */
function translateStop(translation: Translation): void {
  const { to, scenario, patch, report } = translation;
  const [first, ...others] =
    scenario.storyboard.stopTrigger?.groups.flatMap(({ conditions }) => conditions) ?? [];
  for (const { node } of others) {
    report.lost(node, "Stop conditions after the first were removed, since openPASS ignores them.");
    patch.remove(node);
  }
  if (first?.test.kind !== "time") return;
  const isParameter = attributesOf(translation, first.test).value?.startsWith("$");
  if (to === "1.0" && isParameter) return;
  patch.set(first.node, { conditionEdge: "none" });
  patch.set(
    first.test.node,
    to === "1.0" ? { value: justBefore(first.test.value) } : { rule: "greaterOrEqual" },
  );
  report.changed(first.node, "The stop trigger now holds at the end time itself, where openPASS's run ends.");
}

/** The openPASS guide's own examples use forms that no schema has. */
function mendGuideSpellings({ document, patch }: Translation): void {
  for (const action of descendants(document.root, "Action")) {
    const [wrapper, routing] = [child(action, "Private"), child(action, "Private", "Routing")];
    if (wrapper) patch.on(wrapper.id, (element) => renamed(element, "PrivateAction"));
    if (routing) patch.on(routing.id, (element) => renamed(element, "RoutingAction"));
  }
  for (const { id, attributes } of descendants(document.root, "SpeedActionDynamics")) {
    if (attributes.rate === undefined) continue;
    patch.set(id, { rate: undefined, value: attributes.value ?? attributes.rate, dynamicsDimension: "rate" });
  }
}
