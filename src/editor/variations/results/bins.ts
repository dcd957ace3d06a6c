import type { Cell } from "../../../project/csv";
import { formatNumber } from "./columns";

/** Sorts the cells of one column into a row of bins. */
export interface Bins {
  /** One for each bin: its value, or where its stretch begins. */
  readonly ticks: readonly string[];
  /** Such as "1.2" or "1 to 1.5". */
  readonly names: readonly string[];
  /** −1 for an empty cell. */
  readonly indexOf: (cell: Cell) => number;
}

/** One bin for each value where there are at most `mostValues`, and else about `stretches` round stretches. */
export function binsOf(cells: readonly Cell[], mostValues: number, stretches: number): Bins {
  const values = [...new Set(cells)].filter((cell) => cell !== undefined);
  const numbers = values.filter((value) => typeof value === "number").sort((a, b) => a - b);
  const [lowest = 0, highest = 0] = [numbers[0], numbers.at(-1)];
  if (numbers.length < values.length || numbers.length <= Math.max(1, mostValues)) {
    const ordered = numbers.length < values.length ? values : numbers;
    const indices = new Map<Cell, number>(ordered.map((value, index) => [value, index]));
    const names = ordered.map((value) => (typeof value === "number" ? formatNumber(value) : String(value)));
    return { ticks: names, names, indexOf: (cell) => indices.get(cell) ?? -1 };
  }
  const width = roundStep((highest - lowest) / stretches);
  const stepsTo = (value: number): number => Math.floor(value / width + 1e-9);
  const first = stepsTo(lowest);
  const edge = (index: number): string => String(Number(((first + index) * width).toPrecision(10)));
  const ticks = Array.from({ length: stepsTo(highest) - first + 1 }, (_, index) => edge(index));
  return {
    ticks,
    names: ticks.map((tick, index) => `${tick} to ${edge(index + 1)}`),
    indexOf: (cell) => (typeof cell === "number" ? stepsTo(cell) - first : -1),
  };
}

/** The nearest of 1, 2 and 5 times a power of ten. */
export function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((digit) => rough / power < 1.5 * digit) ?? 10);
}

/** Whether a tick is among the `most` that get a label. */
export function isLabelled(index: number, count: number, most: number): boolean {
  return index % Math.ceil(count / most) === 0;
}
