import { buildElement } from "../../xml/build";
import { insertElement, replaceElement } from "../../xml/edit";
import { findElement, pathTo } from "../../xml/find";
import { type Tag, tag } from "../../xml/tag";
import { child, children, type NodeId, type XmlDocument, type XmlElement } from "../../xml/tree";
import { childOrder, typeAt } from "../schema/schema";

/** An edited document, and the element that the edit added. */
export interface Addition {
  readonly document: XmlDocument;
  readonly node: NodeId;
}

/** Adds an element where the schema's order puts it: after others of its name, or just after `after`. */
export function addChild(
  document: XmlDocument,
  parent: NodeId,
  content: Tag | XmlElement,
  after?: NodeId,
): Addition {
  const element = "id" in content ? content : buildElement(content);
  const before = successorFor(pathTo(document, parent), element.name, after);
  return { document: insertElement(document, parent, element, before), node: element.id };
}

/** The child of `path`'s last element before which an element called `name` belongs. */
export function successorFor(path: readonly XmlElement[], name: string, after?: NodeId): NodeId | undefined {
  const siblings = children(path.at(-1));
  const previous = siblings.findLastIndex((sibling) =>
    after ? sibling.id === after : sibling.name === name,
  );
  if (previous >= 0) return siblings[previous + 1]?.id;

  const order = childOrder(typeAt(path, "1.3")?.name ?? "");
  const rank = order.indexOf(name);
  return rank < 0 ? undefined : siblings.find((sibling) => order.indexOf(sibling.name) > rank)?.id;
}

/** Follows `names` down from `parent`, adding the elements that are missing. */
export function ensurePath(document: XmlDocument, parent: NodeId, ...names: readonly string[]): Addition {
  return names.reduce<Addition>(
    (reached, name) => {
      const existing = child(findElement(reached.document, reached.node), name);
      return existing
        ? { ...reached, node: existing.id }
        : addChild(reached.document, reached.node, tag(name));
    },
    { document, node: parent },
  );
}

export function addAt(document: XmlDocument, path: readonly string[], content: Tag | XmlElement): Addition {
  const parent = ensurePath(document, document.root.id, ...path);
  return addChild(parent.document, parent.node, content);
}

export function replaceWith(document: XmlDocument, id: NodeId, plan: Tag): Addition {
  const element = buildElement(plan);
  return { document: replaceElement(document, id, element), node: element.id };
}
