import { type EditorState, useEditor } from "../store/store";
import type { EdgeStudy, Study, Sweep } from "./state";

/** What was found for a scenario that is no longer open is not shown. */
function current<Found extends Study>(
  study: Found | undefined,
  { generation }: EditorState,
): Found | undefined {
  return study?.generation === generation ? study : undefined;
}

export function useSweep(): Sweep | undefined {
  return useEditor((state) => current(state.sweep, state));
}

export function useEdgeStudy(): EdgeStudy | undefined {
  return useEditor((state) => current(state.edgeStudy, state));
}

/** Why a study no longer describes the scenario, if it does not. */
export function useStaleness(study: Study | undefined): string | undefined {
  return useEditor(({ project, motion, resolved }) => {
    if (!study) return undefined;
    if (study.project !== project) return "The scenario has been edited since this was run.";
    const hasOtherMotion = resolved.scenario.target === "openpass" && study.plan.options.motion !== motion;
    return hasOtherMotion ? "This was run with the other motion." : undefined;
  });
}
