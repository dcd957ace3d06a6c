import { fileNameOf } from "../../project/files/paths";
import type { Project } from "../../project/project";
import { focusView } from "../canvas/view/element";
import { storeNow, wouldLoseWork } from "../storage/autosave";
import { showWork, type Work } from "../storage/records";
import { type DiskLink, newRecordId } from "../storage/state";
import { useEditor } from "../store/store";
import { ask } from "../ui/ask";

/** Opens another project. Resolves to false where the user would rather keep the present one. */
export async function replaceProject(project: Project, disk?: DiskLink): Promise<boolean> {
  if (!(await mayLeaveProject())) return false;
  switchTo(
    { recordId: newRecordId(), project, opened: project, saved: project, disk, unfinished: [] },
    false,
  );
  return true;
}

/** Shows other work, without the messages about the present one. Ask `mayLeaveProject` first. */
export function switchTo(work: Work, stored: boolean): void {
  useEditor.setState({ toasts: [] });
  showWork(work, stored);
  // Focus would else return to the menu, where Space opens that rather than playing.
  focusView();
}

/** The present project stays among the recent ones, so there is a question only about what storage lacks. */
export async function mayLeaveProject(): Promise<boolean> {
  await storeNow();
  if (!wouldLoseWork()) return true;
  const answer = await ask({
    title: `Discard the changes to ${fileNameOf(useEditor.getState().project.scenarioPath)}?`,
    body: "The browser could not keep them, and they are not saved to a file.",
    answers: [{ value: true, label: "Discard", danger: true }],
  });
  return answer ?? false;
}
