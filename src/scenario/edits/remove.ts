import { lookupTable } from "../../support/lookupTable";
import { removeElement, removeElements } from "../../xml/edit";
import { findElement, parentOf, pathTo } from "../../xml/find";
import { child, children, descendants, type NodeId, type XmlDocument, type XmlElement } from "../../xml/tree";
import { idleStory } from "../tags/storyboard";
import { addAt } from "./children";
import { initBlocksOf } from "./entities";
import { isIdle } from "./events";
import { inlineParameter } from "./parameters";
import { type Reference, referencesTo } from "./references";

/** The schema forbids these to be empty, so they go with their last child. */
const NEEDS_CHILD = lookupTable({
  ConditionGroup: "Condition",
  Private: "PrivateAction",
  Maneuver: "Event",
  Act: "ManeuverGroup",
  Story: "Act",
});

/** Deletes elements with all that is theirs alone. What depends on them stays; see `dependentsOf`. */
export function deleteParts(document: XmlDocument, ids: readonly NodeId[]): XmlDocument {
  const remaining = ids.reduce(deletePart, document);
  const hasStory = ({ root }: XmlDocument): boolean => child(root, "Storyboard", "Story") !== undefined;
  const needsStory = Number(child(document.root, "FileHeader")?.attributes.revMinor ?? 0) <= 1;
  return needsStory && hasStory(document) && !hasStory(remaining)
    ? addAt(remaining, ["Storyboard"], idleStory()).document
    : remaining;
}

/** The events, groups, start actions and conditions that would break, or lose their only actor, without these elements. */
export function dependentsOf(document: XmlDocument, ids: readonly NodeId[]): XmlElement[] {
  // A container that goes with its last child may be referred to as well.
  const remaining = deleteParts(document, ids);
  const doomed = ids.flatMap(
    (id) => pathTo(document, id).find((outer) => !findElement(remaining, outer.id)) ?? [],
  );
  const gone = new Set(doomed.flatMap((element) => [element.id, ...ownInitBlocks(document, element)]));
  const dependents = doomed
    .flatMap((element) => [element, ...descendants(element)])
    .filter(({ name, attributes }) => attributes.name && name !== "ParameterDeclaration")
    .flatMap(({ id }) => referencesTo(document, id))
    .flatMap((reference) => throughParameter(document, reference))
    .filter((reference) => !isDispensable(document, reference))
    .map(({ element }) => pathTo(document, element.id))
    .filter((path) => !path.some(({ id }) => gone.has(id)))
    .flatMap((path) => holderOf(path) ?? []);
  const unique = new Set(dependents);
  return [...unique].filter(
    ({ id }) =>
      !pathTo(document, id)
        .slice(0, -1)
        .some((outer) => unique.has(outer)),
  );
}

/** Removes the container, and those around it, where they have become empty. */
export function pruneEmpty(document: XmlDocument, id: NodeId | undefined): XmlDocument {
  const container = id && findElement(document, id);
  if (!container) return document;
  const needed = NEEDS_CHILD[container.name];
  const isEmpty =
    container.name === "ManeuverGroup" ? isIdle(container) : needed && !child(container, needed);
  return isEmpty
    ? pruneEmpty(removeElement(document, container.id), parentOf(document, container.id)?.id)
    : document;
}

function deletePart(document: XmlDocument, id: NodeId): XmlDocument {
  const element = findElement(document, id);
  if (!element) return document;
  if (element.name === "ParameterDeclaration") return inlineParameter(document, id);

  const mentions = referencesTo(document, id).filter((reference) => isDispensable(document, reference));
  const removed = removeElements(document, [
    id,
    ...ownInitBlocks(document, element),
    ...mentions.map((mention) => mention.element.id),
  ]);
  return pruneEmpty(removed, parentOf(document, id)?.id);
}

/** Where a parameter holds the name, it is the parameter's users that would break. */
function throughParameter(document: XmlDocument, reference: Reference): Reference[] {
  const { name, id } = reference.element;
  return name === "ParameterDeclaration" ? referencesTo(document, id) : [reference];
}

function ownInitBlocks(document: XmlDocument, { name, attributes }: XmlElement): NodeId[] {
  return name === "ScenarioObject" ? initBlocksOf(document, attributes.name ?? "").map(({ id }) => id) : [];
}

/** One name in a list that still makes sense without it. */
function isDispensable(document: XmlDocument, { element }: Reference): boolean {
  const [owner, list] = pathTo(document, element.id).slice(-3);
  if (element.name !== "EntityRef" || !owner || !list) return false;
  return (
    list.name === "Members" ||
    children(list, "EntityRef").length > 1 ||
    (list.name === "Actors" && isIdle(owner))
  );
}

function holderOf(path: readonly XmlElement[]): XmlElement | undefined {
  const holders = [
    "Event",
    "Condition",
    "PrivateAction",
    "GlobalAction",
    "ManeuverGroup",
    "ParameterDeclaration",
  ];
  return holders.map((holder) => path.find(({ name }) => name === holder)).find(Boolean);
}
