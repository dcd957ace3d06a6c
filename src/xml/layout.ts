import { prefixOf, withQualifiedName } from "./markup";
import {
  isElement,
  isWhitespace,
  type XmlDocument,
  type XmlElement,
  type XmlLeaf,
  type XmlNode,
} from "./tree";

/** How a file lays its elements out at one place. All parts are empty in a file without line breaks. */
interface Layout {
  readonly lineEnd: string;
  readonly indent: string;
  /** What one more level adds to the indent. */
  readonly step: string;
  readonly prefix: string;
}

export const FRESH_LAYOUT: Layout = { lineEnd: "\n", indent: "", step: "  ", prefix: "" };

export function lineBreak({ lineEnd, indent }: Layout): XmlLeaf {
  return { type: "text", source: lineEnd + indent };
}

/** The layout of the last element of `path`, and that of its children. */
export function layoutAt(document: XmlDocument, path: readonly XmlElement[]): { own: Layout; inner: Layout } {
  const lineEnd = lineEndOf(document);
  let inner: Layout = { ...FRESH_LAYOUT, lineEnd, step: lineEnd && FRESH_LAYOUT.step };
  let own = inner;
  for (const element of path) {
    own = inner;
    const indent = indentOfChildren(element) ?? own.indent + own.step;
    const step = indent.startsWith(own.indent) ? indent.slice(own.indent.length) : own.step;
    inner = { lineEnd, indent, step, prefix: prefixOf(element) };
  }
  return { own, inner };
}

/** Lays an element out anew, one child a line. Elements that hold text stay as they are. */
export function layOut(element: XmlElement, layout: Layout): XmlElement {
  const named = withQualifiedName(element, layout.prefix + element.name);
  const content = element.children.filter((node) => !isWhitespace(node));
  if (content.length === 0 || content.some((node) => node.type === "text" || node.type === "cdata"))
    return named;

  const inner = { ...layout, indent: layout.indent + layout.step };
  const lines = content.flatMap((node): XmlNode[] => [
    lineBreak(inner),
    isElement(node) ? layOut(node, inner) : node,
  ]);
  return { ...named, children: [...lines, lineBreak(layout)] };
}

function lineEndOf({ root, prolog, epilog }: XmlDocument): string {
  const spacing =
    root.children.length > 0
      ? root.children.filter(isWhitespace).map(({ source }) => source)
      : [prolog, epilog];
  return /\r\n?|\n/.exec(spacing.join(""))?.[0] ?? "";
}

function indentOfChildren({ children }: XmlElement): string | undefined {
  for (let index = children.length - 1; index > 0; index--) {
    const before = children[index - 1];
    if (children[index]?.type !== "element" || !isWhitespace(before)) continue;
    const indent = /[\r\n]([ \t]*)$/.exec(before.source)?.[1];
    if (indent !== undefined) return indent;
  }
  return undefined;
}
