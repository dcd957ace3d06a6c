import { fileNameOf, withoutExtension } from "../../project/files/paths";
import { bytesOf, type Project } from "../../project/project";
import { zipFiles } from "../../project/zip";
import type { DiskLink } from "../storage/state";
import { notify } from "../store/shell";
import { useEditor } from "../store/store";
import { ask } from "../ui/ask";
import { canWrite, changedOnDisk, gainWriteAccess, writeToDisk } from "./disk";
import { download } from "./download";
import { withPicker } from "./pick";
import { ownPaths, unsavedPaths } from "./unsaved";
import { loadFromDisk } from "./watchDisk";

/** Writes the changed files back where the browser allows it, and downloads them elsewhere. */
export async function save(): Promise<void> {
  const state = useEditor.getState();
  const { project, saved, disk } = state;
  const changed = disk ? unsavedPaths(state) : ownPaths(project);
  const paths = changed.length > 0 ? changed : [project.scenarioPath];
  if (disk && canWrite(disk, paths) && (await gainWriteAccess(disk, paths)))
    await writeBack(project, saved, disk, paths);
  else downloadFiles(project, paths);
}

export async function saveToFolder(): Promise<void> {
  const folder = await withPicker(() => showDirectoryPicker({ mode: "readwrite" }));
  const { project } = useEditor.getState();
  if (folder === "unavailable") downloadFiles(project, ownPaths(project));
  else if (folder !== "cancelled")
    await writeBack(project, undefined, { files: new Map(), folder }, ownPaths(project));
}

function contentsOf({ files }: Project, paths: readonly string[]): Map<string, Uint8Array> {
  return new Map(
    [...files].filter(([path]) => paths.includes(path)).map(([path, file]) => [path, bytesOf(file)]),
  );
}

/** `known` is what the disk should hold; nothing for a folder that is new to the project. */
async function writeBack(
  project: Project,
  known: Project | undefined,
  disk: DiskLink,
  paths: readonly string[],
): Promise<void> {
  const { generation } = useEditor.getState();
  // What is on disk already, as after a save that broke off, is no conflict.
  const unlikeOurs = await changedOnDisk(disk, project, paths);
  const theirs = await changedOnDisk(disk, known, [...unlikeOurs.keys()]);
  const choice =
    theirs.size === 0 ? "overwrite" : await askAboutConflict([...theirs.keys()], known !== undefined);
  if (choice === "load") loadFromDisk(theirs);
  if (choice !== "overwrite") return;

  for (const [path, bytes] of contentsOf(project, paths)) await writeToDisk(disk, path, bytes);
  if (useEditor.getState().generation === generation) useEditor.setState({ saved: project, disk });
  reportSaved(`Saved ${paths.map(fileNameOf).join(", ")}.`);
}

function askAboutConflict(
  paths: readonly string[],
  wasOpened: boolean,
): Promise<"overwrite" | "load" | undefined> {
  const names = paths.map(fileNameOf).join(", ");
  const overwrite = { value: "overwrite", label: "Overwrite", danger: true } as const;
  if (!wasOpened)
    return ask({
      title: "Replace files in this folder?",
      body: `It already holds ${names}.`,
      answers: [overwrite],
    });
  return ask({
    title: "Changed on disk",
    body: `Something else has changed ${names} since you opened or saved it. If you load that version, Undo brings yours back.`,
    answers: [overwrite, { value: "load", label: "Load from disk" }],
  });
}

/** One file comes as it is. Several come as a zip of the whole project, which opens again as it is. */
function downloadFiles(project: Project, paths: readonly string[]): void {
  const [only, ...others] = contentsOf(project, paths);
  const [name, bytes] =
    only && others.length === 0
      ? [fileNameOf(only[0]), only[1]]
      : [
          `${withoutExtension(fileNameOf(project.scenarioPath))}.zip`,
          zipFiles(contentsOf(project, ownPaths(project))),
        ];
  download(name, bytes);
  // Without a link to the disk, a download is all that the user has.
  const { disk } = useEditor.getState();
  const isLinked = disk?.folder !== undefined || (disk?.files.size ?? 0) > 0;
  if (!isLinked) useEditor.setState({ saved: project, disk: disk ?? { files: new Map() } });
  reportSaved(others.length > 0 ? `Downloaded ${name}, with the road and catalogs.` : `Downloaded ${name}.`);
}

function reportSaved(message: string): void {
  const path = useEditor.getState().unfinished[0]?.path;
  if (path === undefined) notify("success", message);
  else
    notify(
      "warning",
      `${message} Your typing in ${fileNameOf(path)} is left out until it is well-formed XML.`,
    );
}
