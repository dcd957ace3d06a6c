import { pathTo } from "./find";
import { layOut, layoutAt, lineBreak } from "./layout";
import { prefixOf, spliceAttribute, withChildren, withQualifiedName } from "./markup";
import { escapeText, textOf, valueText, withoutForbiddenCharacters } from "./text";
import {
  isElement,
  isWhitespace,
  type NodeId,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from "./tree";

// Every edit here returns the very same document where it changes nothing, or finds no such element.

/** `undefined` removes an attribute. */
export type AttributeValues = Readonly<Record<string, string | number | boolean | undefined>>;

export function updateElement(
  document: XmlDocument,
  id: NodeId,
  change: (element: XmlElement) => XmlElement,
): XmlDocument {
  // A plain search, since an index of each intermediate tree would cost more than it saves.
  const update = (element: XmlElement): XmlElement | undefined => {
    if (element.id === id) return change(element);
    for (let index = 0; index < element.children.length; index++) {
      const node = element.children[index];
      const updated = node?.type === "element" ? update(node) : undefined;
      if (updated)
        return updated === node ? element : { ...element, children: element.children.with(index, updated) };
    }
    return undefined;
  };
  return withRoot(document, update(document.root) ?? document.root);
}

/** Passes every element through `change`, children first. */
export function mapElements(document: XmlDocument, change: (element: XmlElement) => XmlElement): XmlDocument {
  return withRoot(document, mapSubtree(document.root, change));
}

export function mapSubtree(element: XmlElement, change: (element: XmlElement) => XmlElement): XmlElement {
  const children = element.children.map((node) => (isElement(node) ? mapSubtree(node, change) : node));
  const untouched = children.every((node, index) => node === element.children[index]);
  return change(untouched ? element : { ...element, children });
}

export function withAttributes(element: XmlElement, values: AttributeValues): XmlElement {
  let { openTag } = element;
  const attributes = new Map(Object.entries(element.attributes));
  for (const [name, value] of Object.entries(values)) {
    const text = value === undefined ? undefined : withoutForbiddenCharacters(valueText(value));
    if (text === attributes.get(name)) continue;
    openTag = spliceAttribute(openTag, name, text);
    if (text === undefined) attributes.delete(name);
    else attributes.set(name, text);
  }
  return openTag === element.openTag
    ? element
    : { ...element, openTag, attributes: Object.fromEntries(attributes) };
}

export function setAttributes(document: XmlDocument, id: NodeId, values: AttributeValues): XmlDocument {
  return updateElement(document, id, (element) => withAttributes(element, values));
}

/** Replaces the element's text. Its comments and child elements stay. */
export function setText(document: XmlDocument, id: NodeId, text: string): XmlDocument {
  return updateElement(document, id, (element) => {
    if (textOf(element) === text) return element;
    const { lineEnd } = layoutAt(document, []).own;
    const source = escapeText(text).replaceAll("\n", lineEnd || "\n");
    const kept = element.children.filter((node) => node.type === "element" || node.type === "remark");
    return withChildren(element, [{ type: "text", source }, ...kept]);
  });
}

export function renameElement(document: XmlDocument, id: NodeId, name: string): XmlDocument {
  return updateElement(document, id, (element) =>
    element.name === name ? element : withQualifiedName(element, prefixOf(element) + name),
  );
}

/** Removes the element together with the line that it stood on. */
export function removeElement(document: XmlDocument, id: NodeId): XmlDocument {
  const parent = pathTo(document, id).at(-2);
  return parent ? updateElement(document, parent.id, (element) => withoutChild(element, id)) : document;
}

export function removeElements(document: XmlDocument, ids: Iterable<NodeId>): XmlDocument {
  const doomed = new Set(ids);
  return mapElements(document, (element) =>
    element.children.reduce<XmlElement>(
      (rest, node) => (isElement(node) && doomed.has(node.id) ? withoutChild(rest, node.id) : rest),
      element,
    ),
  );
}

/** Adds an element that the document does not yet hold, laid out like its new neighbours. */
export function insertElement(
  document: XmlDocument,
  parent: NodeId,
  element: XmlElement,
  before?: NodeId,
): XmlDocument {
  const { inner } = layoutAt(document, pathTo(document, parent));
  return insertAsItIs(document, parent, layOut(element, inner), before);
}

export function replaceElement(document: XmlDocument, id: NodeId, replacement: XmlElement): XmlDocument {
  const { inner } = layoutAt(document, pathTo(document, id).slice(0, -1));
  return updateElement(document, id, () => layOut(replacement, inner));
}

/** Moves an element before a child of `parent`, or to its end. At the same indent it keeps its bytes. */
export function moveElement(document: XmlDocument, id: NodeId, parent: NodeId, before?: NodeId): XmlDocument {
  const [from, to] = [pathTo(document, id), pathTo(document, parent)];
  const element = from.at(-1);
  if (!element || to.length === 0 || to.includes(element) || before === id) return document;
  const sameIndent = layoutAt(document, from).own.indent === layoutAt(document, to).inner.indent;
  return (sameIndent ? insertAsItIs : insertElement)(removeElement(document, id), parent, element, before);
}

function insertAsItIs(
  document: XmlDocument,
  parentId: NodeId,
  element: XmlElement,
  before?: NodeId,
): XmlDocument {
  const { own, inner } = layoutAt(document, pathTo(document, parentId));
  return updateElement(document, parentId, (parent) => {
    const index = insertionIndex(parent.children, before);
    const children = parent.children.toSpliced(index, 0, lineBreak(inner), element);
    const wasEmptyLine = parent.children.length === 0;
    return withChildren(parent, wasEmptyLine ? [...children, lineBreak(own)] : children);
  });
}

/** The end of the previous element's line: comments above `before` stay with it, and trailing ones with theirs. */
function insertionIndex(nodes: readonly XmlNode[], before: NodeId | undefined): number {
  const next = nodes.findIndex((node) => isElement(node) && node.id === before);
  if (next < 0) return nodes.findLastIndex((node) => !isWhitespace(node)) + 1;

  const afterPrevious = nodes.findLastIndex((node, index) => index < next && isElement(node)) + 1;
  const lineEnd = nodes
    .slice(afterPrevious, next)
    .findIndex((node) => isWhitespace(node) && /[\r\n]/.test(node.source));
  return afterPrevious + Math.max(0, lineEnd);
}

function withoutChild(parent: XmlElement, id: NodeId): XmlElement {
  const index = parent.children.findIndex((node) => isElement(node) && node.id === id);
  const before = parent.children[index - 1];
  if (!isWhitespace(before)) return { ...parent, children: parent.children.toSpliced(index, 1) };

  const blankLines = before.source.replace(/(\r\n?|\n)?[ \t]*$/, "");
  const kept: XmlNode[] = blankLines ? [{ type: "text", source: blankLines }] : [];
  return { ...parent, children: parent.children.toSpliced(index - 1, 2, ...kept) };
}

function withRoot(document: XmlDocument, root: XmlElement): XmlDocument {
  return root === document.root ? document : { ...document, root };
}
