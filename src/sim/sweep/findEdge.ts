import { clamp, interpolate } from "../../geometry/scalar";
import { rounded } from "../../support/numbers";

export interface EdgeQuery {
  readonly name: string;
  readonly lower: number;
  readonly upper: number;
  readonly isWhole: boolean;
}

export interface Verdict {
  readonly value: number;
  readonly fails: boolean;
}

/** Two values as close as the search resolves, with the edge between them. */
export interface Edge {
  readonly passing: number;
  readonly failing: number;
}

export interface EdgeSearch {
  /** Every value that was judged, in rising order. */
  readonly verdicts: readonly Verdict[];
  readonly edges: readonly Edge[];
}

/** A critical band often lies between two safe ones, so the range is scanned before it is halved. */
const SCAN_STEPS = 24;
/** The search resolves about this share of the range. */
const RESOLUTION = 1e-3;
const MOST_DECIMALS = 12;

/** `failsAt` is undefined for a value that cannot be judged, such as one that breaks a constraint. */
export function findEdges(
  { lower, upper, isWhole }: EdgeQuery,
  failsAt: (value: number) => boolean | undefined,
): EdgeSearch {
  const decimals = isWhole
    ? 0
    : clamp(-Math.floor(Math.log10((upper - lower) * RESOLUTION)), 0, MOST_DECIMALS);
  const verdicts: Verdict[] = [];
  const judge = (value: number): Verdict | undefined => {
    const fails = failsAt(value);
    if (fails === undefined) return undefined;
    verdicts.push({ value, fails });
    return { value, fails };
  };
  const narrow = (low: Verdict, high: Verdict): Edge => {
    const value = rounded((low.value + high.value) / 2, decimals);
    const middle = value > low.value && value < high.value ? judge(value) : undefined;
    if (middle) return middle.fails === low.fails ? narrow(middle, high) : narrow(low, middle);
    return low.fails
      ? { failing: low.value, passing: high.value }
      : { passing: low.value, failing: high.value };
  };

  const stations = Array.from({ length: SCAN_STEPS + 1 }, (_, index) =>
    rounded(interpolate(lower, upper, index / SCAN_STEPS), decimals),
  );
  const scanned = [...new Set(stations)].flatMap((value) => judge(value) ?? []);
  const edges = scanned.flatMap((low, index) => {
    const high = scanned[index + 1];
    return high && high.fails !== low.fails ? [narrow(low, high)] : [];
  });
  return { verdicts: verdicts.sort((a, b) => a.value - b.value), edges };
}
