import type { Scenario } from "../../scenario/model/scenario";
import { parseNumber, valueTypeOf } from "../../scenario/parameters/literals";
import { isComputed } from "../../scenario/parameters/resolve";
import { descendants, type XmlDocument, type XmlElement } from "../../xml/tree";
import { setFix } from "../fixes";
import { error, type Problem, warning } from "../problem";
import { replacementsFor } from "../suggest";
import { schemaProblems } from "./schemaProblems";

/** A parameter distribution, checked against the scenario that it varies. */
export function distributionProblems(distribution: XmlDocument, { parameters }: Scenario): Problem[] {
  const types = new Map(parameters.map(({ name, type }) => [name, valueTypeOf(type)]));
  const own = descendants(distribution.root).flatMap((element) => {
    const attribute = element.name === "ParameterAssignment" ? "parameterRef" : "parameterName";
    const name = element.attributes[attribute];
    if (name === undefined) return rangeProblems(element);
    const type = types.get(name);
    if (type) return type === "double" || type === "integer" ? numberProblems(element, name) : [];
    const fixes = replacementsFor(name, types.keys()).map((meant) =>
      setFix(`Use ${meant}`, element.id, { [attribute]: meant }),
    );
    const message = `The scenario declares no parameter ${name}, so varying it changes nothing. Name one that it declares.`;
    return warning(element.id, "parameter-unknown", message, { attribute, fixes });
  });
  return [...schemaProblems(distribution), ...own];
}

function numberProblems(varied: XmlElement, name: string): Problem[] {
  return [varied, ...descendants(varied)].flatMap(({ id, attributes: { value } }) => {
    if (value === undefined || isComputed(value) || parseNumber(value) !== undefined) return [];
    return error(id, "value-invalid", `${name} is a number, so runs with "${value}" fail. Write a number.`, {
      attribute: "value",
    });
  });
}

function rangeProblems({ id, attributes: { lowerLimit, upperLimit, stepWidth } }: XmlElement): Problem[] {
  if (Number(stepWidth) <= 0) {
    return [
      error(id, "value-invalid", `With a step of ${stepWidth} the range never ends. Make it positive.`, {
        attribute: "stepWidth",
      }),
    ];
  }
  if (!(Number(lowerLimit) > Number(upperLimit))) return [];
  const fix = setFix("Swap the limits", id, { lowerLimit: upperLimit, upperLimit: lowerLimit });
  const message = `No value lies between ${lowerLimit} and ${upperLimit}, so there are no runs. Swap the limits.`;
  return [error(id, "value-invalid", message, { attribute: "lowerLimit", fixes: [fix] })];
}
