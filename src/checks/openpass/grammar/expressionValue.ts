import { resolveText } from "../../../scenario/parameters/resolve";
import type { Parameters } from "./scope";

/** What the standard would make of an expression. */
export function expressionValue(expression: string, { declared }: Parameters): string | undefined {
  const result = resolveText(expression, (name) => {
    const parameter = declared.get(name);
    return parameter && { ...parameter, name, type: parameter.type ?? "string", constraintGroups: [] };
  });
  return result.error === undefined ? result.text : undefined;
}
