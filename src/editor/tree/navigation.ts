import type { Row } from "./row";

const PAGE = 10;

/** What a key does on a row, as the WAI-ARIA tree pattern has it: go to another row, or fold this one. */
export function navigate(rows: readonly Row[], row: Row, key: string): Row | "fold" | undefined {
  const index = rows.indexOf(row);
  const at = (wanted: number): Row | undefined => rows[Math.max(0, Math.min(rows.length - 1, wanted))];
  switch (key) {
    case "ArrowDown":
      return at(index + 1);
    case "ArrowUp":
      return at(index - 1);
    case "PageDown":
      return at(index + PAGE);
    case "PageUp":
      return at(index - PAGE);
    case "Home":
      return at(0);
    case "End":
      return rows.at(-1);
    case "ArrowRight":
      return row.expanded === false ? "fold" : row.expanded ? at(index + 1) : row;
    case "ArrowLeft":
      return row.expanded ? "fold" : (row.parent ?? row);
    default:
      return undefined;
  }
}

/** The rows from one to the other, in that order, that are of the first one's kind. */
export function rangeBetween(rows: readonly Row[], from: Row, to: Row): Row[] {
  const [start, end] = [rows.indexOf(from), rows.indexOf(to)];
  const range = start <= end ? rows.slice(start, end + 1) : rows.slice(end, start + 1).reverse();
  return range.filter(({ branch }) => branch.kind === from.branch.kind);
}
