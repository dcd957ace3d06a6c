import { segmentsOf } from "../../project/files/paths";
import { bytesOf, type Project } from "../../project/project";
import { messageOf } from "../../xml/inputError";
import type { DiskLink } from "../storage/state";

export function canWrite({ files, folder }: DiskLink, paths: readonly string[]): boolean {
  return folder !== undefined || paths.every((path) => files.has(path));
}

/** Asks the user where the browser has not been given leave yet. */
export async function gainWriteAccess(
  { files, folder }: DiskLink,
  paths: readonly string[],
): Promise<boolean> {
  for (const handle of folder ? [folder] : paths.map((path) => files.get(path))) {
    if ((await handle?.requestPermission({ mode: "readwrite" }).catch(() => "denied")) !== "granted")
      return false;
  }
  return true;
}

/** The files on disk that are not what `known` has for them, with what they hold now. */
export async function changedOnDisk(
  disk: DiskLink,
  known: Project | undefined,
  paths: readonly string[],
): Promise<Map<string, Uint8Array>> {
  const changed = new Map<string, Uint8Array>();
  for (const path of paths) {
    const [bytes, expected] = [await readIfThere(disk, path), known?.files.get(path)];
    if (bytes && !(expected && sameBytes(bytes, bytesOf(expected)))) changed.set(path, bytes);
  }
  return changed;
}

/** The browser writes to a temporary file and swaps it in, so a failure leaves the old file whole. */
export async function writeToDisk(disk: DiskLink, path: string, bytes: Uint8Array): Promise<void> {
  try {
    const stream = await (await handleFor(disk, path, true)).createWritable();
    await stream.write(bytes as Uint8Array<ArrayBuffer>);
    await stream.close();
  } catch (error) {
    throw new Error(`${path} could not be saved: ${messageOf(error)}`, { cause: error });
  }
}

async function readIfThere(disk: DiskLink, path: string): Promise<Uint8Array | undefined> {
  try {
    const file = await (await handleFor(disk, path, false)).getFile();
    return new Uint8Array(await file.arrayBuffer());
  } catch (error) {
    if (error instanceof DOMException && error.name === "NotFoundError") return undefined;
    throw error;
  }
}

async function handleFor(
  { files, folder }: DiskLink,
  path: string,
  create: boolean,
): Promise<FileSystemFileHandle> {
  const known = files.get(path);
  if (known && !folder) return known;
  if (!folder) throw new DOMException(`${path} is not linked to a file`, "NotFoundError");

  const names = segmentsOf(path);
  let directory = folder;
  for (const name of names.slice(0, -1)) directory = await directory.getDirectoryHandle(name, { create });
  return directory.getFileHandle(names.at(-1) ?? "", { create });
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}
