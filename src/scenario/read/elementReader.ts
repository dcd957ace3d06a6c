import { child, children, isElement, type NodeId, type XmlElement } from "../../xml/tree";
import type { Severity } from "../model/part";
import { hasDecimalComma, leadingNumber, parseFlag, parseNumber, whyNoNumber } from "../parameters/literals";
import { isExpression, resolveText } from "../parameters/resolve";
import { remembered, type ReadContext } from "./context";

/**
 * Reads one element's attributes in their scope. What cannot be read is reported, and a neutral value
 * stands in. An attribute without a `fallback` is required.
 */
export class ElementReader {
  readonly element: XmlElement;
  readonly context: ReadContext;

  constructor(element: XmlElement, context: ReadContext) {
    this.element = element;
    this.context = context;
  }

  get node(): NodeId {
    return this.element.id;
  }

  get name(): string {
    return this.element.name;
  }

  get isOpenPass(): boolean {
    return this.context.dialect.target === "openpass";
  }

  report(severity: Severity, code: string, message: string, attribute?: string): void {
    this.context.report({ node: this.node, attribute, severity, code, message });
  }

  has(attribute: string): boolean {
    return this.element.attributes[attribute] !== undefined;
  }

  /** Follows the first child of each name. */
  child(...names: readonly string[]): ElementReader | undefined {
    const found = child(this.element, ...names);
    return found && new ElementReader(found, this.context);
  }

  children(name?: string): ElementReader[] {
    return children(this.element, name).map((element) => new ElementReader(element, this.context));
  }

  firstChild(): ElementReader | undefined {
    const found = this.element.children.find(isElement);
    return found && new ElementReader(found, this.context);
  }

  /** The first of the children named. If there is none, an empty element stands in, and keeps quiet. */
  required(...alternatives: readonly [string, ...string[]]): ElementReader {
    const found = this.element.children.find(
      (node): node is XmlElement => isElement(node) && alternatives.includes(node.name),
    );
    if (found) return new ElementReader(found, this.context);
    const names = alternatives.map((name) => `<${name}>`).join(" or ");
    this.report("error", "missing-element", `<${this.name}> needs ${names}.`);
    const standIn = { ...this.element, name: alternatives[0], attributes: {}, children: [] };
    return new ElementReader(standIn, { ...this.context, report: () => undefined });
  }

  optionalText(attribute: string): string | undefined {
    const written = this.element.attributes[attribute];
    if (!written?.includes("$")) return written;
    if (this.isOpenPass && isExpression(written)) {
      const message = `openPASS has no expressions and refuses ${written}. Write its value instead.`;
      this.report("error", "unsupported-expression", message, attribute);
    }
    const resolution = resolveText(written, this.context.scope);
    if (resolution.error === undefined) return resolution.text;
    this.report("error", resolution.code, resolution.error, attribute);
    return undefined;
  }

  text(attribute: string, fallback?: string): string {
    return this.optionalText(attribute) ?? fallback ?? this.lacking(attribute, "");
  }

  optionalNumber(attribute: string): number | undefined {
    const text = this.optionalText(attribute);
    if (text === undefined) return undefined;
    const value = parseNumber(text);
    if (value !== undefined) return value;

    const cause = `"${attribute}" of <${this.name}> ${whyNoNumber(text)}.`;
    const code = hasDecimalComma(text) ? "decimal-comma" : "invalid-number";
    if (!this.isOpenPass || text === "") {
      this.report("error", code, cause, attribute);
      return undefined;
    }
    const start = leadingNumber(text);
    this.report(
      "warning",
      code,
      `${cause} openPASS reads it as ${start ?? "an arbitrary value"}.`,
      attribute,
    );
    return start;
  }

  number(attribute: string, fallback?: number): number {
    return this.optionalNumber(attribute) ?? fallback ?? this.lacking(attribute, 0);
  }

  /** Both targets cut off a fraction. */
  optionalInteger(attribute: string): number | undefined {
    const value = this.optionalNumber(attribute);
    return value === undefined ? undefined : Math.trunc(value) || 0;
  }

  integer(attribute: string, fallback?: number): number {
    return this.optionalInteger(attribute) ?? fallback ?? this.lacking(attribute, 0);
  }

  flag(attribute: string, fallback: boolean): boolean {
    const text = this.optionalText(attribute);
    if (text === undefined) return fallback;
    return (
      parseFlag(text, this.context.dialect.target) ??
      this.refuse(attribute, text, ["true", "false"], fallback)
    );
  }

  optionalChoice<const Choice extends string>(
    attribute: string,
    choices: readonly Choice[],
  ): Choice | undefined {
    const text = this.optionalText(attribute)?.trim();
    if (text === undefined) return undefined;
    return choices.find((choice) => choice === text) ?? this.refuse(attribute, text, choices, undefined);
  }

  choice<const Choice extends string>(
    attribute: string,
    choices: readonly [Choice, ...Choice[]],
    fallback?: NoInfer<Choice>,
  ): Choice {
    return this.optionalChoice(attribute, choices) ?? fallback ?? this.lacking(attribute, choices[0]);
  }

  /** An attribute that is there but unreadable has been reported already. */
  private lacking<Value>(attribute: string, standIn: Value): Value {
    if (!this.has(attribute)) {
      this.report(
        "error",
        "missing-attribute",
        `<${this.name}> needs the attribute "${attribute}".`,
        attribute,
      );
    }
    return standIn;
  }

  private refuse<Value>(attribute: string, text: string, choices: readonly string[], standIn: Value): Value {
    const message = `"${attribute}" of <${this.name}> is "${text}", but must be one of: ${choices.join(", ")}.`;
    this.report("error", "invalid-value", message, attribute);
    return standIn;
  }
}

/** See `remembered`. */
export function rememberedReader<Part>(
  read: (reader: ElementReader) => Part,
): (reader: ElementReader) => Part {
  const recall = remembered((element, context) => read(new ElementReader(element, context)));
  return ({ element, context }) => recall(element, context);
}
