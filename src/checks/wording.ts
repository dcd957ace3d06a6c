import type { Finding, Severity } from "../scenario/model/part";
import { countOf } from "../support/wording";
import { SEVERITIES } from "./problem";

export const SEVERITY_NOUNS: Readonly<Record<Severity, string>> = {
  error: "error",
  warning: "warning",
  info: "note",
};

/** "2 errors, 1 warning", or "No problems". */
export function describeCounts(problems: readonly Pick<Finding, "severity">[]): string {
  const counts = SEVERITIES.flatMap((severity) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return count > 0 ? countOf(count, SEVERITY_NOUNS[severity]) : [];
  });
  return counts.join(", ") || "No problems";
}
