import { listOf } from "../../../support/wording";
import { setFix, setTextFix } from "../../fixes";
import type { Fix } from "../../problem";
import { replacementsFor } from "../../suggest";
import { isTrue, numberAsRead, readsAsWritten } from "./literals";
import type { ValueRule } from "./rule";
import type { Visit } from "./visit";

/** An attribute, or without one the element's text. */
export interface Field {
  readonly visit: Visit;
  readonly attribute?: string;
  readonly rule: ValueRule;
}

/** Values of the standard that openPASS lacks, and its nearest ones. */
const NEAREST: ReadonlyMap<string, string> = new Map([
  ["greaterOrEqual", "greaterThan"],
  ["lessOrEqual", "lessThan"],
  ["boolean", "bool"],
  ["int", "integer"],
  ["unsignedInt", "integer"],
  ["unsignedShort", "integer"],
  ["dateTime", "string"],
  ["float", "double"],
  ["cubic", "linear"],
  ["trailer", "truck"],
  ["semitrailer", "truck"],
]);

const RANGES = {
  positive: { holds: (value: number) => value > 0, demand: "above 0" },
  notNegative: { holds: (value: number) => value >= 0, demand: "0 or more" },
  zero: { holds: (value: number) => value === 0, demand: "0" },
};

export function checkLiteral(field: Field, written: string): void {
  const { type, notEmpty, fallback } = field.rule;
  if (written === "" && (notEmpty || (type !== "string" && !(type === "bool" && isStrict(field))))) {
    refuse(field, "value-empty", "is empty", "Give it a value.", [fallback]);
  } else if (type === "string") checkMeaning(field, written);
  else if (type === "bool") checkFlag(field, written);
  else checkNumber(field, written, type);
}

/** Checks a value of the right type, whether written in place or taken from a parameter. */
export function checkMeaning(field: Field, value: string): void {
  const { type, allowed, range, fallback } = field.rule;
  if (allowed && !allowed.includes(value)) {
    const nearest = NEAREST.get(value);
    const offers = nearest && allowed.includes(nearest) ? [nearest] : replacementsFor(value, allowed);
    refuse(field, "value-unsupported", `is "${value}"`, `Use ${listOf(allowed, "or")}.`, offers);
  }
  const number = range && numberAsRead(value, type === "integer" ? type : "double");
  if (range && number !== undefined && !RANGES[range].holds(number)) {
    const offer = [-number, fallback, 0].find((other) => RANGES[range].holds(Number(other)));
    refuse(field, "value-out-of-range", `is ${value}`, `It must be ${RANGES[range].demand}.`, [offer]);
  }
}

export function useFix({ visit, attribute }: Field, value: string | number | boolean): Fix {
  const { id } = visit.element;
  const label = `Use ${value}`;
  return attribute ? setFix(label, id, { [attribute]: value }) : setTextFix(label, id, String(value));
}

/** Where `$Name` has no meaning, openPASS also notices text that is not a number. */
function isStrict({ visit, rule }: Field): boolean {
  return !visit.scope.parameters || rule.parameters === "none";
}

function checkNumber(field: Field, written: string, type: "integer" | "double"): void {
  const value = numberAsRead(written, type);
  const kind = type === "integer" ? "a whole number" : "a number";
  if (value === undefined && isStrict(field)) {
    refuse(field, "not-a-number", `is "${written}"`, `Write ${kind}.`, [field.rule.fallback]);
  } else if (value === undefined || Number.isNaN(value)) {
    misread(field, `"${written}" is not ${kind}, so openPASS goes on with an arbitrary value`, [
      field.rule.fallback,
    ]);
  } else {
    const withPoint = type === "double" && /^\s*[+-]?\d+,\d+\s*$/.test(written);
    if (!readsAsWritten(written, value)) {
      misread(field, `openPASS reads "${written}" as ${value}`, [
        withPoint ? written.replace(",", ".") : value,
      ]);
    }
    checkMeaning(field, written);
  }
}

function checkFlag(field: Field, written: string): void {
  if (/^\s*(true|false|0)\s*$/i.test(written)) return;
  misread(
    field,
    `openPASS reads "${written}" as ${isTrue(written)}`,
    written === "1" ? [true] : [true, false],
  );
}

function nameOf({ visit, attribute }: Field): string {
  return attribute ?? visit.element.name;
}

function fixesFor(field: Field, offers: readonly ValueRule["fallback"][]): Fix[] {
  return offers.filter((offer) => offer !== undefined).map((offer) => useFix(field, offer));
}

function refuse(
  field: Field,
  code: string,
  fault: string,
  advice: string,
  offers: readonly ValueRule["fallback"][],
): void {
  const outcome = field.rule.crashes ? "crashes" : "refuses the file";
  field.visit.error(code, `openPASS ${outcome} because ${nameOf(field)} ${fault}. ${advice}`, {
    attribute: field.attribute,
    fixes: fixesFor(field, offers),
  });
}

function misread(field: Field, fault: string, offers: readonly ValueRule["fallback"][]): void {
  field.visit.warning("value-misread", `${fault}. Correct ${nameOf(field)}.`, {
    attribute: field.attribute,
    fixes: fixesFor(field, offers),
  });
}
