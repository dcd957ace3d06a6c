import { SaxesParser } from "saxes";
import { decode, type Encoding, UTF_8 } from "./encoding";
import { InputError } from "./inputError";
import { MAX_NESTING, MAX_TREE_CHARACTERS } from "./limits";
import { lineFinder } from "./lines";
import { describeSyntaxError, maskLateDeclaration } from "./syntax";
import { localName, qualifiedName } from "./markup";
import { newNodeId, type XmlDocument, type XmlElement, type XmlLeaf, type XmlNode } from "./tree";

interface OpenElement {
  readonly start: number;
  readonly openTag: string;
  readonly children: XmlNode[];
}

const LEAF = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|[^<]+/g;

/** Reads a file into a tree that writes back the same bytes. Throws `InputError`. */
export function readXml(bytes: Uint8Array, file: string): XmlDocument {
  const { text, encoding } = decode(bytes, file);
  return parseXml(text, file, encoding);
}

export function parseXml(text: string, file: string, encoding: Encoding = UTF_8): XmlDocument {
  if (text.length > MAX_TREE_CHARACTERS) {
    throw new InputError(
      { file },
      `the file is larger than the limit of ${MAX_TREE_CHARACTERS / 2 ** 20} MB`,
    );
  }
  const parser = new SaxesParser();
  const open: OpenElement[] = [];
  let document: XmlDocument | undefined;
  let consumed = 0;

  const errorAt = (offset: number, reason: string): InputError =>
    new InputError({ file, ...lineFinder(text)(Math.max(0, offset)) }, reason);

  /** Hands what lies before the tag just read to the open element, and returns where the tag starts. */
  const consumeTag = (): number => {
    const start = text.lastIndexOf("<", parser.position - 1);
    const siblings = open.at(-1)?.children;
    if (siblings) for (const leaf of leavesOf(text.slice(consumed, start))) siblings.push(leaf);
    consumed = parser.position;
    return start;
  };

  parser.on("opentag", () => {
    const start = consumeTag();
    if (open.length >= MAX_NESTING)
      throw errorAt(start, `elements nest deeper than the limit of ${MAX_NESTING}`);
    open.push({ start, openTag: text.slice(start, consumed), children: [] });
  });

  parser.on("closetag", ({ name, attributes, isSelfClosing }) => {
    const closeTag = isSelfClosing ? "" : text.slice(consumeTag(), consumed);
    const { start, openTag, children } = open.pop() as OpenElement;
    if (closeTag && qualifiedName(closeTag) !== name) {
      const { line } = lineFinder(text)(start);
      throw errorAt(
        consumed - closeTag.length,
        `found ${closeTag}, but <${name}> of line ${line} is still open`,
      );
    }
    const id = newNodeId();
    const element: XmlElement = {
      type: "element",
      id,
      name: localName(name),
      attributes,
      children,
      openTag,
      closeTag,
    };
    const parent = open.at(-1);
    if (parent) parent.children.push(element);
    else document = { prolog: text.slice(0, start), root: element, epilog: text.slice(consumed), encoding };
  });

  parser.on("error", ({ message }) => {
    const offset = Math.min(parser.position, text.length) - 1;
    // saxes takes everything up to the next semicolon for an entity's name, so it notices a lone & late.
    const ampersand = loneAmpersand(text.slice(consumed, offset + 1));
    if (ampersand >= 0) throw errorAt(consumed + ampersand, "a lone & must be written as &amp;");
    const isPlainText = !document && open.length === 0 && message.includes("text data outside");
    throw errorAt(isPlainText ? text.search(/\S/) : offset, describeSyntaxError(message, text[offset]));
  });

  parser.write(maskLateDeclaration(text)).close();
  if (!document) throw errorAt(0, "the file holds no XML element");
  return document;
}

function leavesOf(source: string): XmlLeaf[] {
  if (!source.includes("<")) return source ? [{ type: "text", source }] : [];
  return (source.match(LEAF) ?? []).map((part) => {
    if (!part.startsWith("<")) return { type: "text", source: part };
    return { type: part.startsWith("<![") ? "cdata" : "remark", source: part };
  });
}

function loneAmpersand(source: string): number {
  for (const match of source.matchAll(/<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|&(?!#?[\w.-]+;)/g)) {
    if (match[0] === "&") return match.index;
  }
  return -1;
}
