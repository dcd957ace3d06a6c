import type { Tag } from "../../../xml/tag";
import type { XmlElement } from "../../../xml/tree";
import type { Problem } from "../../problem";
import type { Scope, ValueType } from "./scope";
import type { Visit } from "./visit";

// The vocabulary in which the other folders say what openPASS demands of a file.

export interface ValueRule {
  readonly type: ValueType;
  /** `schema` is what openPASS never reads but other tools insist on. */
  readonly need?: "required" | "optional" | "schema";
  /** What a fix writes where the value is missing or unusable. */
  readonly fallback?: string | number | boolean;
  readonly allowed?: readonly string[];
  readonly range?: "positive" | "notNegative" | "zero";
  readonly notEmpty?: boolean;
  /** A bad value crashes openPASS instead of being refused with a message. */
  readonly crashes?: boolean;
  /** `none` takes `$Name` as it stands; `entry` looks in the catalog entry around the element. */
  readonly parameters?: "none" | "entry";
  /** The name that the guide gives this attribute by mistake. */
  readonly misnamed?: string;
}

/** One place among an element's children. The first of `kinds` that is present fills it. */
export interface Slot {
  readonly kinds: Readonly<Record<string, Rule>>;
  readonly required: boolean;
  readonly repeats: boolean;
  /** Set for a choice, where any other child is an unsupported one of these: "condition". */
  readonly noun?: string;
  /** The kinds worth recommending, where some of `kinds` are only there to be reported. */
  readonly offered?: readonly string[];
  /** What a fix adds where the slot is empty. */
  readonly fallback?: Tag;
  /** Words the warning about a further child, which openPASS passes over. */
  readonly surplus?: (extra: XmlElement, parent: Visit) => Problem;
}

export interface Rule {
  readonly attributes?: Readonly<Record<string, ValueRule>>;
  readonly text?: ValueRule;
  readonly children?: readonly Slot[];
  /** Whatever a table cannot say. It may look at the element, its subtree and its scope only. */
  readonly also?: (visit: Visit) => void;
  /** The scope for the element itself and its subtree. */
  readonly enter?: (visit: Visit) => Scope;
  /** Keeps the subtree's problems for as long as the element and its scope stay the same. */
  readonly remembered?: boolean;
}

type Options = Omit<ValueRule, "type">;

export function text(options?: Options): ValueRule {
  return { type: "string", ...options };
}

export function double(options?: Options): ValueRule {
  return { type: "double", ...options };
}

export function integer(options?: Options): ValueRule {
  return { type: "integer", ...options };
}

export function flag(options?: Options): ValueRule {
  return { type: "bool", ...options };
}

/** A fix for a missing value writes the first one. */
export function oneOf(allowed: readonly string[], options?: Options): ValueRule {
  return text({ allowed, fallback: allowed[0], ...options });
}

export function forSchema(fallback: string | number | boolean): ValueRule {
  return text({ need: "schema", fallback });
}

export function doubles(...names: readonly string[]): Record<string, ValueRule> {
  return Object.fromEntries(names.map((name) => [name, double()]));
}

export const WHOLE_NUMBER: Rule = { text: integer() };

export function one(name: string, rule: Rule = {}, fallback?: Tag): Slot {
  return { kinds: { [name]: rule }, required: true, repeats: false, fallback };
}

export function optional(name: string, rule: Rule): Slot {
  return { ...one(name, rule), required: false };
}

export function many(name: string, rule: Rule): Slot {
  return { ...optional(name, rule), repeats: true };
}

export function atLeastOne(name: string, rule: Rule, fallback?: Tag): Slot {
  return { ...one(name, rule, fallback), repeats: true };
}

export function choice(noun: string, kinds: Slot["kinds"]): Slot {
  return { kinds, required: true, repeats: false, noun };
}

export function holding(...children: readonly Slot[]): Rule {
  return { children };
}
