import { findNode } from "../project/project";
import { setValue } from "../scenario/edits/values";
import type { EventReport } from "../sim/run";
import { editFix } from "./fixes";
import { type Fix, info, isError, type Problem } from "./problem";
import type { Subject } from "./target";

/** The run's notes, and the events that never fire. The run may lag an edit behind the project. */
export function runProblems({ project, run }: Subject): Problem[] {
  if (!run) return [];
  const stop = run.notes.find(isError);
  // The preview goes on after an error, where the simulator would have stopped.
  const notes = run.notes
    .filter(
      (note) => !stop || (isError(note) && note.time === stop.time) || (note.time ?? 0) < (stop.time ?? 0),
    )
    .map(({ node, severity, code, message }) => ({ node, severity, code, message, fixes: [] }));
  const silent = stop ? [] : run.events.flatMap(neverFires);
  return [...notes, ...silent].filter(({ node }) => findNode(project, node));
}

/** A change of one value that makes the event fire. */
export function suggestedFix({ explanation }: EventReport): Fix | undefined {
  const suggestion = explanation?.suggestion;
  if (!suggestion) return undefined;
  return editFix(suggestion.label, (xml) => setValue(xml, suggestion, suggestion.value));
}

function neverFires(report: EventReport): Problem[] {
  const { event, times, explanation } = report;
  if (times.length > 0 || !explanation) return [];
  return [info(event, "never-fires", explanation.sentence, { fixes: [suggestedFix(report)] })];
}
