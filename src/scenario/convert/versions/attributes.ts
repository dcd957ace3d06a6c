import type { Version } from "../../model/part";
import { parseFlag, parseNumber } from "../../parameters/literals";
import { isComputed, isExpression } from "../../parameters/resolve";
import type { ElementReader } from "../../read/elementReader";
import type { AttributeType, ElementType } from "../../schema/schema";
import { defaultAttribute } from "./defaults";
import type { Migration } from "./migrations";

/** The schema allows no comparisons or quotes in an expression. */
const PLAIN_EXPRESSION = /^\$\{[\w +\-*/%$().,]*\}$/;
const DATE_TIME =
  /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?(Z|[+-]\d\d:\d\d)?$/;

type Values = Record<string, string | undefined>;

/** The values that make the element's attributes valid; undefined where a required one cannot be had. */
export function conformingAttributes(
  reader: ElementReader,
  type: ElementType,
  migration: Migration,
): Values | undefined {
  const { to, report } = migration;
  const { node, name: element } = reader;
  const allowed = type.attributes.filter(({ disputed }) => !disputed);
  const values: Values = {};
  for (const [name, text] of Object.entries(reader.element.attributes)) {
    if (name.includes(":") || name === "xmlns") continue;
    const attribute = allowed.find((known) => known.name === name);
    values[name] = attribute && validText(text, attribute, reader, migration);
    if (!attribute)
      report.lost(
        node,
        `${whoLacks(type.attributes, name, to)} has no "${name}" on <${element}>, so it was removed.`,
      );
    else if (values[name] === undefined)
      report.lost(node, `OpenSCENARIO ${to} does not allow ${name}="${text}" on <${element}>.`);
  }
  for (const { name } of allowed.filter(({ name, required }) => required && values[name] === undefined)) {
    const isWritten = reader.has(name);
    values[name] = defaultAttribute(reader.element, name, isWritten);
    if (values[name] === undefined) {
      if (!isWritten) report.lost(node, `<${element}> lacks "${name}", so it was removed.`);
      return undefined;
    }
    report.changed(node, `<${element}> got the attribute "${name}", which OpenSCENARIO ${to} demands.`);
  }
  return values;
}

/** A member that the type lists but that may not be written is one that the editions of its version dispute. */
export function whoLacks(
  members: readonly { readonly name: string }[],
  name: string,
  version: Version,
): string {
  return `${members.some((member) => member.name === name) ? "One edition of " : ""}OpenSCENARIO ${version}`;
}

function validText(
  text: string,
  attribute: AttributeType,
  reader: ElementReader,
  { to, report }: Migration,
): string | undefined {
  if (!isComputed(text)) return validLiteral(text, attribute);
  const isFreeText = attribute.type === "String" && !attribute.values;
  const mayBeExpression =
    isFreeText || (PLAIN_EXPRESSION.test(text.trim()) && !["String", "DateTime"].includes(attribute.type));
  if (!isExpression(text) || (to !== "1.0" && mayBeExpression)) return isFreeText ? text : text.trim();
  report.changed(
    reader.node,
    `Expressions that OpenSCENARIO ${to} does not allow were replaced by their values.`,
  );
  const value = reader.optionalText(attribute.name);
  return value === undefined ? undefined : validLiteral(value, attribute);
}

function validLiteral(text: string, { type, values }: AttributeType): string | undefined {
  const trimmed = text.trim();
  const number = parseNumber(text);
  switch (type) {
    case "String":
      return values ? values.find(({ name }) => name.toLowerCase() === trimmed.toLowerCase())?.name : text;
    case "Boolean":
      return parseFlag(text, "standard") === undefined ? undefined : trimmed.toLowerCase();
    case "DateTime":
      return DATE_TIME.test(trimmed) ? trimmed : undefined;
    case "Double":
      return number !== undefined || /^-?INF$/.test(trimmed) ? trimmed : undefined;
    default:
      return number === undefined || (number < 0 && type !== "Int") ? undefined : String(Math.trunc(number));
  }
}
