import { type Fix, type Problem, SEVERITIES } from "../../checks/problem";
import { countOf } from "../../checks/wording";
import type { Severity } from "../../scenario/model/part";

/** Problems that differ only in their place. */
export interface Kind {
  readonly key: string;
  readonly problems: readonly Problem[];
}

export const SEVERITY_NOUNS: Readonly<Record<Severity, string>> = {
  error: "error",
  warning: "warning",
  info: "note",
};

export function problemKey({ node, code, attribute, message }: Problem): string {
  return `${node} ${code} ${attribute} ${message}`;
}

/** In the order of each kind's first problem. */
export function kindsOf(problems: readonly Problem[]): Kind[] {
  const kinds = new Map<string, Problem[]>();
  for (const problem of problems) {
    const key = `${problem.severity} ${problem.code} ${problem.attribute}`;
    if (!kinds.get(key)?.push(problem)) kinds.set(key, [problem]);
  }
  return [...kinds].map(([key, alike]) => ({ key, problems: alike }));
}

/** The first fix of each problem that has one. */
export function firstFixes(problems: readonly Problem[]): Fix[] {
  return problems.flatMap(({ fixes }) => fixes[0] ?? []);
}

/** "2 errors, 1 warning". Notes are counted only where there is nothing worse. */
export function summaryOf(problems: readonly Problem[]): string {
  const counts = SEVERITIES.filter((severity) => severity !== "info" || problems[0]?.severity === "info")
    .map((severity) => ({
      severity,
      count: problems.filter((problem) => problem.severity === severity).length,
    }))
    .filter(({ count }) => count > 0);
  return (
    counts.map(({ severity, count }) => countOf(count, SEVERITY_NOUNS[severity])).join(", ") || "No problems"
  );
}
