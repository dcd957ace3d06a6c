import type { Row } from "../../../sim/sweep/table";
import { type Bins, binsOf } from "./bins";
import { type PlacedColumn, worseOf } from "./columns";

const MOST_VALUES = { across: 48, up: 24 };
const STRETCHES = { across: 14, up: 8 };
const SINGLE_ROW: Bins = { ticks: [""], names: [""], indexOf: () => 0 };

export interface Grid {
  readonly across: Bins;
  readonly up: Bins;
  /** The most critical run of each cell, row by row from the bottom. */
  readonly worst: readonly (Row | undefined)[];
  readonly highest: number;
}

export function gridOf(
  rows: readonly Row[],
  x: PlacedColumn,
  y: PlacedColumn | undefined,
  measure: PlacedColumn,
): Grid {
  const binsFor = ({ index }: PlacedColumn, way: "across" | "up"): Bins =>
    binsOf(
      rows.map(({ cells }) => cells[index]),
      MOST_VALUES[way],
      STRETCHES[way],
    );
  const [across, up] = [binsFor(x, "across"), y ? binsFor(y, "up") : SINGLE_ROW];
  const worst = new Array<Row | undefined>(across.ticks.length * up.ticks.length).fill(undefined);
  for (const row of rows) {
    const [place, level] = [across.indexOf(row.cells[x.index]), up.indexOf(y && row.cells[y.index])];
    const cell = level * across.ticks.length + place;
    if (row.hasRun && place >= 0 && level >= 0) worst[cell] = worseOf(worst[cell], row, measure);
  }
  const values = worst
    .flatMap((row) => (row && !row.collides ? (row.cells[measure.index] ?? []) : []))
    .map(Number);
  return { across, up, worst, highest: Math.max(0, ...values) };
}
