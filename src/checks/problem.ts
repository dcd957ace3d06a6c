import type { ProjectEdit } from "../project/project";
import type { Finding, Severity } from "../scenario/model/part";
import type { NodeId, XmlElement } from "../xml/tree";

export interface Fix {
  /** A button's text: "Add the follower". */
  readonly label: string;
  readonly apply: ProjectEdit;
  /** Set where all that `apply` does is change one element, or without `change` remove it. */
  readonly local?: { readonly node: NodeId; readonly change?: (element: XmlElement) => XmlElement };
}

/** Its message says what will happen and what to do. */
export interface Problem extends Finding {
  readonly fixes: readonly Fix[];
  /** Baking these entities' motion into an exported copy avoids the problem. */
  readonly bake?: readonly string[];
}

export interface ProblemDetails {
  readonly attribute?: string;
  /** `undefined` and `false` are left out, so that conditional fixes can be written in place. */
  readonly fixes?: readonly (Fix | undefined | false)[];
  readonly bake?: readonly string[];
}

export type ProblemMaker = (node: NodeId, code: string, message: string, details?: ProblemDetails) => Problem;

/** Worst first. */
export const SEVERITIES: readonly Severity[] = ["error", "warning", "info"];

function maker(severity: Severity): ProblemMaker {
  return (node, code, message, { fixes = [], ...details } = {}) => ({
    node,
    severity,
    code,
    message,
    ...details,
    fixes: fixes.filter((fix) => !!fix),
  });
}

export const error = maker("error");
export const warning = maker("warning");
export const info = maker("info");

export function isError({ severity }: Pick<Finding, "severity">): boolean {
  return severity === "error";
}

export function bySeverity(one: Finding, other: Finding): number {
  return SEVERITIES.indexOf(one.severity) - SEVERITIES.indexOf(other.severity);
}
