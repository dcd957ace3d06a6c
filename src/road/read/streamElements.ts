import { SaxesParser } from "saxes";
import { localName } from "../../xml/markup";
import { describeSyntaxError } from "../../xml/syntax";
import type { Element } from "./element";

export interface XmlFault {
  readonly line: number;
  readonly cause: string;
  /** The child of the root that is lost to it. */
  readonly lost: { readonly name: string; readonly id: string | undefined } | undefined;
}

export interface ElementListener {
  readonly root: (name: string, line: number) => void;
  /** A complete child of the root. */
  readonly element: (element: Element) => void;
  readonly fault: (fault: XmlFault) => void;
}

/** A place in the text. */
interface Mark {
  readonly offset: number;
  readonly line: number;
}

/** Characters read between two pauses: a millisecond or two of work. */
const SLICE = 32_768;
const MOST_FAULTS = 50;
const REOPENED_ROOT = "<OpenDRIVE>";

class SyntaxFault extends Error {}

/**
 * Hands over the root's children one by one, and pauses often with the share that is done. After a fault
 * it starts afresh at the next road or junction, since a parser that has lost its way does not find back.
 */
export function* streamElements(xml: string, listener: ElementListener): Generator<number, void> {
  let start: Mark | undefined = { offset: 0, line: 1 };
  for (let faults = 0; start; faults++) {
    if (faults === MOST_FAULTS) {
      return listener.fault({
        line: start.line,
        cause: `after ${faults} faults in the XML, the rest is not read`,
        lost: undefined,
      });
    }
    start = yield* streamFrom(xml, start, listener);
  }
}

/** Returns where to go on after a fault. */
function* streamFrom(
  xml: string,
  start: Mark,
  listener: ElementListener,
): Generator<number, Mark | undefined> {
  const prefix = start.offset > 0 ? REOPENED_ROOT : "";
  const parser = new SaxesParser();
  const openChild = collectChildren(
    parser,
    { offset: start.offset - prefix.length, line: start.line - 1 },
    listener,
  );
  try {
    parser.write(prefix);
    for (let offset = start.offset; offset < xml.length;) {
      const end = sliceEnd(xml, offset);
      parser.write(xml.slice(offset, end));
      yield offset / xml.length;
      offset = end;
    }
    parser.close();
    return undefined;
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    return recover(xml, start, listener, {
      line: start.line - 1 + parser.line,
      cause: error.message,
      ...openChild(),
    });
  }
}

/** Before a tag: each new kind of place at which a slice ends sends the parser back to unoptimized code. */
function sliceEnd(xml: string, offset: number): number {
  const nextTag = xml.indexOf("<", offset + SLICE);
  return nextTag < 0 ? xml.length : nextTag;
}

interface Progress {
  /** Within the start tag of the child that is open, or else past the last complete one. */
  readonly offset: number;
  readonly name: string | undefined;
}

/** `origin` is added to the parser's own positions. */
function collectChildren(parser: SaxesParser, origin: Mark, listener: ElementListener): () => Progress {
  const open: Element[] = [];
  let progress: Progress = { offset: origin.offset + REOPENED_ROOT.length + 1, name: undefined };
  let hasRoot = false;
  let line = 1;
  parser.on("opentagstart", ({ name }) => {
    // The parser has read one character past the name, which may be a line break.
    line = origin.line + parser.line - (parser.column === 0 ? 1 : 0);
    if (hasRoot && open.length === 0)
      progress = { offset: origin.offset + parser.position, name: localName(name) };
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (!hasRoot) {
      hasRoot = true;
      return listener.root(localName(name), line);
    }
    const element = { name: localName(name), line, attributes, children: [] };
    if (element.name === "road" && open.length === 1)
      throw new SyntaxFault(`<${progress.name}> is not closed`);
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => {
    const element = open.pop();
    if (!element || open.length > 0) return;
    progress = { offset: origin.offset + parser.position, name: undefined };
    listener.element(element);
  });
  parser.on("error", ({ message }) => {
    throw new SyntaxFault(describeSyntaxError(message));
  });
  return () => progress;
}

function recover(
  xml: string,
  start: Mark,
  listener: ElementListener,
  { offset, name, line, cause }: Progress & Omit<XmlFault, "lost">,
): Mark | undefined {
  const nextChild = /<(\w+:)?(road|junction)\s/g;
  nextChild.lastIndex = offset;
  const next = nextChild.exec(xml)?.index;
  const text = xml.slice(offset, next);
  const lineAt = (target: number): number =>
    start.line + xml.slice(start.offset, target).split("\n").length - 1;
  const lost =
    name === undefined ? undefined : { name, id: /^[^>]*?\bid\s*=\s*["']([^"']*)/.exec(text)?.[1] };
  // The parser reads on after a lone ampersand, and so stumbles far from it.
  const ampersand = /="[^"<]*?&(?!#?\w+;)/.exec(text);
  if (ampersand)
    listener.fault({
      line: lineAt(offset + ampersand.index),
      cause: "a lone & must be written as &amp;",
      lost,
    });
  else listener.fault({ line, cause, lost });
  return next === undefined ? undefined : { offset: next, line: lineAt(next) };
}
