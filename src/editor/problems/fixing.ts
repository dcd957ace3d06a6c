import { withFixes } from "../../checks/applyFixes";
import type { Fix } from "../../checks/problem";
import { openExport } from "../export/openExport";
import { edit } from "../store/edit";
import { useEditor } from "../store/store";

/** Applies the fixes as one undoable step. */
export function applyFixes(fixes: readonly Fix[]): void {
  const label = fixes.length === 1 ? `“${fixes[0]?.label}”` : `fix ${fixes.length} problems`;
  edit(label, (project) => withFixes(project, fixes));
}

/** One export should cure every problem that baking can, so it covers all their entities. */
export function exportBaked(): void {
  const bake = [...new Set(useEditor.getState().problems.flatMap((problem) => problem.bake ?? []))];
  void openExport({ bake });
}
