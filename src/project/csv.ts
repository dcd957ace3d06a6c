import { InputError } from "../xml/inputError";

/** `undefined` and NaN give an empty cell. */
export type Cell = string | number | boolean | undefined;

export interface CsvRow {
  readonly line: number;
  readonly cells: readonly string[];
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A spreadsheet takes text with such a start for a formula, unless an apostrophe precedes it. */
function looksLikeFormula(text: string): boolean {
  return /^\s*[=+\-@]|^[\t\r]/.test(text) && !NUMBER.test(text);
}

export function csvCell(cell: Cell): string {
  if (typeof cell !== "string") return cell === undefined || Number.isNaN(cell) ? "" : String(cell);
  const text = looksLikeFormula(cell) ? `'${cell}` : cell;
  // Some spreadsheets split at semicolons or tabs instead of commas.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line, with its line end. */
export function csvRow(cells: readonly Cell[]): string {
  return `${cells.map(csvCell).join(",")}\n`;
}

/** Reads rows, the header among them. Commas, semicolons or tabs part the cells; empty rows are left out. */
export function parseCsv(text: string, file: string): CsvRow[] {
  const source = text.replace(/^\uFEFF/, "");
  const separator = /[,;\t]/.exec(source)?.[0] ?? ",";
  const cell = new RegExp(
    `(?: *"([^"]*(?:""[^"]*)*)" *|(?! *")([^${separator}\\r\\n]*))(${separator}|\\r\\n?|\\n|$)`,
    "y",
  );
  const rows: CsvRow[] = [];
  let [line, firstLine] = [1, 1];
  let cells: string[] = [];
  while (cell.lastIndex < source.length || cells.length > 0) {
    const [whole, quoted, plain = "", end] = cell.exec(source) ?? [];
    if (whole === undefined) throw new InputError({ file, line }, "a quoted cell is not closed properly");
    cells.push(withoutGuard(quoted?.replaceAll('""', '"') ?? plain.trim()));
    line += whole.match(/\r\n?|\n/g)?.length ?? 0;
    if (end === separator) continue;
    if (cells.some((content) => content !== "")) rows.push({ line: firstLine, cells });
    [cells, firstLine] = [[], line];
  }
  return rows;
}

function withoutGuard(text: string): string {
  return text.startsWith("'") && looksLikeFormula(text.slice(1)) ? text.slice(1) : text;
}
