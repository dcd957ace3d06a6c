import { findNode } from "../project/project";
import type { EventReport } from "../sim/run";
import { setFix } from "./fixes";
import { type Fix, info, type Problem } from "./problem";
import type { Subject } from "./target";

/** The run's notes, and the events that never fire. The run may lag an edit behind the project. */
export function runProblems({ project, run }: Subject): Problem[] {
  if (!run) return [];
  const notes = run.notes.map(({ node, severity, code, message }) => ({
    node,
    severity,
    code,
    message,
    fixes: [],
  }));
  const isCutShort = notes.some(({ severity }) => severity === "error");
  const silent = isCutShort ? [] : run.events.flatMap(neverFires);
  return [...notes, ...silent].filter(({ node }) => findNode(project, node));
}

/** A change of one value that makes the event fire. */
export function suggestedFix({ explanation }: EventReport): Fix | undefined {
  const suggestion = explanation?.suggestion;
  return suggestion && setFix(suggestion.label, suggestion.node, { [suggestion.attribute]: suggestion.value });
}

function neverFires(report: EventReport): Problem[] {
  const { event, times, explanation } = report;
  if (times.length > 0 || !explanation) return [];
  return [info(event, "never-fires", explanation.sentence, { fixes: [suggestedFix(report)] })];
}
