import { type ReactElement, useMemo, useState } from "react";
import type { Row } from "../../../sim/sweep/table";
import { countOf } from "../../../support/wording";
import { Select } from "../../ui/controls";
import type { Sweep } from "../state";
import { binsOf, isLabelled } from "./bins";
import styles from "./charts.module.css";
import {
  choicesOf,
  columnsWith,
  inputsOf,
  labelOf,
  measuresOf,
  type PlacedColumn,
  playRow,
  unitOf,
  worseOf,
} from "./columns";
import { moveFocus } from "./roving";

const BARS = 16;
const MOST_LABELS = 6;

interface Bar {
  readonly tick: string;
  readonly name: string;
  runs: number;
  failures: number;
  worst?: Row;
}

export function Histogram({ sweep }: { sweep: Sweep }): ReactElement | undefined {
  const [chosen, choose] = useState<string>();
  const columns = useMemo(
    () => [...measuresOf(sweep), ...columnsWith(sweep, "event"), ...inputsOf(sweep)],
    [sweep],
  );
  const column = columns.find(({ name }) => name === chosen) ?? columns[0];
  const bars = useMemo(
    () => (column ? barsOf(sweep, column, columns[0] ?? column) : []),
    [sweep, column, columns],
  );
  if (!column) return undefined;

  const tallest = Math.max(1, ...bars.map(({ runs }) => runs));
  const without = sweep.tally.simulated - bars.reduce((sum, { runs }) => sum + runs, 0);
  const tabStop = bars.findIndex(({ worst }) => worst);
  const unit = unitOf(column);
  return (
    <div className={styles.chart}>
      <div className={styles.controls}>
        <Select
          aria-label="Histogram of"
          value={column.name}
          choices={choicesOf(columns)}
          onChange={choose}
        />
        <span className={styles.key}>fails</span>
      </div>
      <div
        role="group"
        aria-label={`Histogram of ${labelOf(column)}`}
        className={styles.bars}
        onKeyDown={(event) => moveFocus(event, 1)}
      >
        <span className={styles.peak}>{countOf(tallest, "run")}</span>
        {bars.map(({ tick, name, runs, failures, worst }, index) => {
          const label = `${`${name} ${unit}`.trim()}: ${countOf(runs, "run")}, ${failures} failing. Play the most critical.`;
          return (
            <button
              key={index}
              type="button"
              aria-label={label}
              title={label}
              disabled={!worst}
              tabIndex={index === tabStop ? 0 : -1}
              onClick={() => worst && playRow(sweep, worst)}
            >
              <i style={{ height: `${(100 * (runs - failures)) / tallest}%` }} />
              <i data-fails style={{ height: `${(100 * failures) / tallest}%` }} />
              {isLabelled(index, bars.length, MOST_LABELS) && <span data-edge={tick !== name}>{tick}</span>}
            </button>
          );
        })}
      </div>
      <p className={styles.caption}>
        {labelOf(column)}
        {unit && ` (${unit})`}
        {without > 0 && ` · ${column.role === "event" ? "never" : "none"} in ${countOf(without, "run")}`}
      </p>
    </div>
  );
}

function barsOf({ rows }: Sweep, { index, role }: PlacedColumn, measure: PlacedColumn): Bar[] {
  const bins = binsOf(
    rows.map(({ cells }) => cells[index]),
    role === "varied" ? 2 * BARS : 1,
    BARS,
  );
  const bars = bins.ticks.map((tick, bin): Bar => ({
    tick,
    name: bins.names[bin] ?? tick,
    runs: 0,
    failures: 0,
  }));
  for (const row of rows) {
    const bar = row.hasRun ? bars[bins.indexOf(row.cells[index])] : undefined;
    if (!bar) continue;
    bar.runs++;
    bar.failures += Number(row.fails);
    bar.worst = worseOf(bar.worst, row, measure);
  }
  return bars;
}
