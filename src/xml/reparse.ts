import { groupBy } from "../support/groupBy";
import { parseXml } from "./parse";
import { children, isElement, type XmlDocument, type XmlElement, type XmlNode } from "./tree";
import { sourceOf } from "./write";

/**
 * Reads edited text as the next version of `previous`. Elements that are recognisably the same keep
 * their ids, so the selection survives typing, and unchanged ones are shared. Throws `InputError`.
 */
export function reparse(previous: XmlDocument, text: string, file: string): XmlDocument {
  const parsed = parseXml(text, file, previous.encoding);
  const root = adopt(previous.root, parsed.root);
  const unchanged =
    root === previous.root && parsed.prolog === previous.prolog && parsed.epilog === previous.epilog;
  return unchanged ? previous : { ...parsed, root };
}

function adopt(old: XmlElement, fresh: XmlElement): XmlElement {
  if (sourceOf(old) === sourceOf(fresh)) return old;
  const partners = pairUp(children(old), children(fresh));
  const adopted = fresh.children.map((node): XmlNode => {
    const partner = isElement(node) && partners.get(node);
    return partner ? adopt(partner, node) : node;
  });
  return { ...fresh, id: old.id, children: adopted };
}

/** Pairs elements by ever looser likeness: the whole source, the opening tag, the name. */
function pairUp(olds: readonly XmlElement[], freshes: readonly XmlElement[]): Map<XmlElement, XmlElement> {
  const partners = new Map<XmlElement, XmlElement>();
  const free = new Set(olds);
  const likenesses: ((element: XmlElement) => string)[] = [
    sourceOf,
    ({ openTag }) => openTag,
    ({ name }) => name,
  ];
  for (const keyOf of likenesses) {
    const waiting = groupBy(free, keyOf);
    for (const fresh of freshes) {
      const old = partners.has(fresh) ? undefined : waiting.get(keyOf(fresh))?.shift();
      if (!old) continue;
      partners.set(fresh, old);
      free.delete(old);
    }
  }
  return partners;
}
