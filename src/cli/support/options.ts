import { InvalidArgumentError } from "commander";

export type Assignments = ReadonlyMap<string, string>;

interface NumberRange {
  readonly min?: number;
  readonly max?: number;
  /** An exclusive lower bound. */
  readonly above?: number;
  readonly integer?: boolean;
}

/** commander's parser for a repeated `NAME=VALUE`. The name may be written with its `$`. */
export function collectAssignment(text: string, earlier: Assignments = new Map()): Assignments {
  const [, name, value] = /^\$?([^=]+)=([^]*)$/.exec(text) ?? [];
  if (name === undefined || value === undefined) {
    throw new InvalidArgumentError("Write it as NAME=VALUE, such as Speed=20.");
  }
  return new Map(earlier).set(name.trim(), value);
}

/** commander's parser for a finite number. */
export function numberOption({ min, max, above, integer }: NumberRange = {}): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? NaN : Number(text);
    const fail = (reason: string): never => {
      throw new InvalidArgumentError(reason);
    };
    if (/^[+-]?\d+,\d+$/.test(text)) fail("Write a decimal point, not a comma.");
    if (!Number.isFinite(value)) fail("It must be a number.");
    if (integer && !Number.isSafeInteger(value)) fail("It must be a whole number.");
    if (min !== undefined && value < min) fail(`It must be at least ${min}.`);
    if (above !== undefined && value <= above) fail(`It must be more than ${above}.`);
    if (max !== undefined && value > max) fail(`It must be at most ${max}.`);
    return value;
  };
}
