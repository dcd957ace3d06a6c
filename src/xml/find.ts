import { indexOf } from "./elementIndex";
import type { NodeId, XmlDocument, XmlElement } from "./tree";

export function findElement(document: XmlDocument, id: NodeId): XmlElement | undefined {
  return indexOf(document.root).get(id)?.element;
}

export function parentOf(document: XmlDocument, id: NodeId): XmlElement | undefined {
  const parent = indexOf(document.root).get(id)?.parent;
  return parent && findElement(document, parent);
}

/** The elements from the root down to `id`; empty where the document lacks it. */
export function pathTo(document: XmlDocument, id: NodeId): XmlElement[] {
  const index = indexOf(document.root);
  const path: XmlElement[] = [];
  for (let step = index.get(id); step; step = step.parent && index.get(step.parent)) path.push(step.element);
  return path.reverse();
}

/** The element itself or its nearest ancestor with one of these names. */
export function closest(
  document: XmlDocument,
  id: NodeId,
  ...names: readonly string[]
): XmlElement | undefined {
  return pathTo(document, id).findLast((element) => names.includes(element.name));
}
