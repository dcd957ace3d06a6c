import type { Fix } from "../../checks/problem";
import { edit } from "../store/edit";
import { useEditor } from "../store/store";

/** Applies the fixes as one undoable step. */
export function applyFixes(fixes: readonly Fix[]): void {
  const label = fixes.length === 1 ? `“${fixes[0]?.label}”` : `fix ${fixes.length} problems`;
  edit(label, (project) => fixes.reduce((fixed, { apply }) => apply(fixed), project));
}

/** One export should cure every problem that baking can, so it covers all their entities. */
export function exportBaked(): string[] {
  return [...new Set(useEditor.getState().problems.flatMap(({ bake }) => bake ?? []))];
}
