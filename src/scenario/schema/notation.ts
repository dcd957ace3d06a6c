import type { Version } from "../model/part";
import { VERSIONS } from "../read/dialect";

// A table has one type a line, continued on indented lines: its name, then its members.
//
//   @name:Type   an attribute; without a type it is a Double
//   Name:Type    a child, in the schema's order; without a type, that is its name
//   A | B        one of these children
//   any-order    the children may come in any order
//   #text        it holds text
//
// A member occurs once, or as its mark says: `?` at most once, `*` any number of times, `+` at least once.
// Where the versions differ, `/` is followed by one mark for each of 1.0 to 1.3, which may also be:
//
//   1  once       2, 3  at least so often       -  never       d  optional and deprecated
//   ~  optional and disputed: two editions of the 1.2 schema are in use, and only the later one has it

export interface Occurrence {
  readonly minimum: number;
  readonly maximum: number;
  readonly deprecated: boolean;
  /** To be accepted in a file, but not written into one. */
  readonly disputed: boolean;
}

export interface Member extends Occurrence {
  readonly name: string;
  readonly type: string | undefined;
}

/** Each type's words, with the alternatives of a choice kept together. */
export function splitTable(table: string): Map<string, string[]> {
  const lines = table.trim().split(/\n(?! )/);
  return new Map(
    lines.map((line) => {
      const [name = "", ...words] = line.replace(/\s+\|\s+/g, "|").split(/\s+/);
      return [name, words];
    }),
  );
}

const MEMBER = /^@?(?<name>\w+)(?::(?<type>\w+))?(?:\/(?<marks>.{4})|(?<mark>[?*+]))?$/;

/** Undefined where the version lacks the member. */
export function memberIn(word: string, version: Version): Member | undefined {
  const { name = "", type, marks, mark: common = "1" } = MEMBER.exec(word)?.groups ?? {};
  const mark = marks?.[VERSIONS.indexOf(version)] ?? common;
  if (mark === "-") return undefined;
  return {
    name,
    type,
    minimum: mark === "+" ? 1 : Number(mark) || 0,
    maximum: "*+23".includes(mark) ? Infinity : 1,
    deprecated: mark === "d",
    disputed: mark === "~",
  };
}
