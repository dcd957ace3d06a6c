import type { Cell } from "../../project/csv";
import type { Column } from "./table";

/** Its message is written for the user. */
export class CriterionError extends Error {
  override readonly name = "CriterionError";
}

export type Criterion = (cells: readonly Cell[]) => boolean;

interface Operand {
  /** An empty cell, such as an event that never fired, counts as infinite. */
  readonly value: (cells: readonly Cell[]) => number | string;
  /** What it means by itself. */
  readonly holds?: Criterion;
  /** Set for quoted text that names no column. */
  readonly text?: string;
}

const TOKEN = /\s*("[^"]*"|'[^']*'|[<>=!]=|&&|\|\||[<>=!()]|[^\s<>=!()&|"']+)/y;
const LONGEST = 2000;
const MOST_NAMES_LISTED = 20;

const COMPARISONS = new Map<string, (a: number | string, b: number | string) => boolean>([
  ["<", (a, b) => a < b],
  ["<=", (a, b) => a <= b],
  [">", (a, b) => a > b],
  [">=", (a, b) => a >= b],
  ["==", (a, b) => a === b],
  ["=", (a, b) => a === b],
  ["!=", (a, b) => a !== b],
]);

/**
 * Compiles an expression such as `collision or min_ttc < 1.5` over a sweep's columns. It has `and`, `or`,
 * `not`, brackets and comparisons. An event's name alone means that it fired. Throws `CriterionError`.
 */
export function compileCriterion(text: string, columns: readonly Column[]): Criterion {
  return new Parser(tokensOf(text), columns).whole();
}

function tokensOf(written: string): string[] {
  const text = written.trim();
  if (text.length > LONGEST) throw new CriterionError(`it is longer than ${LONGEST} characters`);
  const tokens: string[] = [];
  for (let at = 0; at < text.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(text)?.[1];
    if (token === undefined) throw new CriterionError(`it cannot be read from ${text.slice(at).trim()} on`);
    tokens.push(token);
  }
  return tokens;
}

class Parser {
  constructor(
    private readonly tokens: string[],
    private readonly columns: readonly Column[],
  ) {}

  whole(): Criterion {
    const criterion = this.alternatives();
    if (this.tokens.length > 0) throw new CriterionError(`"and" or "or" is missing before ${this.tokens[0]}`);
    return criterion;
  }

  private alternatives(): Criterion {
    const parts = [this.conjunction()];
    while (this.takes("or", "||")) parts.push(this.conjunction());
    return (cells) => parts.some((part) => part(cells));
  }

  private conjunction(): Criterion {
    const parts = [this.term()];
    while (this.takes("and", "&&")) parts.push(this.term());
    return (cells) => parts.every((part) => part(cells));
  }

  private term(): Criterion {
    if (this.takes("not", "!")) {
      const negated = this.term();
      return (cells) => !negated(cells);
    }
    if (!this.takes("(")) return this.comparison();
    const inner = this.alternatives();
    if (!this.takes(")")) throw new CriterionError("a closing bracket is missing");
    return inner;
  }

  private comparison(): Criterion {
    const [first] = this.tokens;
    const left = this.operand();
    if (left.text !== undefined) throw this.unknown(left.text);
    const sign = this.tokens[0] ?? "";
    const compare = COMPARISONS.get(sign);
    if (!compare) {
      if (left.holds) return left.holds;
      throw new CriterionError(`${first} must be compared with something, as in min_ttc < 1.5`);
    }
    this.tokens.shift();
    const right = this.operand();
    if (right.text !== undefined && /[<>]/.test(sign)) throw this.unknown(right.text);
    return (cells) => compare(left.value(cells), right.value(cells));
  }

  private operand(): Operand {
    const token = this.tokens.shift();
    if (token === undefined) throw new CriterionError("it ends where a name or a number is needed");
    const isQuoted = /^["']/.test(token);
    const name = isQuoted ? token.slice(1, -1) : token.replace(/^\$/, "");
    const index = this.columns.findIndex((column) => column.name === name && column.role !== "failed");
    const role = this.columns[index]?.role;
    if (!isQuoted && Number.isFinite(Number(token))) return { value: () => Number(token) };
    if (role === "collision")
      return { value: (cells) => Number(cells[index]), holds: (cells) => cells[index] === 1 };
    if (role) {
      const holds: Criterion = (cells) => cells[index] !== undefined;
      return {
        value: (cells) => valueOf(cells[index]),
        holds: role === "event" || role === "error" ? holds : undefined,
      };
    }
    if (isQuoted) return { value: () => name, text: name };
    if (/^\d+,\d+$/.test(token))
      throw new CriterionError(`${token} has a decimal comma; write ${token.replace(",", ".")}`);
    throw this.unknown(name);
  }

  private takes(...words: readonly string[]): boolean {
    const isNext = words.includes(this.tokens[0]?.toLowerCase() ?? "");
    if (isNext) this.tokens.shift();
    return isNext;
  }

  private unknown(name: string): CriterionError {
    const usable = this.columns.filter(({ role }) => !["run", "seed", "failed", "error"].includes(role));
    const names = usable
      .slice(0, MOST_NAMES_LISTED)
      .map((column) => (/^[\w.]+$/.test(column.name) ? column.name : `"${column.name}"`));
    return new CriterionError(`there is no "${name}"; it can use ${names.join(", ")}`);
  }
}

function valueOf(cell: Cell): number | string {
  return typeof cell === "string" ? cell : Number(cell ?? Infinity);
}
