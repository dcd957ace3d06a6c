import { ChevronLeft, ChevronRight, X } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import type { AttributeField } from "../../../scenario/kinds/field";
import { unitOf } from "../../../scenario/kinds/units";
import type { XmlElement } from "../../../xml/tree";
import { select, selectedSubject } from "../../store/selection";
import { useEditor } from "../../store/store";
import { Button, IconButton } from "../../ui/Button";
import { remove } from "../change";
import { childSite, siteAt, type Site } from "../site";
import { slotOf } from "../values/slot";
import { ValueInput } from "../values/ValueInput";
import styles from "./form.module.css";

const PAGE_SIZE = 10;

interface TableProps {
  readonly label: string;
  /** What one row is called: "point". */
  readonly noun: string;
  readonly parent: Site;
  readonly rows: readonly XmlElement[];
  readonly columns: readonly AttributeField[];
  /** So many rows must stay. */
  readonly fewest: number;
  /** Stands in for the cells that a row does not have. */
  readonly summary?: (row: Site) => string;
  /** The whole form of the selected row. */
  readonly details: (row: Site) => ReactNode;
}

/** Repeated elements, a page at a time. A row's number selects it, and the page follows the selection. */
export function Table({
  label,
  noun,
  parent,
  rows,
  columns,
  fewest,
  summary,
  details,
}: TableProps): ReactElement {
  const speedUnit = useEditor((state) => state.speedUnit);
  const selected = useSelectedRow(parent, rows);
  const [turned, turnTo] = useState<{ page: number; selected: number }>();
  const wanted = turned?.selected === selected ? turned.page : Math.floor(Math.max(0, selected) / PAGE_SIZE);
  const lastPage = Math.max(0, Math.ceil(rows.length / PAGE_SIZE) - 1);
  const page = Math.min(wanted, lastPage);
  const first = page * PAGE_SIZE;
  const selectedRow = rows[selected];

  const row = (element: XmlElement, index: number): ReactElement => {
    const site = childSite(parent, element);
    const name = `${noun} ${first + index + 1}`;
    const own = columns.filter(({ at }) => siteAt(site, at));
    return (
      <tr key={element.id}>
        <td>
          <Button
            variant="quiet"
            aria-label={`Select ${name}`}
            aria-pressed={element === selectedRow}
            onClick={() => select(element === selectedRow ? parent.reader.node : element.id)}
          >
            {first + index + 1}
          </Button>
        </td>
        {own.map((column) => {
          const slot = slotOf(site, { ...column, label: `${column.label} of ${name}` });
          return <td key={column.attribute}>{slot && <ValueInput slot={slot} />}</td>;
        })}
        {own.length < columns.length && (
          <td colSpan={columns.length - own.length} className={styles.ellipsis} title={summary?.(site)}>
            {summary?.(site)}
          </td>
        )}
        <td>
          <IconButton
            icon={X}
            label={`Remove ${name}`}
            disabled={rows.length <= fewest}
            onClick={() => remove(`remove a ${noun}`, element.id)}
          />
        </td>
      </tr>
    );
  };

  return (
    <>
      <table aria-label={label} className={styles.table}>
        <thead>
          <tr>
            <td />
            {columns.map(({ attribute, label, quantity }) => (
              <th key={attribute} scope="col" title={attribute}>
                {quantity && quantity !== "number"
                  ? `${label} (${unitOf(quantity, speedUnit).symbol})`
                  : label}
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>{rows.slice(first, first + PAGE_SIZE).map(row)}</tbody>
      </table>
      {lastPage > 0 && (
        <div className={styles.pager}>
          <IconButton
            icon={ChevronLeft}
            label="Earlier rows"
            disabled={page === 0}
            onClick={() => turnTo({ page: page - 1, selected })}
          />
          {first + 1}–{Math.min(rows.length, first + PAGE_SIZE)} of {rows.length}
          <IconButton
            icon={ChevronRight}
            label="Later rows"
            disabled={page === lastPage}
            onClick={() => turnTo({ page: page + 1, selected })}
          />
        </div>
      )}
      {selectedRow && (
        <div
          key={selectedRow.id}
          role="group"
          aria-label={`${noun} ${selected + 1}`}
          className={`${styles.stack} ${styles.indented}`}
        >
          {details(childSite(parent, selectedRow))}
        </div>
      )}
    </>
  );
}

/** The index of the row that holds the selection, or -1. */
function useSelectedRow(parent: Site, rows: readonly XmlElement[]): number {
  return useEditor((state) => {
    const candidate = selectedSubject(state)?.path[parent.path.length];
    return rows.findIndex(({ id }) => id === candidate?.id);
  });
}
