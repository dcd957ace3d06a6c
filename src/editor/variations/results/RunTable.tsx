import { ArrowDown, ArrowUp } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import type { Row } from "../../../sim/sweep/table";
import { formatCount } from "../../../support/wording";
import { useEditor } from "../../store/store";
import { Button } from "../../ui/Button";
import type { Sweep } from "../state";
import { columnsWith, formatCell, inputsOf, labelOf, type PlacedColumn, playRow } from "./columns";
import { moveFocus } from "./roving";
import styles from "./RunTable.module.css";

const PAGE = 100;
const MOST_EVENTS = 30;

interface Order {
  readonly name: string;
  readonly direction: 1 | -1;
}

export function RunTable({ sweep }: { sweep: Sweep }): ReactElement {
  const [order, setOrder] = useState<Order>({ name: "run", direction: 1 });
  const [shown, setShown] = useState(PAGE);
  const playing = useEditor((state) => state.trial?.overrides);
  const columns = useMemo(
    () => [
      ...columnsWith(sweep, "run", "failed"),
      ...inputsOf(sweep),
      ...columnsWith(sweep, "measure"),
      ...columnsWith(sweep, "event").slice(0, MOST_EVENTS),
    ],
    [sweep],
  );
  const rows = useMemo(
    () =>
      sorted(
        sweep.rows,
        columns.find(({ name }) => name === order.name),
        order.direction,
      ),
    [sweep, columns, order],
  );
  const Arrow = order.direction === 1 ? ArrowUp : ArrowDown;
  const sortBy = (name: string): void =>
    setOrder({ name, direction: name === order.name && order.direction === 1 ? -1 : 1 });

  return (
    <div className={styles.scroller}>
      <table aria-label="Runs" className={styles.table}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th
                key={column.name}
                aria-sort={
                  column.name !== order.name ? undefined : order.direction === 1 ? "ascending" : "descending"
                }
              >
                <button type="button" onClick={() => sortBy(column.name)}>
                  {column.name === order.name && <Arrow size={12} aria-hidden />}
                  {labelOf(column)}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody onKeyDown={(event) => moveFocus(event, 1)}>
          {rows.slice(0, shown).map((row, index) => (
            <tr key={row.run} aria-current={row.overrides === playing} onClick={() => playRow(sweep, row)}>
              <td>
                <button type="button" aria-label={`Play run ${row.run}`} tabIndex={index === 0 ? 0 : -1}>
                  {row.run}
                </button>
              </td>
              <td>
                <Result row={row} />
              </td>
              {columns.slice(2).map((column) => (
                <td key={column.name}>
                  {(row.hasRun || column.role === "varied") && formatCell(column, row.cells[column.index])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > shown && (
        <Button variant="link" onClick={() => setShown(shown + 4 * PAGE)}>
          Show more of the {formatCount(rows.length)} runs
        </Button>
      )}
    </div>
  );
}

function Result({ row: { error, collides, fails } }: { row: Row }): ReactElement {
  const text = error ?? (collides ? "Collision" : fails ? "Fails" : "Passes");
  return (
    <span
      title={error}
      className={styles.result}
      data-tone={error ? "warning" : collides || fails ? "error" : "success"}
    >
      {text}
    </span>
  );
}

/** Empty cells come last in either direction. By result, the worst come first. */
function sorted(rows: readonly Row[], column: PlacedColumn | undefined, direction: number): readonly Row[] {
  if (!column) return rows;
  const keyOf = ({ cells, collides, fails, error }: Row): Row["cells"][number] =>
    column.role === "failed"
      ? -(4 * Number(collides) + 2 * Number(fails) + Number(error !== undefined))
      : cells[column.index];
  return rows.toSorted((first, second) => {
    const [a, b] = [keyOf(first), keyOf(second)];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return direction * (Number(a > b) - Number(a < b));
  });
}
