import { ArrowRight, ArrowUp, Palette } from "lucide-react";
import { type CSSProperties, Fragment, type ReactElement, useMemo, useState } from "react";
import type { Row } from "../../../sim/sweep/table";
import { useEditor } from "../../store/store";
import { EmptyState } from "../../ui/blocks";
import { Select } from "../../ui/controls";
import type { Sweep } from "../state";
import { type Bins, binsOf, isLabelled } from "./bins";
import styles from "./charts.module.css";
import {
  choicesOf,
  formatCell,
  formatNumber,
  inputsOf,
  labelOf,
  measuresOf,
  type PlacedColumn,
  playRow,
  unitOf,
  worseOf,
} from "./columns";
import { moveFocus } from "./roving";

const MOST_VALUES = { across: 48, up: 24 };
const STRETCHES = { across: 14, up: 8 };
const MOST_LABELS = 8;
const SINGLE_ROW: Bins = { ticks: [""], names: [""], indexOf: () => 0 };

interface Grid {
  readonly across: Bins;
  readonly up: Bins;
  /** The most critical run of each cell, row by row from the bottom. */
  readonly worst: readonly (Row | undefined)[];
  readonly highest: number;
}

export function HeatMap({ sweep }: { sweep: Sweep }): ReactElement {
  const [chosen, setChosen] = useState<{ x?: string; y?: string; measure?: string }>({});
  const { inputs, x, y, measures, measure } = useMemo(() => {
    const [inputs, measures] = [inputsOf(sweep), measuresOf(sweep)];
    const pick = (columns: PlacedColumn[], name?: string): PlacedColumn | undefined =>
      columns.find((column) => column.name === name) ?? columns[0];
    const x = pick(inputs, chosen.x);
    return {
      inputs,
      measures,
      x,
      y: pick(
        inputs.filter((input) => input !== x),
        chosen.y,
      ),
      measure: pick(measures, chosen.measure),
    };
  }, [sweep, chosen]);
  const grid = useMemo(() => x && measure && gridOf(sweep.rows, x, y, measure), [sweep, x, y, measure]);
  if (!x || !measure || !grid)
    return (
      <EmptyState title="Nothing differs between these runs">
        Vary a parameter, or give a start value a spread.
      </EmptyState>
    );

  const select = (
    key: keyof typeof chosen,
    label: string,
    column: PlacedColumn,
    columns: PlacedColumn[],
  ): ReactElement => (
    <Select
      aria-label={label}
      title={label}
      value={column.name}
      choices={choicesOf(columns)}
      onChange={(name) => setChosen({ ...chosen, [key]: name })}
    />
  );
  return (
    <div className={styles.heatMap}>
      <Cells sweep={sweep} grid={grid} x={x} y={y} measure={measure} />
      <div className={styles.side}>
        <label>
          <ArrowRight size={13} aria-hidden /> {select("x", "Across", x, inputs)}
        </label>
        {y && (
          <label>
            <ArrowUp size={13} aria-hidden />{" "}
            {select(
              "y",
              "Upwards",
              y,
              inputs.filter((input) => input !== x),
            )}
          </label>
        )}
        <label>
          <Palette size={13} aria-hidden /> {select("measure", "Colour by", measure, measures)}
        </label>
        <Legend highest={grid.highest} unit={unitOf(measure)} />
      </div>
    </div>
  );
}

function Legend({ highest, unit }: { highest: number; unit: string }): ReactElement {
  return (
    <div className={styles.legend}>
      {highest > 0 && (
        <p>
          0 <i /> {formatNumber(highest)} {unit}
        </p>
      )}
      <p>
        <b aria-hidden data-collides>
          ×
        </b>{" "}
        collision <b aria-hidden /> none
      </p>
    </div>
  );
}

interface CellsProps {
  readonly sweep: Sweep;
  readonly grid: Grid;
  readonly x: PlacedColumn;
  readonly y: PlacedColumn | undefined;
  readonly measure: PlacedColumn;
}

function Cells({ sweep, grid, x, y, measure }: CellsProps): ReactElement {
  const { across, up, worst } = grid;
  const playing = useEditor((state) => state.trial?.overrides);
  const width = across.ticks.length;
  const levels = up.ticks.map((tick, level) => ({ tick, level })).reverse();
  const tabStop = worst.findLast(Boolean);
  const describe = (row: Row | undefined, place: number, level: number): string => {
    const where = `${x.name} ${across.names[place]}${y ? `, ${y.name} ${up.names[level]}` : ""}`;
    if (!row) return `${where}: not run`;
    return `${where}: ${row.collides ? "collision" : `${labelOf(measure)} ${formatCell(measure, row.cells[measure.index])}`}${row.fails && !row.collides ? ", fails" : ""}`;
  };
  return (
    <div
      role="group"
      aria-label="Heat map"
      className={styles.cells}
      style={{ "--columns": width, "--rows": levels.length } as CSSProperties}
      onKeyDown={(event) => moveFocus(event, width)}
    >
      {levels.map(({ tick, level }) => (
        <Fragment key={level}>
          <span className={styles.upTick}>{isLabelled(level, levels.length, MOST_LABELS) && tick}</span>
          {across.ticks.map((_, place) => {
            const row = worst[level * width + place];
            const label = describe(row, place, level);
            return (
              <button
                key={place}
                type="button"
                aria-label={label}
                title={label}
                aria-current={row !== undefined && row.overrides === playing}
                disabled={!row}
                tabIndex={row === tabStop ? 0 : -1}
                data-collides={row?.collides}
                style={
                  row && !row.collides ? { background: colourOf(row.cells[measure.index], grid) } : undefined
                }
                onClick={() => row && playRow(sweep, row)}
              >
                {row?.collides ? "×" : row?.fails && "•"}
              </button>
            );
          })}
        </Fragment>
      ))}
      <span />
      {across.ticks.map((tick, place) => (
        <span key={place} className={styles.acrossTick}>
          {isLabelled(place, width, MOST_LABELS) && tick}
        </span>
      ))}
    </div>
  );
}

/** From hot at 0 through warm to calm. The root spreads out the low values, which are those that matter. */
function colourOf(cell: Row["cells"][number], { highest }: Grid): string {
  if (typeof cell !== "number") return "var(--heat-none)";
  const share = Math.sqrt(cell / (highest || 1));
  const [from, to, mix] = share < 0.5 ? ["hot", "warm", 2 * share] : ["warm", "calm", 2 * share - 1];
  return `color-mix(in oklab, var(--heat-${from}), var(--heat-${to}) ${Math.round(100 * mix)}%)`;
}

function gridOf(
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
