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
import { parseNumber, valueTypeOf, whyNoNumber } from "../../../scenario/parameters/literals";
import { InputError } from "../../../xml/inputError";
import { roundStep } from "../results/bins";
import { hasRandomness } from "../trials";

// The form holds text as it is typed. `parseSetup` turns it into a distribution, or says what is wrong.

export type Field = "from" | "to" | "step" | "values" | "mean" | "deviation";
export type DraftKind = "range" | "list" | "uniform" | "normal";

export interface TypedDraft {
  readonly kind: DraftKind;
  readonly name: string;
  readonly fields: Readonly<Partial<Record<Field, string>>>;
}

/** `given` is a part of a distribution file for which the form has no fields. */
export type Draft = TypedDraft | { readonly kind: "given"; readonly part: Axis | RandomParameter };

export interface Setup {
  readonly drafts: readonly Draft[];
  /** Empty for none: then nothing is drawn. */
  readonly runs: string;
  readonly seed: string;
  readonly failIf: string;
  /** Why the distribution that came with the scenario could not be read. */
  readonly fileError?: string | undefined;
}

/** Its message is written for the user. */
export class SetupError extends Error {}

export const DEFAULT_RUNS = "200";
const SUGGESTED_PARAMETERS = 2;
const SUGGESTED_STEPS = 10;

export function isNumeric({ type, value }: Declaration): boolean {
  return ["double", "integer"].includes(valueTypeOf(type)) && parseNumber(value) !== undefined;
}

export function variableParameters({ parameters }: Scenario): Declaration[] {
  return parameters.filter(
    ({ name }, index) =>
      name !== "OP_OSC_SchemaVersion" && parameters.findIndex((other) => other.name === name) === index,
  );
}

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
  const blank = { drafts: [], runs: "", seed: String(DEFAULT_SEED), failIf: "collision" };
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

/** Throws `SetupError`. */
export function parseSetup({ drafts, runs: runsText, seed: seedText }: Setup): Distribution {
  const parts = drafts.map(parseDraft);
  const axes = parts.filter(isAxis);
  const random = parts.filter((part): part is RandomParameter => !isAxis(part));
  const runs = runsText.trim() === "" ? 0 : wholeNumber(runsText, "The number of random runs");
  const isDrawn = runs > 0 || random.length > 0;
  return {
    axes,
    random,
    runs: Math.max(1, runs),
    seed: isDrawn ? wholeNumber(seedText, "The seed") : undefined,
  };
}

export function isAxis(part: Axis | RandomParameter): part is Axis {
  return part.kind === "list" || part.kind === "range" || part.kind === "sets";
}

/** Throws `SetupError`. */
export function parseDraft(draft: Draft): Axis | RandomParameter {
  if (draft.kind === "given") return draft.part;
  const { kind, name, fields } = draft;
  const number = (field: Field): number =>
    parseNumber(fields[field] ?? "") ?? refuse(`${name}: “${field}” ${whyNoNumber(fields[field] ?? "")}.`);
  const bounds = (): { lower: number; upper: number } =>
    number("from") <= number("to")
      ? { lower: number("from"), upper: number("to") }
      : refuse(`${name}: “from” lies above “to”.`);
  switch (kind) {
    case "range": {
      const isSingle = number("from") === number("to");
      return {
        kind,
        name,
        ...bounds(),
        step: number("step") > 0 || isSingle ? number("step") : refuse(`${name}: the step must be above 0.`),
      };
    }
    case "list": {
      const values = (fields.values ?? "").split(",").flatMap((value) => value.trim() || []);
      return values.length > 0 ? { kind, name, values } : refuse(`${name} needs values, parted by commas.`);
    }
    case "uniform":
      return { kind, name, ...bounds() };
    case "normal":
      return {
        kind,
        name,
        mean: number("mean"),
        variance: number("deviation") ** 2,
        bounds: fields.from || fields.to ? bounds() : undefined,
      };
  }
}

function wholeNumber(text: string, what: string): number {
  const value = parseNumber(text) ?? NaN;
  return Number.isSafeInteger(value) && value >= 0 ? value : refuse(`${what} must be a whole number.`);
}

function refuse(message: string): never {
  throw new SetupError(message);
}

/** The value of `parse`, or the `SetupError` that it throws. */
export function attempt<Value>(parse: () => Value): Value | SetupError {
  try {
    return parse();
  } catch (error) {
    if (error instanceof SetupError) return error;
    throw error;
  }
}
