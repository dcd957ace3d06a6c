import type { ProjectFile } from "../../project/project";
import type { DocumentState } from "../store/documentState";
import { showProject } from "../store/edit";
import { showTab } from "../store/shell";
import { useEditor } from "../store/store";
import { readRecord, writeRecord } from "./database";
import {
  FORMAT_VERSION,
  packFile,
  packProject,
  type StoredFile,
  type StoredProject,
  unpackFile,
  unpackProject,
  upgrade,
} from "./format";
import { newRecordId, type StorageState } from "./state";

export type Work = Pick<
  DocumentState & StorageState,
  "recordId" | "project" | "opened" | "saved" | "disk" | "unfinished"
>;

/** The revision of each record as this tab last read or wrote it. */
const revisions = new Map<string, number>();
/** Files are immutable, so one key always means the same content. */
const fileKeys = new WeakMap<ProjectFile, string>();

/** Resolves to false where another tab has changed the record, which then stays as that tab left it. */
export async function storeWork({
  recordId: id,
  project,
  opened,
  saved,
  disk,
  unfinished,
}: Work): Promise<boolean> {
  const files = new Map<string, ProjectFile>();
  const keyOf = (file: ProjectFile): string => {
    const key = fileKeys.get(file) ?? newRecordId();
    fileKeys.set(file, key);
    files.set(key, file);
    return key;
  };
  const record = {
    version: FORMAT_VERSION,
    id,
    revision: (revisions.get(id) ?? 0) + 1,
    changedAt: Date.now(),
    edited: project !== opened || unfinished.length > 0,
    project: packProject(project, keyOf),
    opened: packProject(opened, keyOf),
    saved: packProject(saved, keyOf),
    disk,
    unfinished,
  };
  const written = await writeRecord(record, (key): StoredFile => packFile(files.get(key) as ProjectFile));
  if (written) revisions.set(id, record.revision);
  return written;
}

/** Resolves to nothing where there is no such record, and throws where it cannot be read. */
export async function loadWork(id: string): Promise<Work | undefined> {
  const found = await readRecord(id);
  if (!found) return undefined;
  const record = upgrade(found.record);
  const unpacked = new Map<string, ProjectFile>();
  const fileAt = (key: string, path: string): ProjectFile => {
    const stored = found.files.get(key);
    if (!stored) throw new Error(`${path} is missing from the browser's storage`);
    const file = unpacked.get(key) ?? unpackFile(stored, path);
    unpacked.set(key, file);
    fileKeys.set(file, key);
    return file;
  };
  const unpack = (stored: StoredProject): Work["project"] => unpackProject(stored, fileAt);

  const project = unpack(record.project);
  revisions.set(id, record.revision);
  return {
    recordId: id,
    project,
    opened: record.edited ? unpack(record.opened) : project,
    saved: unpack(record.saved),
    disk: record.disk,
    unfinished: record.unfinished,
  };
}

export function showWork(
  { recordId, project, opened, saved, disk, unfinished }: Work,
  stored: boolean,
): void {
  // The XML tab looks for its typing as soon as it sees another project.
  useEditor.setState({ unfinished });
  showProject(project, { opened, saved });
  useEditor.setState({ recordId, disk, stored });
  if (unfinished.length > 0) showTab("xml");
}
