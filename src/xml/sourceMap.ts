import { cacheRecent } from "../support/cacheRecent";
import { type LineAndColumn, lineFinder } from "./lines";
import { attributeSpans } from "./markup";
import type { NodeId, XmlDocument, XmlElement } from "./tree";
import { printXml } from "./write";

/** Offsets in the document's text. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

const sourceMapOf = cacheRecent(4, (document: XmlDocument) => {
  const ranges = new Map<NodeId, Range & { element: XmlElement }>();
  const measure = (element: XmlElement, from: number): number => {
    let to = from + element.openTag.length;
    for (const node of element.children)
      to = node.type === "element" ? measure(node, to) : to + node.source.length;
    to += element.closeTag.length;
    ranges.set(element.id, { from, to, element });
    return to;
  };
  measure(document.root, document.prolog.length);
  return { ranges, lineAt: lineFinder(printXml(document)) };
});

/** The whole element, or just `attribute` where the element has it. */
export function rangeOf(document: XmlDocument, id: NodeId, attribute?: string): Range | undefined {
  const range = sourceMapOf(document).ranges.get(id);
  if (!range) return undefined;
  const span = attribute && attributeSpans(range.element.openTag).find(({ name }) => name === attribute);
  return span
    ? { from: range.from + span.nameStart, to: range.from + span.end }
    : { from: range.from, to: range.to };
}

export function lineOf(document: XmlDocument, id: NodeId, attribute?: string): LineAndColumn | undefined {
  const range = rangeOf(document, id, attribute);
  return range && sourceMapOf(document).lineAt(range.from);
}

/** The innermost element around an offset. */
export function elementAt(document: XmlDocument, offset: number): XmlElement | undefined {
  // Elements were recorded as they closed, so inner ones come first.
  for (const { from, to, element } of sourceMapOf(document).ranges.values()) {
    if (from <= offset && offset < to) return element;
  }
  return undefined;
}
