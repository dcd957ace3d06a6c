import fs from "node:fs";
import path from "node:path";

import { type EntryKind, filesIn } from "../../project/files/folder";
import type { FileSource } from "../../project/files/gather";
import { directoryOf, joinPath } from "../../project/files/paths";
import { readBytes } from "./files";

// On the command line, a project's folder is the whole disk: its paths are absolute, less the first slash.

export function projectPath(file: string): string {
  return joinPath("", path.resolve(file));
}

export function diskPath(inProject: string): string {
  if (process.platform !== "win32") return `/${inProject}`;
  return /^[a-z]:/i.test(inProject) ? path.resolve(inProject.replace(/:$/, ":/")) : `//${inProject}`;
}

/** Relative where the file lies below the working directory, else absolute. */
export function displayPath(inProject: string): string {
  const relative = path.relative("", diskPath(inProject));
  return relative.startsWith("..") ? diskPath(inProject) : relative || ".";
}

/** The disk as seen from one scenario. A file that is not where it should be is looked for beside that. */
export function diskAround(scenarioPath: string): FileSource {
  const source: FileSource = {
    kindOf,
    namesIn,
    strays: () => filesIn(source, directoryOf(scenarioPath)),
    read: (file) => readBytes(displayPath(file)),
    nameOf: displayPath,
  };
  return source;
}

// What may not be looked at counts as absent, which is then reported where it matters.

function kindOf(inProject: string): EntryKind | undefined {
  try {
    const entry = fs.statSync(diskPath(inProject), { throwIfNoEntry: false });
    return entry?.isFile() ? "file" : entry?.isDirectory() ? "directory" : undefined;
  } catch {
    return undefined;
  }
}

function namesIn(directory: string): string[] {
  try {
    return fs.readdirSync(diskPath(directory));
  } catch {
    return [];
  }
}
