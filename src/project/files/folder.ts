import { directoryOf, fileNameOf, isAbsolute, joinPath, segmentsOf } from "./paths";

export type EntryKind = "file" | "directory";

/** Where files are looked for: a disk, or what the user dropped on the page. */
export interface Folder {
  kindOf(path: string): EntryKind | undefined;
  namesIn(directory: string): readonly string[];
  /** The files that are worth trying when a path leads nowhere. */
  strays(): readonly string[];
}

export interface Found {
  readonly path: string;
  /** `spelling`: with other slashes or another letter case. `elsewhere`: by the end of the path only. */
  readonly match: "exact" | "spelling" | "elsewhere";
}

export function folderOf(paths: Iterable<string>): Folder {
  const files = new Set(paths);
  const directories = new Map<string, Set<string>>([["", new Set()]]);
  for (const file of files) {
    for (let path = file; path !== ""; path = directoryOf(path)) {
      const names = directories.get(directoryOf(path)) ?? new Set();
      directories.set(directoryOf(path), names.add(fileNameOf(path)));
    }
  }
  return {
    kindOf: (path) => (files.has(path) ? "file" : directories.has(path) ? "directory" : undefined),
    namesIn: (directory) => [...(directories.get(directory) ?? [])],
    strays: () => [...files],
  };
}

export function filesIn(folder: Folder, directory: string): string[] {
  const paths = folder.namesIn(directory).map((name) => joinPath(directory, name));
  return paths.filter((path) => folder.kindOf(path) === "file").sort();
}

/**
 * Finds what a path means that was written, perhaps on another machine, in a file in `directory`:
 * as it stands, then by ever shorter endings, and last by its name among the strays.
 */
export function findPath(
  folder: Folder,
  directory: string,
  written: string,
  kind: EntryKind,
): Found | undefined {
  const literal = joinPath(isAbsolute(written) ? "" : directory, written.trim());
  const direct = matchLoosely(folder, literal, kind);
  if (direct !== undefined) {
    const isExact = direct === literal && written === written.trim() && !written.includes("\\");
    return { path: direct, match: isExact ? "exact" : "spelling" };
  }
  const segments = segmentsOf(written.trim()).filter((segment) => segment !== "..");
  for (let start = 0; start < segments.length; start++) {
    const path = matchLoosely(folder, joinPath(directory, segments.slice(start).join("/")), kind);
    if (path !== undefined) return { path, match: "elsewhere" };
  }
  const name = folded(segments.at(-1) ?? "");
  const strays = kind === "file" ? folder.strays().filter((path) => folded(fileNameOf(path)) === name) : [];
  // Among namesakes, any choice could be another scenario's file.
  const [stray, namesake] = strays;
  return stray !== undefined && namesake === undefined ? { path: stray, match: "elsewhere" } : undefined;
}

function matchLoosely(folder: Folder, path: string, kind: EntryKind): string | undefined {
  if (folder.kindOf(path) === kind) return path;
  let reached = "";
  for (const segment of segmentsOf(path)) {
    const name = folder.kindOf(joinPath(reached, segment))
      ? segment
      : folder.namesIn(reached).find((candidate) => folded(candidate) === folded(segment));
    if (name === undefined) return undefined;
    reached = joinPath(reached, name);
  }
  return folder.kindOf(reached) === kind ? reached : undefined;
}

/** macOS stores accents apart from their letters. */
function folded(name: string): string {
  return name.normalize().toLowerCase();
}
