import type { Finding, Severity } from "../scenario/model/part";
import { SEVERITIES } from "./problem";

export const SEVERITY_NOUNS: Readonly<Record<Severity, string>> = {
  error: "error",
  warning: "warning",
  info: "note",
};

/** `ManeuverGroup` as "maneuver group". */
export function words(elementName: string): string {
  return elementName.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
}

/** "a, b and c". */
export function listOf(items: readonly string[], conjunction: "and" | "or" = "and"): string {
  const last = items.at(-1) ?? "";
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${conjunction} ${last}` : last;
}

/** "1 error", "2 errors". */
export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A measured value, without a long tail of decimals. */
export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** "2 errors, 1 warning", or "No problems". */
export function describeCounts(problems: readonly Pick<Finding, "severity">[]): string {
  const counts = SEVERITIES.flatMap((severity) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return count > 0 ? countOf(count, SEVERITY_NOUNS[severity]) : [];
  });
  return counts.join(", ") || "No problems";
}
