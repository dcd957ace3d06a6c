import { bytesOf, type Project, type ProjectFile } from "../../project/project";
import { readXml } from "../../xml/parse";
import type { DiskLink, Unfinished } from "./state";

// What lies in IndexedDB. A change here needs a new version and a migration in `upgrade`.

export const FORMAT_VERSION = 2;

/** Stored apart from its record, so that an edit does not write the road again. */
export interface StoredFile {
  readonly kind: "xml" | "bytes";
  readonly bytes: Uint8Array;
  readonly standIn: boolean;
}

export interface StoredProject {
  readonly scenarioPath: string;
  /** Each path with the key of its `StoredFile`. */
  readonly files: readonly (readonly [path: string, key: string])[];
}

export interface StoredRecord {
  readonly version: number;
  readonly id: string;
  /** Rises with each write, so a tab notices that another has written since. */
  readonly revision: number;
  /** Milliseconds since 1970. */
  readonly changedAt: number;
  readonly edited: boolean;
  readonly project: StoredProject;
  readonly opened: StoredProject;
  readonly saved: StoredProject;
  readonly disk?: DiskLink;
  readonly unfinished: readonly Unfinished[];
}

export function upgrade(record: StoredRecord): StoredRecord {
  if (record.version === 1) return { ...record, version: 2, unfinished: [] };
  if (record.version !== FORMAT_VERSION) {
    throw new Error(`it was stored by a newer Lanecraft (format ${record.version}), and is left as it is`);
  }
  return record;
}

export function fileKeysOf({ project, opened, saved }: StoredRecord): Set<string> {
  return new Set([project, opened, saved].flatMap(({ files }) => files.map(([, key]) => key)));
}

export function packFile(file: ProjectFile): StoredFile {
  return { kind: file.kind, bytes: bytesOf(file), standIn: file.standIn ?? false };
}

export function unpackFile({ kind, bytes, standIn }: StoredFile, path: string): ProjectFile {
  return kind === "xml" ? { kind, document: readXml(bytes, path), standIn } : { kind, bytes, standIn };
}

export function packProject(
  { scenarioPath, files }: Project,
  keyOf: (file: ProjectFile) => string,
): StoredProject {
  return { scenarioPath, files: [...files].map(([path, file]) => [path, keyOf(file)]) };
}

export function unpackProject(
  { scenarioPath, files }: StoredProject,
  fileAt: (key: string, path: string) => ProjectFile,
): Project {
  return { scenarioPath, files: new Map(files.map(([path, key]) => [path, fileAt(key, path)])) };
}
