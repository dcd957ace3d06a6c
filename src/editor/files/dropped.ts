import { type Arrival, type Arrivals, arrivalsIn, isScenarioMaterial } from "./incoming";

/** Must be called during the drop event: the browser empties its items afterwards. */
export async function droppedFiles(transfer: DataTransfer): Promise<Arrivals> {
  const items = [...transfer.items]
    .filter(({ kind }) => kind === "file")
    .map((item) => ({
      file: item.getAsFile(),
      entry: item.webkitGetAsEntry(),
      handle:
        isSecureContext && "getAsFileSystemHandle" in item
          ? item.getAsFileSystemHandle().catch(() => null)
          : null,
    }));

  const files: Arrival[] = [];
  for (const item of items) {
    const [{ file, entry }, handle] = [item, await item.handle];
    if (handle?.kind === "directory") {
      const folder = handle as FileSystemDirectoryHandle;
      if (items.length === 1) return { files: await arrivalsIn(folder), folder };
      files.push(...(await arrivalsIn(folder, `${folder.name}/`)));
    } else if (entry?.isDirectory) {
      files.push(...(await arrivalsBelow(entry)));
    } else if (file) {
      files.push({ path: file.name, file, handle: (handle as FileSystemFileHandle | null) ?? undefined });
    }
  }
  return { files };
}

/** For browsers that let a page read a dropped folder, but not write to it. */
async function arrivalsBelow(entry: FileSystemEntry): Promise<Arrival[]> {
  const path = entry.fullPath.slice(1);
  if (entry.isFile) {
    if (!isScenarioMaterial(path)) return [];
    return [
      { path, file: await new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle)) },
    ];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Arrival[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
    if (batch.length === 0) return found;
    for (const inner of batch) found.push(...(await arrivalsBelow(inner)));
  }
}
