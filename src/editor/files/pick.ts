import { type Arrivals, arrivalsIn, isScenarioMaterial } from "./incoming";

/** Nobody cancels a picker this quickly: the browser has refused to show it. */
const REFUSAL_MILLISECONDS = 300;

/** `accept` lists extensions, as in `.xosc,.xodr`. Empty where the user cancels. */
export function pickFiles(accept: string, { folder = false } = {}): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement("input"), {
      type: "file",
      accept,
      multiple: true,
      webkitdirectory: folder,
    });
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

/** Files that can be written back, where the browser allows that. */
export async function pickScenarioFiles(): Promise<Arrivals> {
  const extensions = [".xosc", ".xodr", ".xml", ".zip"] as const;
  const types = [
    {
      description: "Scenarios, roads, catalogs and zips",
      accept: { "application/x-scenario": [...extensions] },
    },
  ];
  const handles = await withPicker(() => showOpenFilePicker({ multiple: true, types }));
  if (handles === "unavailable") {
    return { files: (await pickFiles(extensions.join())).map((file) => ({ path: file.name, file })) };
  }
  const files =
    handles === "cancelled"
      ? []
      : handles.map(async (handle) => ({ path: handle.name, file: await handle.getFile(), handle }));
  return { files: await Promise.all(files) };
}

/** Undefined where the user cancels. */
export async function pickScenarioFolder(): Promise<Arrivals | undefined> {
  const folder = await withPicker(() => showDirectoryPicker());
  if (folder === "cancelled") return undefined;
  if (folder !== "unavailable") return { files: await arrivalsIn(folder), folder };

  const picked = await pickFiles("", { folder: true });
  const files = picked.map((file) => ({ path: file.webkitRelativePath.replace(/^[^/]*\//, ""), file }));
  return files.length > 0 ? { files: files.filter(({ path }) => isScenarioMaterial(path)) } : undefined;
}

/** Calls a picker of the File System Access API, which a browser may lack, or a policy or frame may forbid. */
export async function withPicker<Picked>(
  show: () => Promise<Picked>,
): Promise<Picked | "cancelled" | "unavailable"> {
  const start = performance.now();
  try {
    return await show();
  } catch (error) {
    const isAbort = error instanceof DOMException && error.name === "AbortError";
    return isAbort && performance.now() - start > REFUSAL_MILLISECONDS ? "cancelled" : "unavailable";
  }
}
