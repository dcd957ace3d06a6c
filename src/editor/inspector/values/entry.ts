import { unitOf, type SpeedUnit, type Unit } from "../../../scenario/kinds/units";
import type { Declaration } from "../../../scenario/model/scenario";
import { hasDecimalComma, parseNumber, valueTypeOf } from "../../../scenario/parameters/literals";
import { isComputed, isExpression, resolveText } from "../../../scenario/parameters/resolve";
import { rounded } from "../../../support/numbers";
import { isNumeric, isWhole, parameterTypeFor, type Slot } from "./slot";

/** What typed text amounts to: the text for the file, or the reason why it cannot go there. */
export type Entry =
  | { readonly text: string | undefined; readonly error?: undefined }
  | { readonly error: string; readonly undeclared?: string };

const SPEED_UNITS: readonly SpeedUnit[] = ["km/h", "m/s", "mph"];
const FINE_DISTANCES = /^(offset|laneOffset|targetLaneOffset|t|dt|dy|width|height|length)$/;

export function unitFor(slot: Slot, speedUnit: SpeedUnit): Unit {
  const unit = unitOf(slot.quantity ?? "number", speedUnit);
  if (isWhole(slot)) return { ...unit, step: 1 };
  return slot.quantity === "distance" && FINE_DISTANCES.test(slot.attribute) ? { ...unit, step: 0.1 } : unit;
}

/** A value of the file as its field shows it. A converted one is rounded, so that 27.778 m/s is 100 km/h. */
export function shown(text: string, slot: Slot, { factor }: Unit): string {
  const value = isNumeric(slot) ? parseNumber(text) : undefined;
  if (value === undefined) return text;
  return String(factor === 1 ? Number(value.toPrecision(10)) : rounded(value * factor, 2));
}

/** With enough digits to show the same again. */
export function written(value: number, { factor, symbol }: Unit): string {
  return String(factor === 1 ? value : rounded(value / factor, symbol === "°" ? 6 : 4));
}

export function interpret(typed: string, slot: Slot, unit: Unit): Entry {
  const text = isNumeric(slot) || isComputed(typed) ? typed.trim() : typed;
  if (text === "" && !slot.required) return { text: undefined };
  if (isComputed(text)) return interpretComputed(text, slot);
  if (isNumeric(slot)) return interpretNumber(text, slot, unit);
  const error = objectionToText(text, slot);
  return error === undefined ? { text } : { error };
}

function objectionToText(text: string, { type, choices }: Slot): string | undefined {
  const allowed = choices ?? (type === "Boolean" ? ["true", "false"] : undefined);
  if (allowed && !allowed.includes(text)) return `Use one of: ${allowed.join(", ")}.`;
  const isDate = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d/.test(text) && !Number.isNaN(Date.parse(text));
  return type === "DateTime" && !isDate ? "Write a date and time like 2024-06-21T12:00:00." : undefined;
}

function interpretNumber(text: string, slot: Slot, usual: Unit): Entry {
  const others = slot.quantity === "speed" ? SPEED_UNITS.map((name) => unitOf("speed", name)) : [];
  const unit = others.find(({ symbol }) => text.endsWith(symbol)) ?? usual;
  const digits = (
    text.endsWith(unit.symbol) ? text.slice(0, text.length - unit.symbol.length) : text
  ).replace("−", "-");
  const value = parseNumber(digits);
  if (value === undefined) {
    if (hasDecimalComma(digits))
      return { error: `Use a point, not a comma: ${digits.trim().replace(",", ".")}` };
    return { error: slot.literal ? "Enter a number." : "Enter a number or a $parameter." };
  }
  const error = objectionToNumber(value / unit.factor, slot);
  return error === undefined ? { text: written(value, unit) } : { error };
}

export function minimumOf({ minimum, type }: Slot): number {
  return minimum ?? (type.startsWith("Unsigned") ? 0 : -Infinity);
}

function objectionToNumber(value: number, slot: Slot): string | undefined {
  if (isWhole(slot) && !Number.isInteger(value)) return "Enter a whole number.";
  const minimum = minimumOf(slot);
  if (value >= minimum) return undefined;
  return minimum === 0 ? "This cannot be negative." : `This cannot be less than ${minimum}.`;
}

function interpretComputed(typed: string, slot: Slot): Entry {
  if (slot.literal) return { error: "A parameter cannot stand here." };
  const { isOpenPass, context } = slot.site.reader;
  const name = /^\$([A-Za-z_]\w*)$/.exec(typed)?.[1];
  const isPlainReference = name !== undefined || context.scope(typed.slice(1)) !== undefined;
  // The braces of an expression are easily forgotten.
  const text = isPlainReference || isExpression(typed) ? typed : `\${${typed}}`;
  if (!isPlainReference && (isOpenPass || context.dialect.version === "1.0")) {
    return {
      error: `${isOpenPass ? "openPASS" : "OpenSCENARIO 1.0"} has no expressions. Use a value or a $parameter.`,
    };
  }
  const resolution = resolveText(text, context.scope);
  if (resolution.error !== undefined) return { error: resolution.error, undeclared: name };

  const { parameter } = resolution;
  if (parameter && isOpenPass && !fits(parameter, slot)) {
    return {
      error: `openPASS needs a parameter of type ${parameterTypeFor(slot)} here, and ${text} is ${parameter.type}.`,
    };
  }
  if (isNumeric(slot) && parseNumber(resolution.text) === undefined) {
    return { error: `${text} is "${resolution.text}", which is not a number.` };
  }
  return { text };
}

/** Whether a parameter is worth offering for the slot. */
export function fits({ type, value }: Declaration, slot: Slot): boolean {
  const wanted = parameterTypeFor(slot);
  if (slot.site.reader.isOpenPass) return type === wanted;
  if (isNumeric(slot))
    return parseNumber(value) !== undefined && (!isWhole(slot) || valueTypeOf(type) !== "double");
  return valueTypeOf(type) === valueTypeOf(wanted);
}

/** The text that the slot stands for, with parameters resolved. */
export function valueOf({ text, site }: Pick<Slot, "text" | "site">): string | undefined {
  const resolution = text === undefined ? undefined : resolveText(text, site.reader.context.scope);
  return resolution?.error === undefined ? resolution?.text : undefined;
}
