import { cacheRecent } from "../support/cacheRecent";
import type { NodeId, XmlDocument, XmlElement } from "./tree";

interface Lineage {
  readonly element: XmlElement;
  readonly parent: Lineage | undefined;
}

const indexOf = cacheRecent(16, (root: XmlElement) => {
  const index = new Map<NodeId, Lineage>();
  const visit = (lineage: Lineage): void => {
    index.set(lineage.element.id, lineage);
    for (const node of lineage.element.children) {
      if (node.type === "element") visit({ element: node, parent: lineage });
    }
  };
  visit({ element: root, parent: undefined });
  return index;
});

export function findElement(document: XmlDocument, id: NodeId): XmlElement | undefined {
  return indexOf(document.root).get(id)?.element;
}

export function parentOf(document: XmlDocument, id: NodeId): XmlElement | undefined {
  return indexOf(document.root).get(id)?.parent?.element;
}

/** The elements from the root down to `id`; empty where the document lacks it. */
export function pathTo(document: XmlDocument, id: NodeId): XmlElement[] {
  const path: XmlElement[] = [];
  for (let step = indexOf(document.root).get(id); step; step = step.parent) path.unshift(step.element);
  return path;
}

/** The element itself or its nearest ancestor with one of these names. */
export function closest(
  document: XmlDocument,
  id: NodeId,
  ...names: readonly string[]
): XmlElement | undefined {
  return pathTo(document, id).findLast((element) => names.includes(element.name));
}
