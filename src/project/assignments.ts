import { parseNumber, valueTypeOf, whyNoNumber } from "../scenario/parameters/literals";
import { isComputed } from "../scenario/parameters/resolve";
import { type Overrides, withoutDollar } from "../scenario/read/declarations";
import { setAttributes } from "../xml/edit";
import { InputError } from "../xml/inputError";
import { lineOf } from "../xml/sourceMap";
import { child, children, descendants, type XmlDocument, type XmlElement } from "../xml/tree";

const MAX_NAMES_LISTED = 20;

/** Gives declared parameters new values, and changes nothing else. Throws `InputError`. */
export function assignParameters(document: XmlDocument, values: Overrides, file: string): XmlDocument {
  const all = descendants(document.root, "ParameterDeclaration");
  return [...values].reduce((edited, [name, value]) => {
    // A scenario's own parameter comes first; a catalog has only those of its entries.
    const [global] = called(name, globalsOf(document));
    const declaration = single(global ? [global] : called(name, all), { document, name, file }, all);
    checkValue(declaration, value, { document, name, file });
    return setAttributes(edited, declaration.id, { value });
  }, document);
}

/** Throws `InputError` unless each value fits a parameter of the scenario as a whole. */
export function checkAssignments(document: XmlDocument, values: Overrides, file: string): void {
  const globals = globalsOf(document);
  for (const [name, value] of values) {
    const assignment = { document, name, file };
    checkValue(single(called(name, globals).slice(0, 1), assignment, globals), value, assignment);
  }
}

interface Assignment {
  readonly document: XmlDocument;
  readonly name: string;
  readonly file: string;
}

function globalsOf({ root }: XmlDocument): XmlElement[] {
  return children(child(root, "ParameterDeclarations"), "ParameterDeclaration");
}

function nameOf({ attributes }: XmlElement): string {
  return withoutDollar(attributes.name ?? "");
}

function called(name: string, declarations: readonly XmlElement[]): XmlElement[] {
  return declarations.filter((declaration) => nameOf(declaration) === name);
}

function single(
  matches: readonly XmlElement[],
  { document, name, file }: Assignment,
  known: readonly XmlElement[],
): XmlElement {
  const [first, second] = matches;
  if (first && !second) return first;
  if (first) {
    const lines = matches.map(({ id }) => lineOf(document, id)?.line).join(", ");
    throw new InputError(
      { file, ...lineOf(document, first.id) },
      `"${name}" is ambiguous: it is declared on lines ${lines}`,
    );
  }
  const names = [...new Set(known.map(nameOf))];
  const listed = names.slice(0, MAX_NAMES_LISTED).join(", ") + (names.length > MAX_NAMES_LISTED ? ", …" : "");
  throw new InputError({ file }, `no parameter "${name}" is declared; the file has ${listed || "none"}`);
}

function checkValue(declaration: XmlElement, value: string, { document, name, file }: Assignment): void {
  const type = declaration.attributes.parameterType ?? "string";
  const reason = isComputed(value) ? undefined : whyUnfit(value, type);
  if (reason)
    throw new InputError(
      { file, ...lineOf(document, declaration.id) },
      `the new value of ${name} (${type}) ${reason}`,
    );
}

function whyUnfit(value: string, declaredType: string): string | undefined {
  const type = valueTypeOf(declaredType);
  if (type === "string") return undefined;
  if (type === "boolean")
    return /^(true|false)$/.test(value) ? undefined : `is "${value}", but must be true or false`;
  const number = parseNumber(value);
  if (number === undefined) return whyNoNumber(value);
  if (type === "integer" && !Number.isInteger(number)) return `is ${value}, which is not a whole number`;
  return declaredType.startsWith("unsigned") && number < 0
    ? `is ${value}, but must not be negative`
    : undefined;
}
