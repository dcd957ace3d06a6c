import { escapeAttribute } from "./text";
import type { XmlElement, XmlNode } from "./tree";

interface AttributeSpan {
  readonly name: string;
  /** Offsets in the tag: the whitespace before the name, the name, the opening quote, and the end. */
  readonly start: number;
  readonly nameStart: number;
  readonly quoteStart: number;
  readonly end: number;
}

const ATTRIBUTE = /(\s+)([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/gy;

/** With its namespace prefix. */
export function qualifiedName(tag: string): string {
  return /[^</\s>]+/.exec(tag)?.[0] ?? "";
}

export function attributeSpans(openTag: string): AttributeSpan[] {
  const pattern = new RegExp(ATTRIBUTE);
  pattern.lastIndex = 1 + qualifiedName(openTag).length;
  return [...openTag.matchAll(pattern)].map(
    ({ 0: whole, 1: space = "", 2: name = "", 3: quoted = "", index }) => {
      const end = index + whole.length;
      return { name, start: index, nameStart: index + space.length, quoteStart: end - quoted.length, end };
    },
  );
}

/** Sets one attribute, or removes it, and leaves every other character of the tag alone. */
export function spliceAttribute(openTag: string, name: string, value: string | undefined): string {
  const spans = attributeSpans(openTag);
  const own = spans.find((span) => span.name === name);
  if (value === undefined) return own ? openTag.slice(0, own.start) + openTag.slice(own.end) : openTag;

  const model = own ?? spans.at(-1);
  const quote = model ? openTag.charAt(model.quoteStart) : '"';
  const quoted = quote + escapeAttribute(value, quote) + quote;
  if (own) return openTag.slice(0, own.quoteStart) + quoted + openTag.slice(own.end);

  const end = model?.end ?? 1 + qualifiedName(openTag).length;
  return `${openTag.slice(0, end)} ${name}=${quoted}${openTag.slice(end)}`;
}

/** Gives the element these children, opening `<Name/>` up where it must. */
export function withChildren(element: XmlElement, children: readonly XmlNode[]): XmlElement {
  if (element.closeTag || children.length === 0) return { ...element, children };
  const openTag = element.openTag.replace(/\s*\/>$/, ">");
  return { ...element, children, openTag, closeTag: `</${qualifiedName(openTag)}>` };
}

export function withQualifiedName(element: XmlElement, qualified: string): XmlElement {
  const old = qualifiedName(element.openTag);
  return {
    ...element,
    name: localName(qualified),
    openTag: `<${qualified}${element.openTag.slice(1 + old.length)}`,
    closeTag: element.closeTag && `</${qualified}>`,
  };
}

export function localName(qualified: string): string {
  return qualified.slice(qualified.indexOf(":") + 1);
}

/** `osc:` for `<osc:Event>`; empty without a prefix. */
export function prefixOf(element: XmlElement): string {
  return qualifiedName(element.openTag).slice(0, -element.name.length);
}
