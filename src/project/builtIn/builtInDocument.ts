import { parseXml } from "../../xml/parse";
import type { Tag } from "../../xml/tag";
import { escapeAttribute, escapeText, valueText } from "../../xml/text";
import type { XmlDocument } from "../../xml/tree";

/**
 * Gives what `newDocument` would. The first screen and `lanecraft run` need built-in files, and
 * must not wait for xmlbuilder2 to load.
 */
export function builtInDocument(root: Tag): XmlDocument {
  return parseXml(`<?xml version="1.0" encoding="UTF-8"?>\n${print(root, "")}\n`, `built-in <${root.name}>`);
}

function print({ name, attributes, content }: Tag, indent: string): string {
  const written = Object.entries(attributes).map(([attribute, value]) =>
    value === undefined ? "" : ` ${attribute}="${escapeAttribute(valueText(value))}"`,
  );
  const start = `<${name}${written.join("")}`;
  if (content.length === 0) return `${start}/>`;

  const inner = `${indent}  `;
  const parts = content.map((part) =>
    typeof part === "string" ? escapeText(part) : `\n${inner}${print(part, inner)}`,
  );
  return `${start}>${parts.join("")}${typeof content.at(-1) === "string" ? "" : `\n${indent}`}</${name}>`;
}
