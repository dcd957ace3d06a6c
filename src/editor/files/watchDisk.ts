import { fileNameOf } from "../../project/files/paths";
import { documentAt, type Project, type ProjectFile, withFile } from "../../project/project";
import { decode } from "../../xml/encoding";
import { reparse } from "../../xml/reparse";
import { edit } from "../store/edit";
import { notify, notifyError } from "../store/shell";
import { useEditor } from "../store/store";
import { changedOnDisk } from "./disk";
import { ownPaths } from "./unsaved";

/** Looks at the opened files whenever the user comes back to the window. */
export function watchDisk(): void {
  window.addEventListener("focus", () => {
    // After a reload the browser may have withdrawn its leave to read. Save asks for it, and looks then.
    offerChanges().catch(() => undefined);
  });
}

async function offerChanges(): Promise<void> {
  const { disk, saved, generation } = useEditor.getState();
  const paths = ownPaths(saved);
  const changed = disk && (await changedOnDisk(disk, saved, paths));
  if (!changed?.size || useEditor.getState().saved !== saved) return;

  const run = (): void => {
    if (useEditor.getState().generation === generation) loadFromDisk(changed);
  };
  notify("warning", `${[...changed.keys()].map(fileNameOf).join(", ")} changed on disk.`, {
    label: "Load from disk",
    run,
  });
}

/** An edit like any other, so Undo brings the editor's version back. */
export function loadFromDisk(changed: ReadonlyMap<string, Uint8Array>): void {
  const { project, saved } = useEditor.getState();
  try {
    const files = [...changed].map(([path, bytes]) => [path, reread(project, path, bytes)] as const);
    const withAll = (target: Project): Project =>
      files.reduce((updated, entry) => withFile(updated, ...entry), target);
    edit("load from disk", withAll);
    useEditor.setState({ saved: withAll(saved) });
  } catch (error) {
    notifyError(error);
  }
}

function reread(project: Project, path: string, bytes: Uint8Array): ProjectFile {
  const previous = documentAt(project, path);
  if (!previous) return { kind: "bytes", bytes };
  const { text, encoding } = decode(bytes, path);
  return { kind: "xml", document: reparse({ ...previous, encoding }, text, path) };
}
