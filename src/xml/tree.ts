import type { Encoding } from "./encoding";

/** Names one element through all edits. Ids are unique across files. */
export type NodeId = number & { readonly brand: "NodeId" };

export interface XmlElement {
  readonly type: "element";
  readonly id: NodeId;
  /** Without a namespace prefix. */
  readonly name: string;
  /** Unescaped text, in the file's order. */
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly XmlNode[];
  /** The tags as the file spells them. `closeTag` is empty for `<Name/>`. */
  readonly openTag: string;
  readonly closeTag: string;
}

/** What lies between tags, as the file spells it. `remark` is a comment or processing instruction. */
export interface XmlLeaf {
  readonly type: "text" | "cdata" | "remark";
  readonly source: string;
}

export type XmlNode = XmlElement | XmlLeaf;

export interface XmlDocument {
  readonly prolog: string;
  readonly root: XmlElement;
  readonly epilog: string;
  readonly encoding: Encoding;
}

let lastId = 0;

export function newNodeId(): NodeId {
  return ++lastId as NodeId;
}

export function isElement(node: XmlNode): node is XmlElement {
  return node.type === "element";
}

export function isWhitespace(node: XmlNode | undefined): node is XmlLeaf & { type: "text" } {
  return node?.type === "text" && /^[ \t\r\n]*$/.test(node.source);
}

/** The child elements, or those called `name`. */
export function children(parent: XmlElement | undefined, name?: string): XmlElement[] {
  const matches = (node: XmlNode): node is XmlElement =>
    node.type === "element" && (name === undefined || node.name === name);
  return parent?.children.filter(matches) ?? [];
}

/** Follows the first child of each name: `child(event, "StartTrigger", "ConditionGroup")`. */
export function child(parent: XmlElement | undefined, ...names: readonly string[]): XmlElement | undefined {
  let found = parent;
  for (const name of names) {
    found = found?.children.find((node): node is XmlElement => node.type === "element" && node.name === name);
  }
  return found;
}

/** All elements below `parent`, or those called `name`, in document order. */
export function descendants(parent: XmlElement | undefined, name?: string): XmlElement[] {
  const found: XmlElement[] = [];
  const visit = (element: XmlElement): void => {
    for (const node of element.children) {
      if (node.type !== "element") continue;
      if (name === undefined || node.name === name) found.push(node);
      visit(node);
    }
  };
  if (parent) visit(parent);
  return found;
}

/** A copy whose elements all have new ids. */
export function copyElement(element: XmlElement): XmlElement {
  const copies = element.children.map((node) => (isElement(node) ? copyElement(node) : node));
  return { ...element, id: newNodeId(), children: copies };
}
