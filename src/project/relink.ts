import { InputError } from "../xml/inputError";
import { readXml } from "../xml/parse";
import { child } from "../xml/tree";
import { sniffKind } from "./files/fileKind";
import { describeRole } from "./files/linkFindings";
import { isCatalogRole, type Link } from "./files/links";
import { directoryOf, fileNameOf, isAbsolute, joinPath, relativePath } from "./files/paths";
import { repoint } from "./files/repoint";
import { type Project, type ProjectFile, withFile } from "./project";
import { type MissingFile, resolveProject } from "./resolve";

const ROOT_ELEMENTS = { profiles: "Profiles", simulationConfig: "simulationConfig", system: "systems" };

/**
 * Supplies the file that a link lacks, or puts another in its place. The scenario changes only where
 * the file has another name than the one that it asks for. Throws `InputError` for a file that is unfit.
 */
export function relinkFile(
  project: Project,
  { node, role }: Pick<MissingFile, "node" | "role">,
  name: string,
  bytes: Uint8Array,
): Project {
  const link = resolveProject(project).links.find((known) => known.node === node && known.role === role);
  if (!link) return project;
  const file = readAs(link, fileNameOf(name), bytes);
  const directory = directoryOf(project.scenarioPath);
  const expected = link.found?.path ?? joinPath(directory, link.written.trim());
  // A path that leads out of the project is found by its last part instead.
  const isReachable = link.found !== undefined || !(expected.startsWith("..") || isAbsolute(link.written));
  if (link.isDirectory)
    return withFile(project, joinPath(isReachable ? expected : directory, fileNameOf(name)), file);

  if (link.holder === "implied" || fileNameOf(name).toLowerCase() === fileNameOf(expected).toLowerCase()) {
    return withFile(project, isReachable ? expected : joinPath(directory, fileNameOf(name)), file);
  }
  const path = joinPath(directory, fileNameOf(name));
  if (path === project.scenarioPath)
    throw new InputError({ file: name }, "it has the scenario's own name; rename it first");
  return repoint(withFile(project, path, file), link, fileNameOf(name));
}

/** Writes the path by which a link's file was in fact found. */
export function correctPath(project: Project, node: MissingFile["node"]): Project {
  const link = resolveProject(project).links.find((known) => known.node === node);
  return link?.found
    ? repoint(project, link, relativePath(directoryOf(project.scenarioPath), link.found.path))
    : project;
}

function readAs({ role }: Link, name: string, bytes: Uint8Array): ProjectFile {
  const unfit = new InputError({ file: name }, `this is not a ${describeRole(role)}`);
  if ((role === "road") !== (sniffKind(bytes) === "road")) throw unfit;
  if (role === "road") return { kind: "bytes", bytes };
  const document = readXml(bytes, name);
  const { root } = document;
  if (isCatalogRole(role) ? !child(root, "Catalog") : root.name !== ROOT_ELEMENTS[role]) throw unfit;
  return { kind: "xml", document };
}
