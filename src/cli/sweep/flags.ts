import { InvalidArgumentError } from "commander";
import { checkAssignments } from "../../project/assignments";
import { distributionOf } from "../../project/open";
import { scenarioDocument } from "../../project/project";
import { type Axis, DEFAULT_SEED, type Distribution } from "../../scenario/distribution/distribution";
import { namesOf, variedNames } from "../../scenario/distribution/expand";
import { readDistribution } from "../../scenario/distribution/readDistribution";
import { parseNumber } from "../../scenario/parameters/literals";
import type { SweepPlan } from "../../sim/sweep/table";
import { displayPath } from "../support/disk";
import { UsageError } from "../support/exit";
import type { LoadedScenario } from "../support/load";
import { collectAssignment } from "../support/options";

type NamedAxis = Exclude<Axis, { kind: "sets" }>;

export type SweepFlags = SweepPlan["options"] & {
  readonly vary?: readonly NamedAxis[];
  readonly runs?: number;
  readonly seed?: number;
  readonly failIf?: string;
  readonly jobs?: number;
  readonly shard?: readonly [shard: number, shards: number];
  readonly out: string;
};

const DEFAULT_RUNS = 100;

/** commander's parser for a repeated `NAME=FROM:TO:STEP` or `NAME=A,B,…`. */
export function collectAxis(text: string, earlier: readonly NamedAxis[] = []): NamedAxis[] {
  const [[name, values] = ["", ""]] = collectAssignment(text);
  if (earlier.some((axis) => axis.name === name)) throw new InvalidArgumentError(`${name} is varied twice.`);
  const isRange = values.includes(":") && /^[\d\s:.,+e-]*$/i.test(values);
  if (!isRange)
    return [...earlier, { kind: "list", name, values: values.split(",").map((value) => value.trim()) }];

  const [lower, upper, step, ...surplus] = values.split(":").map(parseNumber);
  if (lower === undefined || upper === undefined || step === undefined || surplus.length > 0) {
    throw new InvalidArgumentError("Write a range as FROM:TO:STEP with decimal points, such as 0.5:2:0.25.");
  }
  if (step === 0 || (upper - lower) * step < 0)
    throw new InvalidArgumentError(`A step of ${step} never leads from ${lower} to ${upper}.`);
  return [...earlier, { kind: "range", name, lower, upper, step }];
}

export function parseShard(text: string): [shard: number, shards: number] {
  const [, shard = 0, shards = 0] = /^(\d{1,9})\/(\d{1,9})$/.exec(text.trim())?.map(Number) ?? [];
  if (shard < 1 || shard > shards)
    throw new InvalidArgumentError("Write it as I/N with I from 1 to N, such as 1/4.");
  return [shard, shards];
}

/** What the file says, if it is a distribution, with the options on top. `--vary` takes the place of the file's values. */
export function distributionFor(
  { project, resolved }: LoadedScenario,
  { vary = [], runs, seed }: SweepFlags,
): Distribution {
  const source = distributionOf(project);
  const written = source && readDistribution(source.document, displayPath(source.path));
  const check = (name: string, value: string | number): void =>
    checkAssignments(
      scenarioDocument(project),
      new Map([[name, String(value)]]),
      displayPath(project.scenarioPath),
    );
  for (const axis of vary) {
    // A value that does not fit gets a row that says so; only a name or a range that can never work stops the call.
    if (axis.kind === "range")
      for (const value of [axis.lower, axis.lower + axis.step]) check(axis.name, value);
    else check(axis.name, `$${axis.name}`);
  }
  const isVaried = (name: string): boolean => vary.some((axis) => axis.name === name);
  const inSet = written?.axes.flatMap((axis) => (axis.kind === "sets" ? namesOf(axis) : [])).find(isVaried);
  if (inSet !== undefined)
    throw new UsageError(`${inSet} is part of a value set of the distribution, so --vary cannot replace it`);

  for (const name of written ? variedNames(written) : []) {
    if (resolved.scenario.parameters.some((declaration) => declaration.name === name)) continue;
    console.error(
      `warning: the distribution varies ${name}, which the scenario does not declare, so it changes nothing.`,
    );
  }
  const isPlain = !written && vary.length === 0;
  return {
    axes: [...(written?.axes.filter((axis) => !namesOf(axis).some(isVaried)) ?? []), ...vary],
    random: written?.random.filter(({ name }) => !isVaried(name)) ?? [],
    runs: runs ?? written?.runs ?? (isPlain ? DEFAULT_RUNS : 1),
    seed: seed ?? written?.seed ?? (isPlain || runs !== undefined ? DEFAULT_SEED : undefined),
  };
}
