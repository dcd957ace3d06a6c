import { mapElements, setAttributes } from "../../xml/edit";
import { findElement, parentOf } from "../../xml/find";
import { children, type NodeId, type XmlDocument } from "../../xml/tree";
import { takenNames } from "./names";
import { referencesTo, rewriter } from "./references";

/** Renames any named element, and updates every reference to it. */
export function rename(document: XmlDocument, id: NodeId, name: string): XmlDocument {
  const updated = mapElements(
    document,
    rewriter(referencesTo(document, id), ({ renamed }) => renamed(name)),
  );
  return setAttributes(updated, id, { name });
}

/** Why the element cannot take this name, if it cannot. */
export function nameObjection(document: XmlDocument, id: NodeId, name: string): string | undefined {
  const element = findElement(document, id);
  if (!element || name === element.attributes.name) return undefined;
  if (!name.trim()) return "A name cannot be empty.";

  const isDeclaration = element.name.endsWith("Declaration");
  if (isDeclaration && !/^[A-Za-z_]\w*$/.test(name))
    return "Use letters, digits and _ only, and do not start with a digit.";
  if (name.startsWith("$")) return "A name that starts with $ would be read as a parameter.";
  if (name.includes("::")) return "A name cannot contain ::, which separates the parts of a reference.";

  const isFileWide = ["ScenarioObject", "EntitySelection", "Event"].includes(element.name);
  const isTaken = isFileWide
    ? takenNames(document, element.name).has(name)
    : children(parentOf(document, id), element.name).some(({ attributes }) => attributes.name === name);
  return isTaken ? `The name "${name}" is already in use.` : undefined;
}
