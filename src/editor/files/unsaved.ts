import type { DocumentState } from "../store/documentState";

/** The files that differ from those last opened or saved. Untouched stand-ins are not the user's. */
export function unsavedPaths({ project, saved }: Pick<DocumentState, "project" | "saved">): string[] {
  return [...project.files]
    .filter(([path, file]) => !file.standIn && file !== saved.files.get(path))
    .map(([path]) => path);
}
