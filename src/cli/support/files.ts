import fs from "node:fs";
import path from "node:path";
import { InputError, messageOf } from "../../xml/inputError";
import { MAX_FILE_BYTES } from "../../xml/limits";

/** A file that appears under its name only once it is complete. */
interface PendingFile {
  write(data: string | Uint8Array): void;
  commit(): void;
  /** Does nothing after `commit`, so it can stand in a `finally`. */
  discard(): void;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "a part of the path is a file, not a folder",
  EEXIST: "a part of the path is a file, not a folder",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

let drafts = 0;

/** Runs a file operation, and turns its failure into a message for the user. */
function attempt<Result>(file: string, verb: "read" | "written", operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
    throw new InputError({ file }, `it cannot be ${verb}: ${cause}`);
  }
}

export function readBytes(file: string): Uint8Array {
  return attempt(file, "read", () => {
    if (fs.statSync(file).size > MAX_FILE_BYTES) {
      throw new Error(`it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`);
    }
    return fs.readFileSync(file);
  });
}

export function holds(file: string, bytes: Uint8Array): boolean {
  return fs.existsSync(file) && Buffer.compare(readBytes(file), bytes) === 0;
}

/** Writes beside the file and renames, so that a failure or an interruption leaves the old file whole. */
export function openAtomically(file: string): PendingFile {
  const guard = <Result>(operation: () => Result): Result => attempt(file, "written", operation);
  const existing = guard(() => fs.statSync(file, { throwIfNoEntry: false }));
  // A device or a pipe, such as /dev/stdout, must be written to and never replaced.
  const inPlace = existing !== undefined && !existing.isFile();
  const target = existing && !inPlace ? fs.realpathSync(file) : file;
  const draft = inPlace ? file : path.join(path.dirname(target), `.lanecraft-${process.pid}-${++drafts}.tmp`);
  const descriptor = guard(() => {
    if (existing) fs.accessSync(file, fs.constants.W_OK);
    else fs.mkdirSync(path.dirname(file), { recursive: true });
    const opened = fs.openSync(draft, inPlace ? "a" : "wx");
    if (existing && !inPlace) fs.fchmodSync(opened, existing.mode);
    return opened;
  });

  let isOpen = true;
  const discard = (): void => {
    process.off("exit", discard);
    if (isOpen) fs.closeSync(descriptor);
    isOpen = false;
    if (!inPlace) fs.rmSync(draft, { force: true });
  };
  process.once("exit", discard);

  return {
    write: (data) => guard(() => fs.writeFileSync(descriptor, data)),
    commit: () =>
      guard(() => {
        isOpen = false;
        fs.closeSync(descriptor);
        if (!inPlace) fs.renameSync(draft, target);
        process.off("exit", discard);
      }),
    discard,
  };
}

export function writeAtomically(file: string, data: string | Uint8Array): void {
  const pending = openAtomically(file);
  try {
    pending.write(data);
    pending.commit();
  } finally {
    pending.discard();
  }
}

/** Writes files by their paths inside `folder`. None of them may lead out of it. */
export function writeFolder(folder: string, files: ReadonlyMap<string, Uint8Array>): void {
  const outside = [...files.keys()].find((name) => name.split(/[\\/]/).includes(".."));
  if (outside) throw new InputError({ file: outside }, `it would be written outside ${folder}`);
  for (const [name, bytes] of files) writeAtomically(path.join(folder, name), bytes);
}
