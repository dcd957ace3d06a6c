// openPASS reads the longest start of a text that is a number, and ignores the rest.
const DECIMAL_START = /^\s*[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?|nan)/i;
const INTEGER_START = /^\s*[+-]?\d+/;
const LARGEST_INTEGER = 2 ** 31 - 1;

/** What openPASS makes of a number's text; `undefined` where it cannot read it. */
export function numberAsRead(text: string, type: "integer" | "double"): number | undefined {
  const start = (type === "integer" ? INTEGER_START : DECIMAL_START).exec(text)?.[0];
  if (start === undefined) return undefined;
  if (/inf/i.test(start)) return start.includes("-") ? -Infinity : Infinity;
  const value = Number(start);
  const overflows = Math.abs(value) > (type === "integer" ? LARGEST_INTEGER : Number.MAX_VALUE);
  return overflows ? undefined : value;
}

/** Whether a person would read the same number in the text as openPASS does. */
export function readsAsWritten(text: string, value: number): boolean {
  return Number(text) === value || (!Number.isFinite(value) && !Number.isNaN(value));
}

/** Only this word is true for openPASS; `1` is not. */
export function isTrue(text: string): boolean {
  return /^\s*true/i.test(text);
}
