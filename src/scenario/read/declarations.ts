import { pathTo } from "../../xml/find";
import type { NodeId, XmlDocument } from "../../xml/tree";
import type { Rule } from "../model/condition";
import type { Dialect } from "../model/part";
import type { Constraint, Declaration } from "../model/scenario";
import { leadingNumber, parseNumber, satisfies, valueTypeOf, whyNoNumber } from "../parameters/literals";
import { EMPTY_SCOPE, innerScope, type Scope } from "../parameters/scope";
import type { ReadContext } from "./context";
import { ElementReader, rememberedReader } from "./elementReader";
import { lookUpIn, NO_SOURCES } from "./sources";

/** Values that take the place of declared ones, by parameter name. */
export type Overrides = ReadonlyMap<string, string>;

export const RULES = [
  "greaterThan",
  "lessThan",
  "equalTo",
  "greaterOrEqual",
  "lessOrEqual",
  "notEqualTo",
] as const satisfies readonly Rule[];

interface Declared {
  readonly declarations: readonly Declaration[];
  /** The element again, now with its own parameters in scope. */
  readonly reader: ElementReader;
}

/** Reads an element's `<ParameterDeclarations>`. */
export function declare(owner: ElementReader, overrides?: Overrides): Declared {
  const list = owner.child("ParameterDeclarations");
  if (!list) return { declarations: [], reader: owner };

  const declarations = overrides?.size ? readList(list, overrides) : readPlainList(list);
  // Of two declarations with one name, openPASS takes the first and esmini the last.
  const winnersLast = owner.isOpenPass ? declarations.toReversed() : declarations;
  const byName = new Map(winnersLast.map((entry) => [entry.name, entry]));
  const context = { ...owner.context, scope: innerScope(owner.context.scope, byName) };
  return { declarations, reader: new ElementReader(owner.element, context) };
}

function readList(list: ElementReader, overrides?: Overrides): Declaration[] {
  const byName = new Map<string, Declaration>();
  const context = { ...list.context, scope: innerScope(list.context.scope, byName) };
  const read = new ElementReader(list.element, context).children("ParameterDeclaration").map((entry) => {
    const declaration = readDeclaration(entry, "parameterType", overrides);
    byName.set(declaration.name, declaration);
    return { entry, declaration };
  });
  // A constraint may name a parameter that is declared further down.
  return read.map(({ entry, declaration }) => constrained(declaration, entry));
}

const readPlainList = rememberedReader((list) => readList(list));

/** Enters a story, maneuver or other inline element. openPASS ignores parameters declared there. */
export function withLocalParameters(owner: ElementReader): ElementReader {
  return owner.isOpenPass ? owner : declare(owner).reader;
}

export function readVariables(root: ElementReader): Declaration[] {
  const entries = root.child("VariableDeclarations")?.children("VariableDeclaration") ?? [];
  return entries.map((entry) => readDeclaration(entry, "variableType"));
}

export function meetsConstraints({ value, constraintGroups }: Declaration): boolean {
  return (
    constraintGroups.length === 0 ||
    constraintGroups.some((group) => group.every((limit) => satisfies(value, limit.rule, limit.value)))
  );
}

/**
 * The parameters that the attributes of `node` can use. For a node in a catalog, `outer` is the scope of
 * the reference and `assignments` are its values.
 */
export function scopeAt(
  document: XmlDocument,
  node: NodeId,
  dialect: Dialect,
  outer: Scope = EMPTY_SCOPE,
  assignments?: Overrides,
): Scope {
  let context: ReadContext = { dialect, scope: outer, lookUp: lookUpIn(NO_SOURCES), report: () => undefined };
  pathTo(document, node).forEach((element, depth, path) => {
    const reader = new ElementReader(element, context);
    const isEntry = path[depth - 1]?.name === "Catalog";
    ({ context } =
      depth === 0 || isEntry ? declare(reader, assignments).reader : withLocalParameters(reader));
  });
  return context.scope;
}

function readDeclaration(entry: ElementReader, typeAttribute: string, overrides?: Overrides): Declaration {
  const { attributes } = entry.element;
  const written = attributes.name ?? entry.text("name");
  const name = entry.isOpenPass ? written : withoutDollar(written);
  const type = attributes[typeAttribute] ?? entry.text(typeAttribute);
  const value =
    overrides?.get(name) ?? (entry.isOpenPass ? attributes.value : undefined) ?? entry.text("value");
  const isNumeric = ["double", "integer"].includes(valueTypeOf(type));
  const wasResolved = value !== "" || attributes.value === "";
  if (isNumeric && wasResolved && parseNumber(value) === undefined) {
    // openPASS takes a number's start. esmini hands an assigned value on as text, whatever its declared type.
    const isTolerated = entry.isOpenPass ? leadingNumber(value) !== undefined : overrides?.has(name);
    entry.report(
      isTolerated ? "warning" : "error",
      "invalid-number",
      `The value of $${name} ${whyNoNumber(value)}.`,
      "value",
    );
  }
  return { node: entry.node, name, type, value, constraintGroups: [] };
}

/** Early 1.0 files write the `$` in declarations and assignments too. */
export function withoutDollar(name: string): string {
  return name.startsWith("$") ? name.slice(1) : name;
}

function constrained(declaration: Declaration, entry: ElementReader): Declaration {
  const groups = entry.children("ConstraintGroup");
  if (groups.length === 0) return declaration;
  const constraintGroups = groups.map((group) => group.children("ValueConstraint").map(readConstraint));
  const result = { ...declaration, constraintGroups };
  if (!meetsConstraints(result)) {
    const allowed = constraintGroups
      .map((group) => group.map(describeConstraint).join(" and "))
      .join(", or ");
    const message = `$${result.name} is ${result.value}, but its constraints ask for ${allowed}.`;
    entry.report("warning", "constraint-violated", message, "value");
  }
  return result;
}

function readConstraint(constraint: ElementReader): Constraint {
  return { node: constraint.node, rule: constraint.choice("rule", RULES), value: constraint.text("value") };
}

export const RULE_SYMBOLS: Readonly<Record<Rule, string>> = {
  lessThan: "<",
  lessOrEqual: "≤",
  equalTo: "=",
  notEqualTo: "≠",
  greaterOrEqual: "≥",
  greaterThan: ">",
};

function describeConstraint({ rule, value }: Constraint): string {
  return `${RULE_SYMBOLS[rule]} ${value}`;
}
