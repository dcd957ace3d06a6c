import { createStore, promisifyRequest } from "idb-keyval";
import { fileKeysOf, type StoredFile, type StoredRecord } from "./format";

const inStore = createStore("lanecraft", "scenarios");

const recordKey = (id: string): IDBValidKey => ["record", id];
const fileKey = (id: string, key: string): IDBValidKey => ["file", id, key];
/** Arrays sort after strings, so `[]` closes the range. */
const startingWith = (...prefix: string[]): IDBKeyRange => IDBKeyRange.bound(prefix, [...prefix, []]);

/** The newest first. */
export async function listRecords(): Promise<StoredRecord[]> {
  const records = await inStore("readonly", (store) =>
    promisifyRequest<StoredRecord[]>(store.getAll(startingWith("record"))),
  );
  return records.sort((a, b) => b.changedAt - a.changedAt);
}

export function readRecord(
  id: string,
): Promise<{ record: StoredRecord; files: Map<string, StoredFile> } | undefined> {
  return inStore("readonly", async (store) => {
    const [record, keys, files] = await Promise.all([
      promisifyRequest<StoredRecord | undefined>(store.get(recordKey(id))),
      promisifyRequest(store.getAllKeys(startingWith("file", id))),
      promisifyRequest<StoredFile[]>(store.getAll(startingWith("file", id))),
    ]);
    const names = keys.map((key) => String((key as string[]).at(-1)));
    return record && { record, files: new Map(files.map((file, index) => [names[index] ?? "", file])) };
  });
}

/**
 * Writes the record and the files that are new to it, all or nothing. Resolves to false, and writes
 * nothing, where another tab has written the record since this one last did.
 */
export function writeRecord(record: StoredRecord, fileAt: (key: string) => StoredFile): Promise<boolean> {
  return inStore("readwrite", async (store) => {
    const previous = await promisifyRequest<StoredRecord | undefined>(store.get(recordKey(record.id)));
    if (previous && previous.revision !== record.revision - 1) return false;

    const [had, has] = [previous ? fileKeysOf(previous) : new Set<string>(), fileKeysOf(record)];
    try {
      for (const key of has) if (!had.has(key)) store.put(fileAt(key), fileKey(record.id, key));
      for (const key of had) if (!has.has(key)) store.delete(fileKey(record.id, key));
      store.put(record, recordKey(record.id));
    } catch (error) {
      store.transaction.abort();
      throw error;
    }
    await promisifyRequest(store.transaction);
    return true;
  });
}

/** Does nothing where another tab has written the record since it was listed. */
export function deleteRecord({ id, revision }: StoredRecord): Promise<unknown> {
  return inStore("readwrite", async (store) => {
    const current = await promisifyRequest<StoredRecord | undefined>(store.get(recordKey(id)));
    if (current?.revision !== revision) return;
    store.delete(recordKey(id));
    store.delete(startingWith("file", id));
    await promisifyRequest(store.transaction);
  });
}
