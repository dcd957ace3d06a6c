import { clamp, interpolate } from "../../geometry/scalar";
import { rounded } from "../../support/numbers";
import type { Assignment, Axis, Bounds, Distribution, RandomParameter } from "./distribution";
import { drawNormal, drawWeighted, seededRandom, type Random } from "./random";

// A variation is computed from its number alone, so a grid is never listed and any share of it can run anywhere.

export interface Variation {
  readonly assignments: readonly Assignment[];
  readonly seed: number | undefined;
}

const PARAMETER_STREAM = 2;
const TRUNCATION_ATTEMPTS = 1000;
/** Above this mean a Poisson draw is as good as normal, and counting up to it would be slow. */
const LARGE_POISSON_MEAN = 500;

export function sizeOf(axis: Axis): number {
  if (axis.kind === "list") return axis.values.length;
  if (axis.kind === "sets") return axis.sets.length;
  return axis.step === 0 ? 1 : Math.max(0, Math.floor((axis.upper - axis.lower) / axis.step + 1e-9) + 1);
}

export function countRuns({ axes, runs }: Distribution): number {
  return axes.reduce((count, axis) => count * sizeOf(axis), runs);
}

export function namesOf(part: Axis | RandomParameter): string[] {
  return part.kind === "sets" ? [...new Set(part.sets.flat().map(([name]) => name))] : [part.name];
}

export function variedNames({ axes, random }: Distribution): string[] {
  return [...new Set([...axes, ...random].flatMap(namesOf))];
}

/** Runs count from 1. The first axis changes slowest. */
export function variationOf({ axes, random, runs, seed: firstSeed }: Distribution, run: number): Variation {
  const seed = firstSeed === undefined ? undefined : firstSeed + run - 1;
  const assignments: Assignment[] = [];
  let combination = Math.floor((run - 1) / runs);
  for (const axis of axes.toReversed()) {
    assignments.unshift(...assignmentsAt(axis, combination % sizeOf(axis)));
    combination = Math.floor(combination / sizeOf(axis));
  }
  const source = seededRandom(seed ?? run, PARAMETER_STREAM);
  for (const parameter of random) assignments.push([parameter.name, draw(parameter, source)]);
  return { assignments, seed };
}

function assignmentsAt(axis: Axis, index: number): readonly Assignment[] {
  if (axis.kind === "sets") return axis.sets[index] ?? [];
  if (axis.kind === "list") return [[axis.name, axis.values[index] ?? ""]];
  // Rounded, so that 0.1 + 0.2 is written as 0.3.
  return [[axis.name, String(rounded(axis.lower + index * axis.step, 10))]];
}

function draw(parameter: RandomParameter, random: Random): string {
  if (parameter.kind === "weighted") return drawWeighted(random, parameter.choices, weightOf)?.value ?? "";
  return String(Number(drawNumber(parameter, random).toPrecision(8)));
}

function drawNumber(parameter: Exclude<RandomParameter, { kind: "weighted" }>, random: Random): number {
  switch (parameter.kind) {
    case "uniform":
      return interpolate(parameter.lower, parameter.upper, random());
    case "histogram": {
      const { lower, upper } = drawWeighted(random, parameter.bins, weightOf)?.value ?? {
        lower: 0,
        upper: 0,
      };
      return interpolate(lower, upper, random());
    }
    case "normal":
      return within(parameter.bounds, () =>
        drawNormal(random, parameter.mean, Math.sqrt(parameter.variance)),
      );
    case "logNormal": {
      const spread = Math.log(1 + parameter.variance / parameter.mean ** 2);
      return within(parameter.bounds, () =>
        Math.exp(drawNormal(random, Math.log(parameter.mean) - spread / 2, Math.sqrt(spread))),
      );
    }
    case "poisson":
      return within(parameter.bounds, () => drawPoisson(random, parameter.mean));
  }
}

function within(bounds: Bounds | undefined, drawOne: () => number): number {
  let value = drawOne();
  if (!bounds) return value;
  for (
    let attempt = 1;
    attempt < TRUNCATION_ATTEMPTS && (value < bounds.lower || value > bounds.upper);
    attempt++
  )
    value = drawOne();
  return clamp(value, bounds.lower, bounds.upper);
}

function drawPoisson(random: Random, mean: number): number {
  if (mean > LARGE_POISSON_MEAN) return Math.round(drawNormal(random, mean, Math.sqrt(mean)));
  let count = 0;
  for (let product = random(); product > Math.exp(-mean); product *= random()) count++;
  return count;
}

function weightOf({ probability }: { readonly probability: number }): number {
  return probability;
}
