/** Where the open project's files lie on the user's disk, as far as the browser lets us write there. */
export interface DiskLink {
  readonly files: ReadonlyMap<string, FileSystemFileHandle>;
  /** The folder at which the project's paths start. New files can be made only in here. */
  readonly folder?: FileSystemDirectoryHandle;
}

/** Typing in the XML tab that is not well-formed yet, and so is no part of the project. */
export interface Unfinished {
  readonly path: string;
  /** The file in which it was typed. Edits made elsewhere since then are merged in. */
  readonly base: string;
  readonly text: string;
}

export interface StorageState {
  /** Names the open project's record in the browser's storage. */
  readonly recordId: string;
  /** Absent for a new scenario or an example, of which the user has no files yet. */
  readonly disk: DiskLink | undefined;
  readonly unfinished: readonly Unfinished[];
  /** Whether the browser's storage holds the project as it is now. */
  readonly stored: boolean;
  /** Why work is not being kept in the browser. */
  readonly storageWarning: string | undefined;
}

export function newRecordId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}

export const initialStorage: StorageState = {
  recordId: newRecordId(),
  disk: undefined,
  unfinished: [],
  stored: true,
  storageWarning: undefined,
};
