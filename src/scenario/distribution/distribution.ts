import type { Weighted } from "../model/part";

export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

export type Assignment = readonly [name: string, value: string];

/** One dimension of a grid. A `sets` axis changes several parameters together. */
export type Axis =
  | { readonly kind: "list"; readonly name: string; readonly values: readonly string[] }
  | (Bounds & { readonly kind: "range"; readonly name: string; readonly step: number })
  | { readonly kind: "sets"; readonly sets: readonly (readonly Assignment[])[] };

/** A parameter that is drawn anew for every run. */
export type RandomParameter = { readonly name: string } & (
  | (Bounds & { readonly kind: "uniform" })
  | {
      readonly kind: "normal" | "logNormal";
      readonly mean: number;
      readonly variance: number;
      readonly bounds?: Bounds;
    }
  | { readonly kind: "poisson"; readonly mean: number; readonly bounds?: Bounds }
  | { readonly kind: "histogram"; readonly bins: readonly Weighted<Bounds>[] }
  | { readonly kind: "weighted"; readonly choices: readonly Weighted<string>[] }
);

/** Every combination of the axes, each run `runs` times with fresh draws. */
export interface Distribution {
  readonly axes: readonly Axis[];
  readonly random: readonly RandomParameter[];
  readonly runs: number;
  /** Run `n` has the seed `seed + n − 1`. Without one, nothing is drawn: stochastic values take their means. */
  readonly seed?: number | undefined;
}

export const DEFAULT_SEED = 1;
