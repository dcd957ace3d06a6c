import { type ModelName, PEDESTRIANS, VEHICLES } from "../../project/builtIn/models";
import { definitionTag } from "../../project/plan";
import { giveNewProfile, setDriverValues, setFollower } from "../../project/profiles/edits";
import { editProfiles, entityAt } from "../../project/profiles/ownProfile";
import { editScenario, type Project } from "../../project/project";
import { resolveProject } from "../../project/resolve";
import { replaceWith } from "../../scenario/edits/children";
import type { Entity } from "../../scenario/model/entity";
import { DRIVER_KEYS } from "../../scenario/profiles/driver";
import {
  agentProfiles,
  choicesOf,
  named,
  namesOf,
  profilesOfType,
  vehicleProfiles,
} from "../../scenario/profiles/profileCatalog";
import { removeElements } from "../../xml/edit";
import type { NodeId, XmlDocument, XmlElement } from "../../xml/tree";

// An openPASS entity's model and driver lie in the profiles catalog, so copying and deleting reach there too.

/**
 * Where a pasted entity does not find its original's profile, it gets one with the same first model, driver
 * and follower. In a standard scenario it holds the model itself.
 */
export function withProfileOf(project: Project, node: NodeId, { profile, model }: Entity): Project {
  const pasted = entityAt(project, node);
  if (!profile || !pasted?.reference || pasted.profile?.node === profile.node) return project;

  const { scenario } = resolveProject(project);
  if (scenario.target === "standard") {
    const definition = isBuiltIn(model.name) && definitionTag(scenario, model.name, "");
    const place = pasted.reference.node;
    return definition
      ? editScenario(project, (document) => replaceWith(document, place, definition).document)
      : project;
  }
  const driver = profile.drivers[0]?.value;
  const values = driver ? Object.fromEntries(DRIVER_KEYS.map(([field]) => [field, driver[field]])) : {};
  const driven = setDriverValues(giveNewProfile(project, node, model.name), node, values);
  return setFollower(driven, node, profile.vehicles[0]?.value.follower);
}

/**
 * Removes the profiles that a deletion left without an entity. Those that the catalog had when it was
 * `opened` stay, since other scenarios may use them.
 */
export function withoutOrphanedProfiles(opened: Project, before: Project, after: Project): Project {
  const inUse = new Set(profileNamesIn(after));
  const orphans = new Set(profileNamesIn(before).filter((name) => !inUse.has(name)));
  const original = resolveProject(opened).sources.profiles;
  if (orphans.size === 0 || !original) return after;
  return editProfiles(after, (catalog) => {
    const doomed = [...orphans].flatMap((name) => addedSince(original, catalog, agentProfiles, name));
    const kept = agentProfiles(catalog).filter((agent) => !doomed.includes(agent));
    const parts = (["Driver", "Vehicle"] as const).flatMap((part) => {
      const drawnBy = (agents: XmlElement[]): string[] =>
        namesOf(agents.flatMap((agent) => choicesOf(agent, part)));
      const needed = new Set(drawnBy(kept));
      return drawnBy(doomed)
        .filter((name) => !needed.has(name))
        .flatMap((name) => addedSince(original, catalog, PROFILES_OF[part], name));
    });
    return removeElements(catalog, new Set([...doomed, ...parts].map(({ id }) => id)));
  });
}

type ProfileList = (catalog: XmlDocument) => readonly XmlElement[];

const PROFILES_OF: Readonly<Record<"Driver" | "Vehicle", ProfileList>> = {
  Driver: (catalog) => profilesOfType(catalog, "Driver"),
  Vehicle: vehicleProfiles,
};

function addedSince(
  original: XmlDocument,
  catalog: XmlDocument,
  list: ProfileList,
  name: string,
): XmlElement[] {
  const profile = named(list(catalog), name);
  return profile && !named(list(original), name) ? [profile] : [];
}

function profileNamesIn(project: Project): string[] {
  return resolveProject(project).scenario.entities.flatMap(({ profile }) => profile?.name ?? []);
}

function isBuiltIn(model: string): model is ModelName {
  return Object.hasOwn(VEHICLES, model) || Object.hasOwn(PEDESTRIANS, model);
}
