import type { Axis, RandomParameter } from "../../../scenario/distribution/distribution";
import type { Declaration, Scenario } from "../../../scenario/model/scenario";
import { parseNumber, valueTypeOf } from "../../../scenario/parameters/literals";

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

export function isNumeric({ type, value }: Declaration): boolean {
  return ["double", "integer"].includes(valueTypeOf(type)) && parseNumber(value) !== undefined;
}

export function variableParameters({ parameters }: Scenario): Declaration[] {
  return parameters.filter(
    ({ name }, index) =>
      name !== "OP_OSC_SchemaVersion" && parameters.findIndex((other) => other.name === name) === index,
  );
}

export function isAxis(part: Axis | RandomParameter): part is Axis {
  return part.kind === "list" || part.kind === "range" || part.kind === "sets";
}
