import type { Project } from "../../project/project";
import type { DocumentState } from "../store/documentState";

/** Untouched stand-ins are not the user's. */
export function ownPaths({ files }: Project): string[] {
  return [...files].filter(([, file]) => !file.standIn).map(([path]) => path);
}

/** The user's files that differ from those last opened or saved. */
export function unsavedPaths({ project, saved }: Pick<DocumentState, "project" | "saved">): string[] {
  return ownPaths(project).filter((path) => project.files.get(path) !== saved.files.get(path));
}
