import { type UnzipFileInfo, unzipSync, zipSync } from "fflate";
import { InputError, messageOf } from "../xml/inputError";
import { joinPath } from "./files/paths";

export const MAX_UNPACKED_BYTES = 512 * 2 ** 20;
export const MAX_ZIP_ENTRIES = 20_000;

/** Zip stores local time from 1980 on. A fixed date makes equal files give an equal archive. */
const FIXED_DATE = new Date(2020, 0, 1);

/** Pictures and 3D models are of no use here, and macOS adds a shadow of each file. */
function isWanted({ name }: UnzipFileInfo): boolean {
  return /\.(xosc|xodr|xml|osc)$/i.test(name) && !/(^|[\\/])(__MACOSX[\\/]|\._)/.test(name);
}

/** The scenarios, roads and other XML files of an archive. Throws `InputError`. */
export function unzipFiles(bytes: Uint8Array, file: string): Map<string, Uint8Array> {
  try {
    checkLimits(bytes, file);
    // fflate never unpacks more than the size that an entry declares.
    const entries = Object.entries(unzipSync(bytes, { filter: isWanted }));
    return new Map(entries.map(([name, content]) => [joinPath("", name).replace(/^(\.\.\/)+/, ""), content]));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError({ file }, `the zip archive is damaged, cut off or encrypted (${messageOf(error)})`);
  }
}

/** Reads only the archive's table of contents, so a refusal is quick. */
function checkLimits(bytes: Uint8Array, file: string): void {
  let [count, size] = [0, 0];
  unzipSync(bytes, {
    filter(entry) {
      if (isWanted(entry)) size += Math.max(entry.originalSize, entry.size);
      if (++count > MAX_ZIP_ENTRIES) {
        throw new InputError({ file }, `the archive has more than the limit of ${MAX_ZIP_ENTRIES} entries`);
      }
      if (size > MAX_UNPACKED_BYTES) {
        const limit = MAX_UNPACKED_BYTES / 2 ** 20;
        throw new InputError({ file }, `the archive unpacks to more than the limit of ${limit} MB`);
      }
      return false;
    },
  });
}

export function zipFiles(files: ReadonlyMap<string, Uint8Array>): Uint8Array<ArrayBuffer> {
  return zipSync(Object.fromEntries(files), { mtime: FIXED_DATE }) as Uint8Array<ArrayBuffer>;
}
