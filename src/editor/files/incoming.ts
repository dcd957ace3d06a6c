import { hasExtension } from "../../project/files/paths";
import { MAX_UNPACKED_BYTES, MAX_ZIP_ENTRIES, unzipFiles } from "../../project/zip";
import { InputError } from "../../xml/inputError";
import type { DiskLink } from "../storage/state";

/** A file that was picked or dropped. */
export interface Arrival {
  readonly path: string;
  readonly file: File;
  readonly handle?: FileSystemFileHandle;
}

export interface Arrivals {
  readonly files: readonly Arrival[];
  /** Set where exactly one folder came. The paths then start inside it. */
  readonly folder?: FileSystemDirectoryHandle;
}

export interface Incoming {
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly disk: DiskLink;
}

/** What is worth reading in a folder. */
export function isScenarioMaterial(path: string): boolean {
  return /\.(xosc|xodr|xml|osc)$/i.test(path) && !/(^|\/)(\.|node_modules\/)/.test(path);
}

export async function arrivalsIn(folder: FileSystemDirectoryHandle, prefix = ""): Promise<Arrival[]> {
  const found: Arrival[] = [];
  let seen = 0;
  const visit = async (directory: FileSystemDirectoryHandle, above: string): Promise<void> => {
    for await (const [name, handle] of directory) {
      if (++seen > MAX_ZIP_ENTRIES) throw tooMuch(folder.name, `more than ${MAX_ZIP_ENTRIES} files`);
      const path = above + name;
      if (handle.kind === "file" && isScenarioMaterial(path))
        found.push({ path, file: await handle.getFile(), handle });
      if (handle.kind === "directory" && isScenarioMaterial(`${name}/any.xml`))
        await visit(handle, `${path}/`);
    }
  };
  await visit(folder, prefix);
  return found;
}

/** Reads the files, and unpacks the zips among them. */
export async function receive({ files: arrivals, folder }: Arrivals): Promise<Incoming> {
  if (arrivals.reduce((sum, { file }) => sum + file.size, 0) > MAX_UNPACKED_BYTES) {
    throw tooMuch(folder?.name ?? arrivals[0]?.path ?? "", `more than ${MAX_UNPACKED_BYTES / 2 ** 20} MB`);
  }
  const files = new Map<string, Uint8Array>();
  for (const { path, file } of arrivals) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (hasExtension(path, ".zip")) for (const entry of unzipFiles(bytes, path)) files.set(...entry);
    else files.set(path, bytes);
  }
  const handles = arrivals.flatMap(({ path, handle }) =>
    handle && files.has(path) ? [[path, handle] as const] : [],
  );
  return { files, disk: { files: new Map(handles), folder } };
}

function tooMuch(file: string, amount: string): InputError {
  return new InputError({ file }, `this holds ${amount}, which is the limit; open a smaller folder`);
}
