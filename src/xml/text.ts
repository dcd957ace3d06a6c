import { lookupTable } from "../support/lookupTable";
import type { XmlElement } from "./tree";

const ENTITIES = lookupTable<string>({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" });
const ESCAPES = new Map(Object.entries(ENTITIES).map(([name, character]) => [character, `&${name};`]));
/** XML cannot hold these, not even as character references. */
const FORBIDDEN = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function withoutForbiddenCharacters(value: string): string {
  return value.replace(FORBIDDEN, "\uFFFD");
}

function escape(value: string, special: RegExp): string {
  const reference = (character: string): string => ESCAPES.get(character) ?? `&#${character.charCodeAt(0)};`;
  return withoutForbiddenCharacters(value).replace(special, reference);
}

export function escapeText(value: string): string {
  return escape(value, /[&<>\r]/g);
}

export function escapeAttribute(value: string, quote = '"'): string {
  return escape(value, quote === "'" ? /[&<>'\t\n\r]/g : /[&<>"\t\n\r]/g);
}

function unescape(source: string): string {
  return source.replace(/&(#?\w+);/g, (whole, name: string) =>
    name.startsWith("#") ? String.fromCodePoint(Number(`0${name.slice(1)}`)) : (ENTITIES[name] ?? whole),
  );
}

/** The element's own text, CDATA included. */
export function textOf(element: XmlElement | undefined): string {
  const parts = element?.children.map((node) => {
    if (node.type === "element" || node.type === "remark") return "";
    const source = node.source.replace(/\r\n?/g, "\n");
    return node.type === "cdata" ? source.slice("<![CDATA[".length, -"]]>".length) : unescape(source);
  });
  return parts?.join("") ?? "";
}

/** Twelve significant digits: enough for any map, and free of noise like `0.30000000000000004`. */
export function valueText(value: string | number | boolean): string {
  return String(
    typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(12)) : value,
  );
}
