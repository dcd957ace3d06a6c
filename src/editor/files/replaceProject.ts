import { fileNameOf } from "../../project/files/paths";
import type { Project } from "../../project/project";
import { focusView } from "../canvas/view/element";
import { storeNow, wouldLoseWork } from "../storage/autosave";
import { showWork, type Work } from "../storage/records";
import { type DiskLink, newRecordId } from "../storage/state";
import { useEditor } from "../store/store";
import { ask } from "../ui/ask";
import { unfinishedPath } from "../xml/unfinished";

/** Opens another project. Resolves to false where the user would rather keep the present one. */
export async function replaceProject(project: Project, disk?: DiskLink): Promise<boolean> {
  if (!(await mayLeaveProject())) return false;
  switchTo({ recordId: newRecordId(), project, opened: project, saved: project, disk }, false);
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
  if (wouldLoseWork()) {
    return mayDiscard(
      `the changes to ${fileNameOf(useEditor.getState().project.scenarioPath)}`,
      "The browser could not keep them, and they are not saved to a file.",
    );
  }
  const path = unfinishedPath();
  if (path === undefined) return true;
  return mayDiscard(
    `your typing in ${fileNameOf(path)}`,
    "The XML tab holds text that is not well-formed yet, so it is not part of the scenario and cannot be kept.",
  );
}

async function mayDiscard(what: string, body: string): Promise<boolean> {
  const answers = [{ value: true, label: "Discard", danger: true }];
  return (await ask({ title: `Discard ${what}?`, body, answers })) ?? false;
}
