import { mapSubtree, withAttributes } from "../../xml/edit";
import { findElement, pathTo } from "../../xml/find";
import {
  child,
  children,
  copyElement,
  descendants,
  type NodeId,
  type XmlDocument,
  type XmlElement,
} from "../../xml/tree";
import { sourceOf } from "../../xml/write";
import { HOLDERS } from "./arrange";
import { addAt, addChild, type Addition, ensurePath } from "./children";
import { INIT_ACTIONS, initBlocksOf } from "./entities";
import { ensureManeuver } from "./events";
import { freeName, takenNames } from "./names";

/** A copied part, with what it needs to work in another place or scenario. */
export interface Clipping {
  readonly element: XmlElement;
  readonly initBlocks: readonly XmlElement[];
  readonly parameters: readonly XmlElement[];
  /** Whose event it was. */
  readonly actor?: string;
}

export function clip(document: XmlDocument, id: NodeId): Clipping | undefined {
  const path = pathTo(document, id);
  const element = path.at(-1);
  if (!element || !(element.name in HOLDERS)) return undefined;

  const initBlocks =
    element.name === "ScenarioObject" ? initBlocksOf(document, element.attributes.name ?? "") : [];
  const group = path.find(({ name }) => name === "ManeuverGroup");
  const actor = child(group, "Actors", "EntityRef")?.attributes.entityRef;
  return { element, initBlocks, parameters: parametersUsedBy(document, [element, ...initBlocks]), actor };
}

/** Adds a copy under a free name: after `near` or inside it where that fits, else where such parts go. */
export function paste(document: XmlDocument, clipping: Clipping, near?: NodeId): Addition | undefined {
  const declared = takenNames(document, "ParameterDeclaration");
  const prepared = clipping.parameters
    .filter(({ attributes }) => !declared.has(attributes.name ?? ""))
    .reduce(
      (edited, parameter) => addAt(edited, ["ParameterDeclarations"], copyElement(parameter)).document,
      document,
    );

  const home = homeFor(prepared, clipping, near);
  if (!home) return undefined;
  const copy = withFreeNames(document, copyElement(clipping.element));
  const sibling = near && pathTo(document, near).find(({ name }) => name === copy.name);
  const added = addChild(home.document, home.node, copy, sibling?.id);
  const initialised = clipping.initBlocks
    .map((block) => withAttributes(copyElement(block), { entityRef: copy.attributes.name }))
    .reduce((edited, block) => addAt(edited, INIT_ACTIONS, block).document, added.document);
  return { document: initialised, node: added.node };
}

function homeFor(
  document: XmlDocument,
  { element, actor }: Clipping,
  near: NodeId | undefined,
): Addition | undefined {
  const holder = HOLDERS[element.name] ?? "";
  const around = near ? pathTo(document, near).findLast(({ name }) => name === holder) : undefined;
  if (around) return { document, node: around.id };

  if (element.name === "Event") {
    const picked = near && findElement(document, near);
    const owner = picked && picked.name === "ScenarioObject" ? picked.attributes.name : actor;
    return owner ? ensureManeuver(document, owner) : undefined;
  }
  if (!(holder in HOLDERS)) return ensurePath(document, document.root.id, holder);
  const last = descendants(document.root, holder).at(-1);
  return last && { document, node: last.id };
}

/** References between the copied elements follow them to their new names. */
function withFreeNames(document: XmlDocument, copy: XmlElement): XmlElement {
  const taken = new Map<string, Set<string>>();
  const newNames = new Map<string, string>();
  const renamed = mapSubtree(copy, (element) => {
    const { name } = element.attributes;
    const isLocalParameter = element.name === "ParameterDeclaration" && element.id !== copy.id;
    if (!name || isLocalParameter || !(element.name in HOLDERS || element.name === "Action")) return element;

    const names = taken.get(element.name) ?? takenNames(document, element.name);
    const free = freeName(names, name);
    taken.set(element.name, names.add(free));
    newNames.set(`${element.name.toLowerCase()} ${name}`, free);
    return withAttributes(element, { name: free });
  });
  return mapSubtree(renamed, (element) => {
    const { storyboardElementType: type, storyboardElementRef: reference } = element.attributes;
    const storyboardElementRef = newNames.get(`${type?.toLowerCase()} ${reference?.split("::").at(-1)}`);
    return storyboardElementRef ? withAttributes(element, { storyboardElementRef }) : element;
  });
}

function parametersUsedBy({ root }: XmlDocument, elements: readonly XmlElement[]): XmlElement[] {
  const usesIn = (element: XmlElement): string[] => sourceOf(element).match(/\$\w+/g) ?? [];
  const used = new Set(elements.flatMap(usesIn));
  // A declaration can use only earlier ones, so one pass from the end finds them all.
  const declarations = children(child(root, "ParameterDeclarations"));
  const isUsed = ({ attributes }: XmlElement): boolean => used.has(`$${attributes.name}`);
  for (const declaration of declarations.toReversed()) {
    if (isUsed(declaration)) for (const use of usesIn(declaration)) used.add(use);
  }
  return declarations.filter(isUsed);
}
