import type { Run } from "../../../sim/run";
import { contentsOf } from "../../parts";
import { misfitOf } from "../../places";
import type { Problem } from "../../problem";
import { runProblems, suggestedFix } from "../../runProblems";
import type { Subject } from "../../target";
import { firstVertexProblems } from "./paths";

/** What only a run as openPASS drives reveals, with the remedies that the run suggests. */
export function revealedProblems(subject: Subject): Problem[] {
  const { run } = subject;
  if (run?.motion !== "driver") return [];
  // A road that is missing, or still loading, makes the run meaningless.
  if (run.notes.some(({ code }) => code === "no-road")) return [];
  const noted = runProblems(subject).map((problem) => ({ ...problem, ...remedyFor(problem, subject, run) }));
  return [...noted, ...firstVertexProblems(subject.resolved.scenario, run)];
}

function remedyFor(
  { code, node, message }: Problem,
  { resolved, network }: Subject,
  run: Run,
): Partial<Problem> {
  switch (code) {
    case "follower-spent": {
      const spans = run.events.flatMap((report) => report.spans).filter(({ action }) => action === node);
      return { bake: [...new Set(spans.flatMap(({ entity }) => entity ?? []))] };
    }
    case "never-fires":
      // The preview on show may be the one as written, in which the event does fire.
      return { message: `As openPASS drives, it ${message.charAt(0).toLowerCase()}${message.slice(1)}` };
    case "zone-skipped": {
      const report = run.events.find(({ explanation }) => explanation?.suggestion?.node === node);
      const fix = report && suggestedFix(report);
      return { attribute: "tolerance", fixes: fix ? [fix] : [] };
    }
    case "spawn-at-origin":
    case "spawn-off-road": {
      const positions = resolved.scenario.storyboard.init.actions.flatMap(
        ({ action }) => contentsOf(action).positions,
      );
      const position = positions.find((each) => each.node === node);
      const misfit = position && network && misfitOf(position, network);
      return misfit ? { attribute: misfit.attribute, fixes: misfit.fixes } : {};
    }
    default:
      return {};
  }
}
