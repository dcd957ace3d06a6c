import { InputError } from "../xml/inputError";
import { lineOf } from "../xml/sourceMap";
import { child, type XmlDocument } from "../xml/tree";
import { type FileKind, kindOfDocument, readOpenScenario, sniffKind } from "./files/fileKind";
import { findPath, folderOf } from "./files/folder";
import { type FileSource, gather, type OpenOptions } from "./files/gather";
import { directoryOf, hasExtension } from "./files/paths";
import { type Project, withFile } from "./project";

/**
 * The files worth offering to open: the scenarios, then the distributions. Where there is neither,
 * the other OpenSCENARIO files, so that `openProject` can say what they are.
 */
export function scenarioPathsIn(files: ReadonlyMap<string, Uint8Array>): string[] {
  const candidates = [...files]
    .filter(([path]) => [".xosc", ".osc", ".xml"].some((extension) => hasExtension(path, extension)))
    .map(([path, bytes]) => ({ path, kind: sniffKind(bytes) }))
    .sort((a, b) => a.path.localeCompare(b.path, "en", { numeric: true }));
  const ofKind = (wanted: FileKind): string[] =>
    candidates.filter(({ kind }) => kind === wanted).map(({ path }) => path);
  const openable = [...ofKind("scenario"), ...ofKind("distribution")];
  const others = [...ofKind("unknown"), ...ofKind("catalog")].filter((path) => !hasExtension(path, ".xml"));
  return openable.length > 0 ? openable : others.slice(0, 1);
}

/** Opens one of these files, and keeps those that it refers to. Throws `InputError`. */
export function openProject(files: ReadonlyMap<string, Uint8Array>, scenarioPath: string): Project {
  const read = (path: string): Uint8Array => {
    const bytes = files.get(path);
    if (!bytes) throw new InputError({ file: path }, "there is no such file");
    return bytes;
  };
  return openFrom({ ...folderOf(files.keys()), read, nameOf: (path) => path }, scenarioPath);
}

/** A distribution opens the scenario that it varies, and joins its project. Throws `InputError`. */
export function openFrom(source: FileSource, path: string, options: OpenOptions = {}): Project {
  const read = (at: string): XmlDocument => readOpenScenario(source.read(at), source.nameOf(at));
  const open = (at: string, document: XmlDocument): Project => {
    const kind = kindOfDocument(document);
    if (kind === "scenario") return gather(source, at, document, options);
    throw new InputError(
      { file: source.nameOf(at) },
      `this is a ${kind}, not a scenario; open a scenario that uses it`,
    );
  };
  const document = read(path);
  if (kindOfDocument(document) !== "distribution") return open(path, document);
  const scenarioPath = variedScenario(source, path, document);
  return withFile(open(scenarioPath, read(scenarioPath)), path, { kind: "xml", document });
}

/** The parameter distribution through which the project was opened. */
export function distributionOf({
  files,
}: Project): { readonly path: string; readonly document: XmlDocument } | undefined {
  for (const [path, file] of files) {
    if (file.kind === "xml" && kindOfDocument(file.document) === "distribution")
      return { path, document: file.document };
  }
  return undefined;
}

function variedScenario(source: FileSource, path: string, distribution: XmlDocument): string {
  const reference = child(distribution.root, "ParameterValueDistribution", "ScenarioFile");
  const written = reference?.attributes.filepath ?? "";
  const found = findPath(source, directoryOf(path), written, "file");
  if (found) return found.path;
  throw new InputError(
    { file: source.nameOf(path), ...lineOf(distribution, (reference ?? distribution.root).id) },
    `this distribution varies the scenario "${written}", which was not found; open the folder that holds both`,
  );
}
