import { declareFix, setFix } from "../../fixes";
import type { Fix } from "../../problem";
import { likelyMeant } from "../../suggest";
import { expressionValue } from "./expressionValue";
import { numberAsRead } from "./literals";
import type { Parameter, Parameters, ValueType } from "./scope";
import { checkMeaning, type Field, useFix } from "./values";

const NEUTRAL_VALUES = { string: "", integer: 0, double: 0, bool: false };

/** Checks a value that starts with `$`. */
export function checkParameterUse(field: Field, written: string, parameters: Parameters): void {
  const name = written.slice(1);
  const parameter = parameters.declared.get(name);
  if (!parameter && name.startsWith("{")) reportExpression(field, written, parameters);
  else if (!parameter) reportUndeclared(field, name, parameters);
  else if (parameter.type === field.rule.type) checkMeaning(field, parameter.value);
  else if (parameter.type) reportType(field, name, parameter);
}

function reportExpression(field: Field, written: string, parameters: Parameters): void {
  const value = expressionValue(written, parameters);
  field.visit.error(
    "expression-unsupported",
    `openPASS knows no expressions and refuses ${written}. Write its value, or a parameter that holds it.`,
    { attribute: field.attribute, fixes: [value !== undefined && useFix(field, value)] },
  );
}

function reportUndeclared(field: Field, name: string, { owner, declared }: Parameters): void {
  const { type, fallback = NEUTRAL_VALUES[type] } = field.rule;
  const meant = likelyMeant(name, declared.keys());
  field.visit.error(
    "parameter-undeclared",
    `openPASS finds no parameter ${name} and refuses the file. Declare it, or correct the name.`,
    {
      attribute: field.attribute,
      fixes: [
        meant !== undefined && useFix(field, `$${meant}`),
        owner && declareFix(`Declare $${name}`, owner, { name, parameterType: type, value: fallback }),
      ],
    },
  );
}

function reportType(field: Field, name: string, parameter: Parameter): void {
  const { type } = field.rule;
  field.visit.error(
    "parameter-type",
    `openPASS takes only ${type} parameters for ${field.attribute}, and refuses the file because $${name} is declared as ${parameter.type}. Change its type, or write the value here.`,
    {
      attribute: field.attribute,
      fixes: fits(parameter.value, type) ? typeFixes(field, name, parameter) : [],
    },
  );
}

function typeFixes(field: Field, name: string, { node, value }: Parameter): Fix[] {
  const parameterType = field.rule.type;
  return [setFix(`Make $${name} ${parameterType}`, node, { parameterType }), useFix(field, value)];
}

function fits(value: string, type: ValueType): boolean {
  if (type === "bool") return /^(true|false)$/i.test(value);
  return type === "string" || numberAsRead(value, type) === Number(value);
}
