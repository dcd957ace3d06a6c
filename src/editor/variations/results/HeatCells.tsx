import { type CSSProperties, Fragment, type ReactElement } from "react";
import type { Row } from "../../../sim/sweep/table";
import { useEditor } from "../../store/store";
import type { Sweep } from "../state";
import { isLabelled } from "./bins";
import styles from "./charts.module.css";
import { formatCell, labelOf, type PlacedColumn, playRow } from "./columns";
import { moveFocus } from "./roving";
import type { Grid } from "./heatGrid";

const MOST_LABELS = 8;

interface HeatCellsProps {
  readonly sweep: Sweep;
  readonly grid: Grid;
  readonly x: PlacedColumn;
  readonly y: PlacedColumn | undefined;
  readonly measure: PlacedColumn;
}

export function HeatCells({ sweep, grid, x, y, measure }: HeatCellsProps): ReactElement {
  const { across, up, worst } = grid;
  const playing = useEditor((state) => state.trial?.overrides);
  const width = across.ticks.length;
  const levels = up.ticks.map((tick, level) => ({ tick, level })).reverse();
  const tabStop = worst.findLast(Boolean);
  const describe = (row: Row | undefined, place: number, level: number): string => {
    const where = `${x.name} ${across.names[place]}${y ? `, ${y.name} ${up.names[level]}` : ""}`;
    if (!row) return `${where}: not run`;
    if (row.collides) return `${where}: collision`;
    return `${where}: ${labelOf(measure)} ${formatCell(measure, row.cells[measure.index])}${row.fails ? ", fails" : ""}`;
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
