import type { TargetName } from "../../scenario/model/part";
import { isComputed } from "../../scenario/parameters/resolve";
import type { Overrides } from "../../scenario/read/declarations";
import { rootReader } from "../../scenario/read/readScenario";
import { InputError } from "../../xml/inputError";
import { readXml } from "../../xml/parse";
import { child, children, type XmlDocument } from "../../xml/tree";
import { COMMON_FILES, standInFor } from "../builtIn/standIns";
import type { Project, ProjectFile } from "../project";
import { sniffKind } from "./fileKind";
import { filesIn, findPath, type Folder } from "./folder";
import { type Link, linksOf, type Shelf } from "./links";
import { directoryOf, fileNameOf, hasExtension, joinPath } from "./paths";

/** Files that are read only once they are asked for. */
export interface FileSource extends Folder {
  /** Throws `InputError`. */
  read(path: string): Uint8Array;
  /** How messages name the file. */
  nameOf(path: string): string;
}

export interface OpenOptions {
  readonly overrides?: Overrides;
  readonly target?: TargetName;
}

type StandIns = ReadonlyMap<string, () => ProjectFile | undefined>;

/** Makes a project of a scenario and those files of the source that it refers to. */
export function gather(
  source: FileSource,
  scenarioPath: string,
  scenario: XmlDocument,
  options: OpenOptions,
): Project {
  const files = new Map<string, ProjectFile>([[scenarioPath, { kind: "xml", document: scenario }]]);
  // A file that lacks only its schema version needs openPASS's files as soon as that is mended.
  const targets = new Set([
    options.target,
    undefined,
    namesProfiles(scenario) ? ("openpass" as const) : undefined,
  ]);
  for (const target of targets) {
    const root = rootReader(scenario, options.overrides, target);
    const standIns: StandIns = root.isOpenPass ? standInsFor(source, directoryOf(scenarioPath)) : new Map();
    const load = (path: string): ProjectFile => {
      const file = files.get(path) ?? standIns.get(path)?.() ?? readFile(source.read(path), path);
      files.set(path, file);
      return file;
    };
    const shelf = shelfOf(source, standIns, load);
    const links = linksOf(scenarioPath, root, shelf);
    if (root.isOpenPass) unnamedCatalogs(links, directoryOf(scenarioPath), shelf).forEach(load);
    for (const link of links) {
      link.files.forEach(load);
      if (link.role === "road" && link.found && choosesRoad(scenario))
        roadsBeside(source, link.found.path).forEach(load);
    }
  }
  return { scenarioPath, files };
}

/** A damaged file stays bytes; resolving the project then reports the damage. */
function readFile(bytes: Uint8Array, path: string): ProjectFile {
  if (hasExtension(path, ".xodr") || sniffKind(bytes) === "road") return { kind: "bytes", bytes };
  try {
    return { kind: "xml", document: readXml(bytes, path) };
  } catch (error) {
    if (error instanceof InputError) return { kind: "bytes", bytes };
    throw error;
  }
}

function shelfOf(source: FileSource, standIns: StandIns, load: (path: string) => ProjectFile): Shelf {
  return {
    folder: {
      kindOf: (path) => (standIns.has(path) ? "file" : source.kindOf(path)),
      namesIn: (directory) => source.namesIn(directory),
      strays: () => source.strays(),
    },
    kindAt: (path) => sniffKind(source.read(path)),
    documentAt(path) {
      const file = load(path);
      return file.kind === "xml" ? file.document : undefined;
    },
  };
}

/** The usual model catalogs of a scenario that does not name them yet, so that they are there once it does. */
function unnamedCatalogs(links: readonly Link[], directory: string, { folder }: Shelf): string[] {
  return Object.entries({
    VehicleCatalog: COMMON_FILES.vehicles,
    PedestrianCatalog: COMMON_FILES.pedestrians,
  })
    .filter(([role]) => !links.some((link) => link.role === role))
    .map(([, name]) => joinPath(directory, name))
    .filter((path) => folder.kindOf(path) === "file");
}

function namesProfiles({ root }: XmlDocument): boolean {
  return children(child(root, "Entities"), "ScenarioObject").some((entity) =>
    hasExtension(child(entity, "CatalogReference")?.attributes.catalogName ?? "", ".xml"),
  );
}

/** Where a parameter chooses the road, a variation may choose one of its neighbours. */
function choosesRoad({ root }: XmlDocument): boolean {
  return isComputed(child(root, "RoadNetwork", "LogicFile")?.attributes.filepath ?? "");
}

function roadsBeside(source: FileSource, road: string): string[] {
  return filesIn(source, directoryOf(road)).filter((path) => hasExtension(path, ".xodr"));
}

/**
 * What shows through when `directory` is laid over `Common`: the real files where openPASS's examples
 * keep them, else the built-in ones. Each lies in `directory`, so an edit never reaches `Common` itself.
 */
function standInsFor(source: FileSource, directory: string): StandIns {
  const makers = new Map(Object.values(COMMON_FILES).map((name) => [name as string, () => standInFor(name)]));
  const common = joinPath(directory, "../../Common");
  if (source.kindOf(joinPath(common, COMMON_FILES.config))) {
    for (const path of filesIn(source, common)) {
      makers.set(fileNameOf(path), () => ({ ...readFile(source.read(path), path), standIn: true }));
    }
  }
  const own = { ...source, strays: () => [] };
  const lacking = [...makers].filter(([name]) => !findPath(own, directory, name, "file"));
  return new Map(lacking.map(([name, make]) => [joinPath(directory, name), make]));
}
