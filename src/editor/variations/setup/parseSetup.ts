import type { Axis, Distribution, RandomParameter } from "../../../scenario/distribution/distribution";
import { parseNumber, whyNoNumber } from "../../../scenario/parameters/literals";
import { type Draft, type Field, isAxis, type Setup } from "./setup";

/** Its message is written for the user. */
export class SetupError extends Error {}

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
