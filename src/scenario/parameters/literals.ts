import type { Rule } from "../model/condition";
import type { TargetName } from "../model/part";

const NUMBER = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/;
const LONE_NUMBER = new RegExp(`${NUMBER.source}\\s*$`);
const DECIMAL_COMMA = /^[+-]?\d+,\d+$/;

type ValueType = "double" | "integer" | "boolean" | "string";

/** What a declaration's `parameterType` or `variableType` amounts to. */
export function valueTypeOf(declared: string): ValueType {
  if (declared === "double") return "double";
  if (declared === "boolean" || declared === "bool") return "boolean";
  return ["integer", "int", "unsignedInt", "unsignedShort"].includes(declared) ? "integer" : "string";
}

/** The number with which the text begins, which is how openPASS reads `10abc`. */
export function leadingNumber(text: string): number | undefined {
  const value = Number(NUMBER.exec(text)?.[0]);
  return Number.isFinite(value) ? value : undefined;
}

/** A finite number and nothing else, apart from spaces around it. */
export function parseNumber(text: string): number | undefined {
  const value = Number(text);
  return Number.isFinite(value) && LONE_NUMBER.test(text) ? value : undefined;
}

export function hasDecimalComma(text: string): boolean {
  return DECIMAL_COMMA.test(text.trim());
}

/** Why `parseNumber` refused the text, to follow the name of what holds it. */
export function whyNoNumber(text: string): string {
  if (text.trim() === "") return "is empty, but needs a number";
  if (hasDecimalComma(text)) return `has a decimal comma: write ${text.trim().replace(",", ".")}`;
  return `is "${text}", which is not a number`;
}

/** For openPASS, everything but `true` is false. */
export function parseFlag(text: string, target: TargetName): boolean | undefined {
  const word = text.trim().toLowerCase();
  if (target === "openpass") return word === "" ? undefined : word === "true";
  if (word === "true" || word === "1") return true;
  return word === "false" || word === "0" ? false : undefined;
}

/** Compares as numbers where both texts are numbers, and otherwise as text. */
export function satisfies(value: string, rule: Rule, limit: string): boolean {
  const [left, right] = [parseNumber(value), parseNumber(limit)];
  const numeric = left !== undefined && right !== undefined;
  const order = numeric ? left - right : Number(value > limit) - Number(value < limit);
  return {
    lessThan: order < 0,
    lessOrEqual: order <= 0,
    equalTo: order === 0,
    notEqualTo: order !== 0,
    greaterOrEqual: order >= 0,
    greaterThan: order > 0,
  }[rule];
}
