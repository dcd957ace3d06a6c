import { freeName } from "../../scenario/edits/names";
import type { Entity } from "../../scenario/model/entity";
import {
  agentProfiles,
  choicesOf,
  named,
  namesOf,
  profilesOfType,
  vehicleProfiles,
} from "../../scenario/profiles/profileCatalog";
import { insertElement, setAttributes, withAttributes } from "../../xml/edit";
import { findElement, parentOf } from "../../xml/find";
import { copyElement, descendants, type NodeId, type XmlDocument, type XmlElement } from "../../xml/tree";
import { documentAt, editFile, editScenario, type Project } from "../project";
import { pathOfRole, resolveProject } from "../resolve";

// A change that is made for one entity must not reach another, so what they share is copied first.

type ProfilePart = "Driver" | "Vehicle";
type PartEdit = (catalog: XmlDocument, profile: XmlElement) => XmlDocument;

export function entityAt(project: Project, node: NodeId): Entity | undefined {
  return resolveProject(project).scenario.entities.find((entity) => entity.node === node);
}

export function editProfiles(project: Project, edit: (catalog: XmlDocument) => XmlDocument): Project {
  const path = pathOfRole(resolveProject(project), "profiles");
  return path === undefined ? project : editFile(project, path, edit);
}

/** A name that no agent, vehicle or driver profile has, so that a new trio can share it. */
export function freeProfileName(catalog: XmlDocument, wanted: string): string {
  const profiles = [
    ...agentProfiles(catalog),
    ...vehicleProfiles(catalog),
    ...profilesOfType(catalog, "Driver"),
  ];
  return freeName(new Set(namesOf(profiles)), wanted);
}

export function pickProfile(project: Project, entity: NodeId, name: string): Project {
  const reference = entityAt(project, entity)?.reference;
  if (!reference) return project;
  return editScenario(project, (scenario) => setAttributes(scenario, reference.node, { entryName: name }));
}

/** The other entities with the same agent profile. */
export function sharersOf(project: Project, { node, profile }: Entity): Entity[] {
  const { entities } = resolveProject(project).scenario;
  return entities.filter((other) => profile && other.node !== node && other.profile?.node === profile.node);
}

/** Edits the entity's agent profile, or a copy of it where other entities or background traffic use it too. */
export function editOwnAgent(project: Project, node: NodeId, edit: PartEdit): Project {
  const entity = entityAt(project, node);
  const catalog = documentAt(project, pathOfRole(resolveProject(project), "profiles") ?? "");
  const agent = entity?.profile && catalog && findElement(catalog, entity.profile.node);
  if (!entity || !catalog || !agent) return project;

  const isShared = sharersOf(project, entity).length > 0 || isInTraffic(catalog, agent);
  const own = isShared
    ? withCopy(catalog, agent, freeProfileName(catalog, entity.name))
    : { catalog, profile: agent };
  const edited = editProfiles(project, () => edit(own.catalog, own.profile));
  return isShared ? pickProfile(edited, node, own.profile.attributes.Name ?? "") : edited;
}

/** Edits each driver or vehicle profile that an agent profile may draw, or its copy where others draw it too. */
export function editOwnParts(
  catalog: XmlDocument,
  agent: NodeId,
  part: ProfilePart,
  edit: PartEdit,
): XmlDocument {
  const owner = findElement(catalog, agent);
  const others = agentProfiles(catalog).filter(({ id }) => id !== agent);
  const usedByOthers = new Set(namesOf(others.flatMap((other) => choicesOf(other, part))));
  return choicesOf(owner, part).reduce((edited, choice) => {
    const candidates = part === "Driver" ? profilesOfType(edited, "Driver") : vehicleProfiles(edited);
    const profile = named(candidates, choice.attributes.Name);
    if (!profile) return edited;
    if (!usedByOthers.has(choice.attributes.Name ?? "")) return edit(edited, profile);
    const Name = freeName(new Set(namesOf(candidates)), owner?.attributes.Name ?? part);
    const own = withCopy(edited, profile, Name);
    return edit(setAttributes(own.catalog, choice.id, { Name }), own.profile);
  }, catalog);
}

function isInTraffic(catalog: XmlDocument, agent: XmlElement): boolean {
  const names = profilesOfType(catalog, "TrafficGroup").flatMap((group) => descendants(group, "String"));
  return names.some(({ attributes }) => attributes.Value === agent.attributes.Name);
}

function withCopy(
  catalog: XmlDocument,
  original: XmlElement,
  Name: string,
): { catalog: XmlDocument; profile: XmlElement } {
  const profile = withAttributes(copyElement(original), { Name });
  const list = parentOf(catalog, original.id) ?? catalog.root;
  return { catalog: insertElement(catalog, list.id, profile), profile };
}
