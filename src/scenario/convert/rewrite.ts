import { sameItems } from "../../support/sameItems";
import { buildElement } from "../../xml/build";
import { withAttributes, type AttributeValues } from "../../xml/edit";
import { layOut, layoutAt, lineBreak } from "../../xml/layout";
import { prefixOf, withChildren, withQualifiedName } from "../../xml/markup";
import { tag, type Tag } from "../../xml/tag";
import { children, isElement, isWhitespace } from "../../xml/tree";
import type { NodeId, XmlDocument, XmlElement, XmlNode } from "../../xml/tree";

// A conversion changes thousands of elements at once. These helpers change them without regard to
// layout, and `withRoot` then lays out just what is new or has moved to another depth.

export type Piece = XmlElement | Tag;
type Change = (element: XmlElement) => Piece | readonly Piece[];

export function elementOf(piece: Piece): XmlElement {
  return "id" in piece ? piece : buildElement(piece);
}

/** Gives the element these child elements. Comments stay with the child below them, or in its place. */
export function withElements(parent: XmlElement, pieces: readonly Piece[]): XmlElement {
  const [before, after] = [children(parent), pieces.map(elementOf)];
  if (sameItems(before, after)) return parent;

  const kept = new Set(after.map(({ id }) => id));
  const leading = new Map<NodeId | undefined, XmlNode[]>();
  let leaves: XmlNode[] = [];
  let position = 0;
  for (const node of parent.children) {
    if (!isElement(node)) {
      leaves.push(node);
      continue;
    }
    const heir = kept.has(node.id) ? node.id : after[position]?.id;
    const inherited = kept.has(node.id)
      ? leaves
      : leaves.slice(0, leaves.findLastIndex((leaf) => !isWhitespace(leaf)) + 1);
    leading.set(heir, [...(leading.get(heir) ?? []), ...inherited]);
    if (kept.has(node.id)) position++;
    leaves = [];
  }
  const nodes = after.flatMap((element) => [...(leading.get(element.id) ?? []), element]);
  return withChildren(parent, [...nodes, ...(leading.get(undefined) ?? []), ...leaves]);
}

export function mapChildren(parent: XmlElement, change: Change): XmlElement {
  return withElements(parent, children(parent).flatMap(change));
}

export function appended(parent: Piece, ...pieces: readonly Piece[]): XmlElement {
  const element = elementOf(parent);
  return withElements(element, [...children(element), ...pieces]);
}

export function wrapped(name: string, ...pieces: readonly Piece[]): XmlElement {
  return appended(tag(name), ...pieces);
}

/** For an element whose type has no content, which may not even hold spaces. Its comments stay. */
export function emptied(element: XmlElement): XmlElement {
  return { ...element, children: element.children.filter(({ type }) => type === "remark") };
}

export function renamed(element: XmlElement, name: string): XmlElement {
  return withQualifiedName(element, prefixOf(element) + name);
}

export function withRenamedAttribute(element: XmlElement, from: string, to: string): XmlElement {
  const value = element.attributes[from];
  if (value === undefined) return element;
  return withAttributes(element, { [from]: undefined, [to]: element.attributes[to] ?? value });
}

/** The document with a rewritten root, tidied. */
export function withRoot(document: XmlDocument, root: XmlElement): XmlDocument {
  if (root === document.root) return document;
  const depths = new Map<NodeId, number>();
  const measure = (element: XmlElement, depth: number): void => {
    depths.set(element.id, depth);
    for (const inner of children(element)) measure(inner, depth + 1);
  };
  measure(document.root, 0);

  const tidy = (element: XmlElement, above: readonly XmlElement[]): XmlElement => {
    const path = [...above, element];
    const isSettled = (node: XmlNode): boolean => !isElement(node) || depths.get(node.id) === path.length;
    const layout = element.children.every(isSettled) ? undefined : layoutAt(document, path);
    const nodes = element.children.flatMap((node, index): XmlNode[] => {
      if (!isElement(node)) return [node];
      if (!layout || isSettled(node)) return [tidy(node, path)];
      const placed = layOut(node, layout.inner);
      return isWhitespace(element.children[index - 1]) ? [placed] : [lineBreak(layout.inner), placed];
    });
    return {
      ...element,
      children: layout && !isWhitespace(nodes.at(-1)) ? [...nodes, lineBreak(layout.own)] : nodes,
    };
  };
  return { ...document, root: tidy(root, []) };
}

/** Changes to elements by their ids, applied in one pass, children first. */
export class Patch {
  private readonly changes = new Map<NodeId, Change[]>();

  on(node: NodeId, change: Change): void {
    this.changes.set(node, [...(this.changes.get(node) ?? []), change]);
  }

  set(node: NodeId, values: AttributeValues): void {
    this.on(node, (element) => withAttributes(element, values));
  }

  replace(node: NodeId, ...pieces: readonly Piece[]): void {
    this.on(node, () => pieces);
  }

  remove(node: NodeId): void {
    this.replace(node);
  }

  append(node: NodeId, ...pieces: readonly Piece[]): void {
    this.on(node, (element) => appended(element, ...pieces));
  }

  applyTo(document: XmlDocument): XmlDocument {
    const visit = (element: XmlElement): XmlElement[] =>
      (this.changes.get(element.id) ?? []).reduce(
        (elements, change) => elements.flatMap(change).map(elementOf),
        [mapChildren(element, visit)],
      );
    return withRoot(document, visit(document.root)[0] ?? document.root);
  }
}
