// A project's paths use `/`, have no `.` or `..`, and start at the project's folder, which is "".

export function directoryOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** Takes a path as any system writes it. */
export function fileNameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

export function withoutExtension(name: string): string {
  return name.replace(/\.[^./]*$/, "");
}

export function hasExtension(path: string, extension: string): boolean {
  return path.toLowerCase().endsWith(extension);
}

export function segmentsOf(path: string): string[] {
  return path.split(/[\\/]/).filter((segment) => segment !== "" && segment !== ".");
}

export function isAbsolute(written: string): boolean {
  return /^([\\/]|[a-z]:)/i.test(written);
}

/** A path that leads out of the project keeps its leading `..`. */
export function joinPath(directory: string, path: string): string {
  const joined: string[] = [];
  for (const segment of segmentsOf(`${directory}/${path}`)) {
    if (segment === ".." && joined.length > 0 && joined.at(-1) !== "..") joined.pop();
    else joined.push(segment);
  }
  return joined.join("/");
}

export function relativePath(directory: string, path: string): string {
  const [from, to] = [segmentsOf(directory), segmentsOf(path)];
  const shared = segmentsOf(commonDirectory([directory, path])).length;
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/") || ".";
}

function commonDirectory(directories: readonly string[]): string {
  const [first = [], ...others] = directories.map(segmentsOf);
  const parting = first.findIndex((segment, index) => others.some((other) => other[index] !== segment));
  return (parting < 0 ? first : first.slice(0, parting)).join("/");
}

/** A name that every system accepts for a file. */
export function safeFileName(name: string): string {
  return name.replace(/[\\/:*?"<>|$\p{Cc}]+/gu, "-").replace(/^[\s.]+|[\s.]+$/g, "") || "Scenario";
}
