import { resolveProject } from "../../../project/resolve";
import type { Project } from "../../../project/project";
import { cacheRecent } from "../../../support/cacheRecent";
import { type EditorState, useEditor } from "../../store/store";
import type { Setup } from "./setup";
import { suggestedSetup } from "./suggestSetup";

const suggestionFor = cacheRecent(1, (project: Project) =>
  suggestedSetup(project, resolveProject(project).scenario),
);

function setupOf({ sweepSetup, generation, project }: EditorState): Setup {
  return sweepSetup?.generation === generation ? sweepSetup : suggestionFor(project);
}

export function useSetup(): Setup {
  return useEditor(setupOf);
}

/** From the first change or run on, the setup no longer follows the scenario. */
export function changeSetup(change: Partial<Setup>): void {
  useEditor.setState((state) => ({
    sweepSetup: { ...setupOf(state), ...change, generation: state.generation },
  }));
}
