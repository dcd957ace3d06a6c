import { SaxesParser, type SaxesTagPlain } from "saxes";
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

type Tree = Omit<XmlDocument, "encoding">;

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
  return { ...new TreeBuilder(text, file).build(), encoding };
}

/** saxes judges the XML and says where tags end. The tree is cut from the text itself, so that nothing is lost. */
class TreeBuilder {
  private readonly text: string;
  private readonly file: string;
  private readonly parser = new SaxesParser();
  private readonly open: OpenElement[] = [];
  /** Half of all nodes are the same few indentations, which share one leaf each. */
  private readonly texts = new Map<string, XmlLeaf>();
  private tree: Tree | undefined;
  /** Where the last tag ended. */
  private consumed = 0;

  constructor(text: string, file: string) {
    this.text = text;
    this.file = file;
    this.parser.on("opentag", () => this.openElement());
    this.parser.on("closetag", (tag) => this.closeElement(tag));
    this.parser.on("error", ({ message }) => this.fail(message));
  }

  build(): Tree {
    this.parser.write(maskLateDeclaration(this.text)).close();
    if (!this.tree) throw this.errorAt(0, "the file holds no XML element");
    return this.tree;
  }

  private openElement(): void {
    const start = this.consumeTag();
    if (this.open.length >= MAX_NESTING)
      throw this.errorAt(start, `elements nest deeper than the limit of ${MAX_NESTING}`);
    this.open.push({ start, openTag: this.text.slice(start, this.consumed), children: [] });
  }

  private closeElement({ name, attributes, isSelfClosing }: SaxesTagPlain): void {
    const { text, open } = this;
    const closeTag = isSelfClosing ? "" : text.slice(this.consumeTag(), this.consumed);
    const { start, openTag, children } = open.pop() as OpenElement;
    if (closeTag && closeTag !== `</${name}>` && qualifiedName(closeTag) !== name) {
      const { line } = lineFinder(text)(start);
      const reason = `found ${closeTag}, but <${name}> of line ${line} is still open`;
      throw this.errorAt(this.consumed - closeTag.length, reason);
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
    else this.tree = { prolog: text.slice(0, start), root: element, epilog: text.slice(this.consumed) };
  }

  /** Hands what lies before the tag just read to the open element, and returns where the tag starts. */
  private consumeTag(): number {
    const { text, parser } = this;
    const start = text.lastIndexOf("<", parser.position - 1);
    const siblings = this.open.at(-1)?.children;
    if (siblings && start > this.consumed) this.addLeaves(siblings, text.slice(this.consumed, start));
    this.consumed = parser.position;
    return start;
  }

  private addLeaves(siblings: XmlNode[], source: string): void {
    if (source.includes("<")) {
      for (const part of source.match(LEAF) ?? []) siblings.push(leafOf(part));
      return;
    }
    let leaf = this.texts.get(source);
    if (!leaf) this.texts.set(source, (leaf = leafOf(source)));
    siblings.push(leaf);
  }

  private fail(message: string): never {
    const { text, consumed } = this;
    const offset = Math.min(this.parser.position, text.length) - 1;
    // saxes takes everything up to the next semicolon for an entity's name, so it notices a lone & late.
    const ampersand = loneAmpersand(text.slice(consumed, offset + 1));
    if (ampersand >= 0) throw this.errorAt(consumed + ampersand, "a lone & must be written as &amp;");
    const isPlainText = !this.tree && this.open.length === 0 && message.includes("text data outside");
    throw this.errorAt(isPlainText ? text.search(/\S/) : offset, describeSyntaxError(message, text[offset]));
  }

  private errorAt(offset: number, reason: string): InputError {
    return new InputError({ file: this.file, ...lineFinder(this.text)(Math.max(0, offset)) }, reason);
  }
}

function leafOf(source: string): XmlLeaf {
  if (!source.startsWith("<")) return { type: "text", source };
  return { type: source.startsWith("<![") ? "cdata" : "remark", source };
}

function loneAmpersand(source: string): number {
  for (const match of source.matchAll(/<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|&(?!#?[\w.-]+;)/g)) {
    if (match[0] === "&") return match.index;
  }
  return -1;
}
