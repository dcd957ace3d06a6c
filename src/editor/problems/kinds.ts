import type { Fix, Problem } from "../../checks/problem";
import { groupBy } from "../../support/groupBy";

export function problemKey({ node, code, attribute, message }: Problem): string {
  return `${node} ${code} ${attribute} ${message}`;
}

/** Problems that differ only in their place, in the order of each kind's first one. */
export function kindsOf(problems: readonly Problem[]): [string, readonly Problem[]][] {
  return [...groupBy(problems, ({ code, attribute }) => `${code} ${attribute}`)];
}

/** The first fix of each problem that has one. */
export function firstFixes(problems: readonly Problem[]): Fix[] {
  return problems.flatMap(({ fixes }) => fixes[0] ?? []);
}
