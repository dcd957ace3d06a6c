import { rounded } from "../../support/numbers";
import type { Declaration } from "../model/scenario";
import { evaluate } from "./expression";
import { parseFlag, parseNumber, valueTypeOf } from "./literals";
import { ExpressionError, type Value } from "./operations";
import type { Scope } from "./scope";

type Resolution =
  | { readonly text: string; readonly parameter?: Declaration; readonly error?: undefined }
  | { readonly error: string; readonly code: "undeclared-parameter" | "invalid-expression" };

class UndeclaredParameter extends ExpressionError {}

export function isExpression(text: string): boolean {
  return text.trimStart().startsWith("${");
}

/** Whether the text is a `$Parameter` or a `${…}` expression, rather than a plain value. */
export function isComputed(text: string): boolean {
  return text.trimStart().startsWith("$");
}

/** The parameters that an attribute's text names, without their `$`. */
export function parametersIn(text: string): string[] {
  if (!isComputed(text)) return [];
  return isExpression(text) ? (text.match(/(?<=\$)[A-Za-z_]\w*/g) ?? []) : [text.trim().slice(1)];
}

/** What an attribute's text stands for. */
export function resolveText(text: string, scope: Scope): Resolution {
  if (!isComputed(text)) return { text };
  const written = text.trim();
  try {
    if (isExpression(written)) return { text: resultOf(written, scope) };
    const parameter = declared(written.slice(1), scope);
    return { text: parameter.value, parameter };
  } catch (error) {
    if (error instanceof UndeclaredParameter) return { code: "undeclared-parameter", error: error.message };
    if (!(error instanceof ExpressionError)) throw error;
    return { code: "invalid-expression", error: `The expression cannot be evaluated: ${error.message}.` };
  }
}

function declared(name: string, scope: Scope): Declaration {
  const parameter = scope(name);
  if (!parameter) throw new UndeclaredParameter(`The parameter $${name} is not declared.`);
  return parameter;
}

function resultOf(expression: string, scope: Scope): string {
  if (!expression.endsWith("}")) throw new ExpressionError('its closing "}" is missing');
  const value = evaluate(expression.slice(2, -1), (name) => operandOf(declared(name, scope)));
  // esmini keeps six decimals, and a run drifts from its run where more are kept.
  return String(typeof value === "number" ? rounded(value, 6) : value);
}

function operandOf({ type, value }: Declaration): Value {
  return (valueTypeOf(type) === "boolean" ? parseFlag(value, "standard") : parseNumber(value)) ?? value;
}
