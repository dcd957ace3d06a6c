import { mapElements, removeElement, setAttributes } from "../../xml/edit";
import { findElement } from "../../xml/find";
import { tag } from "../../xml/tag";
import type { NodeId, XmlDocument } from "../../xml/tree";
import { parameterDeclaration } from "../tags/storyboard";
import type { Value } from "../tags/value";
import { addAt, type Addition } from "./children";
import { uniqueName } from "./names";
import { type Reference, referencesTo, rewriter } from "./references";

/** A number is added to the name where it is taken. */
export function addParameter(document: XmlDocument, name: string, type: string, value: Value): Addition {
  const declaration = parameterDeclaration(uniqueName(document, "ParameterDeclaration", name), type, value);
  return addAt(document, ["ParameterDeclarations"], declaration);
}

export function addVariable(document: XmlDocument, name: string, type: string, value: Value): Addition {
  const attributes = { name: uniqueName(document, "VariableDeclaration", name), variableType: type, value };
  return addAt(document, ["VariableDeclarations"], tag("VariableDeclaration", attributes));
}

/** Moves an attribute's value into a new parameter, and refers to that. */
export function makeParameter(
  document: XmlDocument,
  node: NodeId,
  attribute: string,
  wanted: string,
  type: string,
): Addition {
  const name = uniqueName(document, "ParameterDeclaration", wanted);
  const value = findElement(document, node)?.attributes[attribute] ?? "";
  return addParameter(setAttributes(document, node, { [attribute]: `$${name}` }), name, type, value);
}

/** Removes a parameter and writes its value wherever it was used, so that the scenario runs as before. */
export function inlineParameter(document: XmlDocument, declaration: NodeId): XmlDocument {
  const { name = "", value = "" } = findElement(document, declaration)?.attributes ?? {};
  const operand = value.startsWith("${")
    ? `(${value.slice(2, -1)})`
    : value.startsWith("-")
      ? `(${value})`
      : value;
  const inlined = ({ element, attribute }: Reference): string => {
    const text = (element.attributes[attribute] ?? "").trim();
    return text === `$${name}`
      ? value
      : text.replace(/\$(\w+)/g, (use, used) => (used === name ? operand : use));
  };
  return removeElement(
    mapElements(document, rewriter(referencesTo(document, declaration), inlined)),
    declaration,
  );
}
