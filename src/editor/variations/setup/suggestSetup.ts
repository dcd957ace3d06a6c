import { distributionOf } from "../../../project/open";
import type { Project } from "../../../project/project";
import {
  DEFAULT_SEED,
  type Axis,
  type Distribution,
  type RandomParameter,
} from "../../../scenario/distribution/distribution";
import { readDistribution } from "../../../scenario/distribution/readDistribution";
import type { Declaration, Scenario } from "../../../scenario/model/scenario";
import { valueTypeOf } from "../../../scenario/parameters/literals";
import { InputError } from "../../../xml/inputError";
import { DEFAULT_CRITERION } from "../criterion";
import { roundStep } from "../results/bins";
import { hasRandomness } from "../trials";
import { type Draft, isNumeric, type Setup, type TypedDraft, variableParameters } from "./setup";

export const DEFAULT_RUNS = "200";
const SUGGESTED_PARAMETERS = 2;
const SUGGESTED_STEPS = 10;

/** Round values within about a quarter of the parameter's own. */
export function draftFor(declaration: Declaration): TypedDraft {
  const { name, type, value } = declaration;
  if (!isNumeric(declaration))
    return {
      kind: "list",
      name,
      fields: { values: valueTypeOf(type) === "boolean" ? "true, false" : value },
    };
  const mean = Number(value);
  const reach = Math.abs(mean) / 4 || 1;
  const step = Math.max(valueTypeOf(type) === "integer" ? 1 : 0, roundStep((2 * reach) / SUGGESTED_STEPS));
  const text = (number: number): string => String(Number(number.toPrecision(10)));
  const [from, to] = [
    Math.floor((mean - reach) / step + 1e-9) * step,
    Math.ceil((mean + reach) / step - 1e-9) * step,
  ];
  const fields = {
    from: text(from),
    to: text(to),
    step: text(step),
    values: value,
    mean: value,
    deviation: text(2 * step),
  };
  return { kind: "range", name, fields };
}

/** The distribution through which the scenario was opened, or else a first sweep that is worth a click. */
export function suggestedSetup(project: Project, scenario: Scenario): Setup {
  const source = distributionOf(project);
  const blank = { drafts: [], runs: "", seed: String(DEFAULT_SEED), failIf: DEFAULT_CRITERION };
  try {
    if (source) return { ...blank, ...setupFrom(readDistribution(source.document, source.path)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...blank, fileError: error.message };
  }
  const drafts = variableParameters(scenario).filter(isNumeric).slice(0, SUGGESTED_PARAMETERS).map(draftFor);
  return { ...blank, drafts, runs: drafts.length === 0 && hasRandomness(scenario) ? DEFAULT_RUNS : "" };
}

export function setupFrom({ axes, random, runs, seed }: Distribution): Omit<Setup, "failIf"> {
  return {
    drafts: [...axes, ...random].map(draftFrom),
    runs: seed === undefined ? "" : String(runs),
    seed: String(seed ?? DEFAULT_SEED),
    fileError: undefined,
  };
}

function draftFrom(part: Axis | RandomParameter): Draft {
  if (part.kind === "range" || part.kind === "uniform") {
    const step = part.kind === "range" ? String(part.step) : undefined;
    return {
      kind: part.kind,
      name: part.name,
      fields: { from: String(part.lower), to: String(part.upper), step },
    };
  }
  if (part.kind === "list" && part.values.every((value) => /^[^,\s]([^,]*[^,\s])?$/.test(value))) {
    return { kind: "list", name: part.name, fields: { values: part.values.join(", ") } };
  }
  if (part.kind !== "normal") return { kind: "given", part };
  const { name, mean, variance, bounds } = part;
  const fields = {
    mean: String(mean),
    deviation: String(Math.sqrt(variance)),
    from: bounds && String(bounds.lower),
    to: bounds && String(bounds.upper),
  };
  return { kind: "normal", name, fields };
}
