import { create } from "xmlbuilder2";
import { UTF_8 } from "./encoding";
import { FRESH_LAYOUT, layOut } from "./layout";
import { parseXml } from "./parse";
import type { Tag } from "./tag";
import { escapeAttribute, escapeText, valueText } from "./text";
import type { XmlDocument, XmlElement } from "./tree";

// xmlbuilder2 is large: nothing that the first screen or the preview worker needs may import this file.

type Builder = ReturnType<typeof create>;

/** Writes a new element, ready for `insertElement` or `replaceElement`. Its id is known at once. */
export function buildElement(plan: Tag): XmlElement {
  const builder = create();
  append(builder, plan);
  return parseXml(builder.end({ headless: true }), `new <${plan.name}>`).root;
}

export function newDocument(root: Tag): XmlDocument {
  return {
    prolog: '<?xml version="1.0" encoding="UTF-8"?>\n',
    root: layOut(buildElement(root), FRESH_LAYOUT),
    epilog: "\n",
    encoding: UTF_8,
  };
}

// xmlbuilder2 passes anything that looks like an entity through, so values are escaped beforehand.
function append(parent: Builder, { name, attributes, content }: Tag): void {
  const element = parent.ele(name);
  for (const [attribute, value] of Object.entries(attributes)) {
    if (value !== undefined) element.att(attribute, escapeAttribute(valueText(value)));
  }
  for (const part of content) {
    if (typeof part === "string") element.txt(escapeText(part));
    else append(element, part);
  }
}
