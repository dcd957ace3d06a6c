import { type DocumentEdit, editFile, type Project } from "../project/project";
import { addChild, ensurePath, replaceWith } from "../scenario/edits/children";
import { deleteParts } from "../scenario/edits/remove";
import { parameterDeclaration } from "../scenario/tags/storyboard";
import {
  type AttributeValues,
  removeElement,
  renameElement,
  setText,
  updateElement,
  withAttributes,
} from "../xml/edit";
import { closest, findElement } from "../xml/find";
import { attributeSpans } from "../xml/markup";
import type { Tag } from "../xml/tag";
import { children, type NodeId, type XmlElement } from "../xml/tree";
import type { Fix } from "./problem";

// A fix names elements by id, so it stays right after other edits, and does nothing once they are gone.

/** `edit` must leave a document alone that lacks the elements it names. */
export function editFix(label: string, edit: DocumentEdit): Fix {
  return { label, apply: (project) => editWhereItApplies(project, edit) };
}

// Trying the edit is cheaper than indexing each tree, which matters when many are applied in a row.
function editWhereItApplies(project: Project, edit: DocumentEdit): Project {
  for (const path of [project.scenarioPath, ...project.files.keys()]) {
    const edited = editFile(project, path, edit);
    if (edited !== project) return edited;
  }
  return project;
}

function changeFix(label: string, node: NodeId, change: (element: XmlElement) => XmlElement): Fix {
  return { ...editFix(label, (xml) => updateElement(xml, node, change)), local: { node, change } };
}

export function setFix(label: string, node: NodeId, values: AttributeValues): Fix {
  return changeFix(label, node, (element) => withAttributes(element, values));
}

export function setTextFix(label: string, node: NodeId, text: string): Fix {
  return editFix(label, (xml) => setText(xml, node, text));
}

export function removeFix(label: string, node: NodeId): Fix {
  return { ...editFix(label, (xml) => removeElement(xml, node)), local: { node } };
}

/** Deletes the nearest element with one of these names around `node`. */
export function removeAroundFix(label: string, node: NodeId, ...names: readonly string[]): Fix {
  return editFix(label, (xml) => {
    const around = closest(xml, node, ...names);
    return around ? deleteParts(xml, [around.id]) : xml;
  });
}

export function addFix(label: string, parent: NodeId, content: Tag): Fix {
  return editFix(label, (xml) => addChild(xml, parent, content).document);
}

export function replaceFix(label: string, node: NodeId, replacement: Tag): Fix {
  return editFix(label, (xml) => replaceWith(xml, node, replacement).document);
}

export function renameFix(node: NodeId, name: string): Fix {
  return editFix(`Rename to ${name}`, (xml) => renameElement(xml, node, name));
}

export function renameAttributeFix(node: NodeId, from: string, to: string): Fix {
  return changeFix(`Rename to ${to}`, node, (element) => withAttributeRenamed(element, from, to));
}

function withAttributeRenamed(element: XmlElement, from: string, to: string): XmlElement {
  const { openTag, attributes } = element;
  const span = attributeSpans(openTag).find(({ name }) => name === from);
  if (!span || attributes[to] !== undefined) return element;
  return {
    ...element,
    openTag: openTag.slice(0, span.nameStart) + to + openTag.slice(span.nameStart + from.length),
    attributes: Object.fromEntries(
      Object.entries(attributes).map(([name, value]) => [name === from ? to : name, value]),
    ),
  };
}

interface NewParameter {
  readonly name: string;
  readonly parameterType: string;
  readonly value: string | number | boolean;
}

export function declareFix(label: string, owner: NodeId, { name, parameterType, value }: NewParameter): Fix {
  return editFix(label, (xml) => {
    const { document: withList, node } = ensurePath(xml, owner, "ParameterDeclarations");
    if (children(findElement(withList, node)).some(({ attributes }) => attributes.name === name)) return xml;
    return addChild(withList, node, parameterDeclaration(name, parameterType, String(value))).document;
  });
}
