import { rounded } from "../../support/numbers";
import { groupBy } from "../../support/groupBy";
import type { Batch, Row } from "./table";

export interface Tally {
  /** Those with a row. */
  readonly runs: number;
  readonly skipped: number;
  readonly errors: number;
  /** Those that ran, and so could have had a collision. */
  readonly simulated: number;
  readonly collisions: number;
  readonly failures: number;
}

export const EMPTY_TALLY: Tally = {
  runs: 0,
  skipped: 0,
  errors: 0,
  simulated: 0,
  collisions: 0,
  failures: 0,
};

export function tallied(tally: Tally, { rows, skipped }: Batch): Tally {
  const count = (matches: (row: Batch["rows"][number]) => boolean): number => rows.filter(matches).length;
  return {
    runs: tally.runs + rows.length,
    skipped: tally.skipped + skipped,
    errors: tally.errors + count(({ error }) => error !== undefined),
    simulated: tally.simulated + count(({ hasRun }) => hasRun),
    collisions: tally.collisions + count(({ collides }) => collides),
    failures: tally.failures + count(({ fails }) => fails),
  };
}

const Z_95 = 1.959964;

/** Wilson's 95% interval for a share, which stays honest near 0 and 1. */
export function confidenceInterval(hits: number, trials: number): readonly [low: number, high: number] {
  if (trials === 0) return [0, 1];
  const squared = Z_95 * Z_95;
  const middle = (hits + squared / 2) / (trials + squared);
  const reach = (Z_95 * Math.sqrt((hits * (trials - hits)) / trials + squared / 4)) / (trials + squared);
  return [hits === 0 ? 0 : middle - reach, hits === trials ? 1 : middle + reach];
}

/** With a decimal more where rounding would give a false 0 or 100. */
export function formatShare(share: number): string {
  const percent = 100 * share;
  const isNearEnd = Math.min(percent, 100 - percent) < 0.1;
  return `${rounded(percent, isNearEnd ? 3 : 1)}%`;
}

/** Of these parameters, the one whose value makes the most difference to how often runs fail. */
export function mostDecisive(rows: readonly Row[], names: readonly string[]): string | undefined {
  const shareOf = (group: readonly Row[]): number => group.filter(({ fails }) => fails).length / group.length;
  const overall = shareOf(rows);
  const effects = names.map((name) =>
    [...groupBy(rows, ({ overrides }) => overrides.get(name)).values()].reduce(
      (sum, group) => sum + group.length * (shareOf(group) - overall) ** 2,
      0,
    ),
  );
  return names[effects.indexOf(Math.max(...effects))];
}
