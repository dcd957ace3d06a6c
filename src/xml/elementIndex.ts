import { children, type NodeId, type XmlElement } from "./tree";

interface Entry {
  readonly element: XmlElement;
  readonly parent: NodeId | undefined;
}

type Index = Map<NodeId, Entry>;

const MOST_INDEXES = 32;
/** Callers often go back and forth between a document and its edited copy. */
const VERSIONS_OF_ONE_DOCUMENT = 2;
/** By root, the one used longest ago first. */
const indexes = new Map<XmlElement, Index>();
let latest: XmlElement | undefined;

/**
 * Every element below `root`, by id. Use it at once: it may be turned into the index of another
 * version of the document, which costs only as much as the two differ.
 */
export function indexOf(root: XmlElement): ReadonlyMap<NodeId, Entry> {
  const index = indexes.get(root) ?? recycled(root) ?? built(root);
  if (root === latest) return index;
  latest = root;
  indexes.delete(root);
  indexes.set(root, index);
  if (indexes.size > MOST_INDEXES) indexes.delete(indexes.keys().next().value as XmlElement);
  return index;
}

function built(root: XmlElement): Index {
  const index: Index = new Map();
  add(index, { element: root, parent: undefined });
  return index;
}

function recycled(root: XmlElement): Index | undefined {
  const versions = [...indexes].filter(([{ id }]) => id === root.id);
  const [oldest] = versions;
  if (!oldest || versions.length < VERSIONS_OF_ONE_DOCUMENT) return undefined;
  const [oldRoot, index] = oldest;
  indexes.delete(oldRoot);

  // A moved element is both gone and new, so nothing is added until all is removed.
  const arrivals: Entry[] = [];
  const update = (old: XmlElement, entry: Entry): void => {
    const { element } = entry;
    if (old === element) return;
    index.set(element.id, entry);
    const gone = new Map(children(old).map((inner) => [inner.id, inner]));
    for (const inner of children(element)) {
      const before = gone.get(inner.id);
      gone.delete(inner.id);
      if (before) update(before, { element: inner, parent: element.id });
      else arrivals.push({ element: inner, parent: element.id });
    }
    for (const inner of gone.values()) remove(index, inner);
  };
  update(oldRoot, { element: root, parent: undefined });
  for (const entry of arrivals) add(index, entry);
  return index;
}

function add(index: Index, entry: Entry): void {
  const { id, children: nodes } = entry.element;
  index.set(id, entry);
  for (const node of nodes) if (node.type === "element") add(index, { element: node, parent: id });
}

function remove(index: Index, element: XmlElement): void {
  index.delete(element.id);
  for (const node of element.children) if (node.type === "element") remove(index, node);
}
