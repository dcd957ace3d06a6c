import type { Cell } from "../../../project/csv";
import type { Column, MeasureName, Row } from "../../../sim/sweep/table";
import type { Choice } from "../../ui/controls";
import type { Sweep } from "../state";
import { playTrial } from "../trials";

const MEASURE_LABELS: Record<MeasureName, { readonly label: string; readonly unit: string }> = {
  min_ttc: { label: "Min. TTC", unit: "s" },
  min_distance: { label: "Min. gap", unit: "m" },
  min_headway: { label: "Min. headway", unit: "s" },
};

const FIXED_LABELS: Partial<Record<Column["role"], string>> = { run: "Run", seed: "Seed", failed: "Result" };

export function labelOf({ role, name }: Column): string {
  return role === "measure" ? MEASURE_LABELS[name as MeasureName].label : (FIXED_LABELS[role] ?? name);
}

export function unitOf({ role, name }: Column): string {
  if (role === "measure") return MEASURE_LABELS[name as MeasureName].unit;
  return role === "event" ? "s" : "";
}

export function formatNumber(value: number): string {
  return String(Number(Math.abs(value) >= 1 ? value.toFixed(2) : value.toPrecision(3)));
}

export function formatCell(column: Column, cell: Cell): string {
  if (cell === undefined) return column.role === "event" ? "never" : "none";
  if (typeof cell !== "number" || column.role === "varied")
    return typeof cell === "number" ? String(Number(cell.toPrecision(6))) : String(cell);
  return `${formatNumber(cell)} ${unitOf(column)}`.trim();
}

/** A column with its place in each row's cells. */
export interface PlacedColumn extends Column {
  readonly index: number;
}

export function columnsWith({ columns }: Sweep, ...roles: readonly Column["role"][]): PlacedColumn[] {
  return roles.flatMap((role) =>
    columns.flatMap((column, index) => (column.role === role ? [{ ...column, index }] : [])),
  );
}

/** Time to collision first, unless no run has one. */
export function measuresOf(sweep: Sweep): PlacedColumn[] {
  const rank = ({ name, index }: PlacedColumn): number =>
    Object.keys(MEASURE_LABELS).indexOf(name) +
    (sweep.rows.some(({ cells }) => cells[index] !== undefined) ? 0 : 10);
  return columnsWith(sweep, "measure").sort((a, b) => rank(a) - rank(b));
}

/** The varied and drawn values that really differ between runs. */
export function inputsOf(sweep: Sweep): PlacedColumn[] {
  const { rows, plan } = sweep;
  const all = columnsWith(sweep, "varied", "drawn");
  const differing = all.filter(({ index }) =>
    rows.some(({ cells }) => cells[index] !== rows[0]?.cells[index]),
  );
  // While the first axis is still at its first value, the choice of axes must not jump about.
  return sweep.status === "running" && plan.distribution.axes.length <= 2 ? all : differing;
}

export function choicesOf(columns: readonly Column[]): Choice<string>[] {
  return columns.map((column) => ({ value: column.name, label: labelOf(column) }));
}

/** Of two runs, a collision counts as worse, then a failure, then the lower measure. */
export function worseOf(a: Row | undefined, b: Row, measure: PlacedColumn): Row {
  if (!a) return b;
  const value = ({ cells }: Row): number => Number(cells[measure.index] ?? Number.MAX_VALUE);
  const order =
    Number(b.collides) - Number(a.collides) || Number(b.fails) - Number(a.fails) || value(a) - value(b);
  return order > 0 ? b : a;
}

const MOST_VALUES_IN_LABEL = 3;

export function playRow(sweep: Sweep, row: Row): void {
  const values = inputsOf(sweep)
    .slice(0, MOST_VALUES_IN_LABEL)
    .map((column) => `${column.name} ${formatCell(column, row.cells[column.index])}`);
  const label = values.length > 0 ? `run ${row.run} (${values.join(", ")})` : `run ${row.run}`;
  playTrial(sweep, { label, overrides: row.overrides, seed: row.seed });
}
