import { SaxesParser } from "saxes";
import { describeSyntaxError } from "../../xml/syntax";
import type { Element } from "./element";

export interface XmlFault {
  readonly line: number;
  readonly column: number;
  readonly cause: string;
}

export interface ElementListener {
  readonly root: (name: string, line: number) => void;
  /** A complete child of the root, with the first fault in its XML. */
  readonly element: (element: Element, fault: XmlFault | undefined) => void;
  /** A fault outside the root's children. */
  readonly fault: (fault: XmlFault) => void;
}

export interface ElementStream {
  readonly write: (text: string) => void;
  readonly end: () => void;
}

/** These never nest, so one that opens inside another shows that the other was not closed. */
const TOP_LEVEL = new Set(["road", "junction"]);

/** Hands over the root's children one by one, and carries on after a fault in one of them. */
export function streamElements(listener: ElementListener): ElementStream {
  const parser = new SaxesParser();
  const open: Element[] = [];
  let hasRoot = false;
  let fault: XmlFault | undefined;
  let line = 1;

  function finishChild(unclosed?: string): void {
    const [element] = open;
    if (unclosed) fault ??= { line: parser.line, column: parser.column, cause: unclosed };
    if (element) listener.element(element, fault);
    open.length = 0;
    fault = undefined;
  }

  parser.on("opentagstart", () => {
    // The parser has read one character past the name, which may be a line break.
    line = parser.column === 0 ? parser.line - 1 : parser.line;
  });
  parser.on("opentag", (tag) => {
    const name = localName(tag.name);
    if (!hasRoot) {
      hasRoot = true;
      listener.root(name, line);
      return;
    }
    if (open[0] && TOP_LEVEL.has(name) && !open.some((parent) => parent.name === "userData")) {
      finishChild(`<${open[0].name}> is not closed`);
    }
    const element = { name, line, attributes: tag.attributes, children: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => {
    if (open.length === 1) finishChild();
    else open.pop();
  });
  parser.on("error", (error) => {
    const found = {
      line: parser.line,
      column: parser.column,
      cause: describeSyntaxError(error.message),
    };
    if (open.length > 0) fault ??= found;
    else listener.fault(found);
  });

  return {
    write: (text) => parser.write(text),
    end() {
      if (open.length > 0) finishChild("the file is cut off here");
      parser.close();
    },
  };
}

function localName(name: string): string {
  const colon = name.indexOf(":");
  return colon < 0 ? name : name.slice(colon + 1);
}
