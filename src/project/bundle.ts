import { simulationConfigTag } from "../scenario/profiles/configTags";
import { namesOf, profilesOfType, textAt } from "../scenario/profiles/profileCatalog";
import { DEFAULT_SURROUNDINGS } from "../scenario/profiles/readSurroundings";
import { setText } from "../xml/edit";
import { child } from "../xml/tree";
import { builtInDocument } from "./builtIn/builtInDocument";
import { COMMON_FILES } from "./builtIn/standIns";
import type { Link } from "./files/links";
import { directoryOf, fileNameOf, joinPath, relativePath, segmentsOf } from "./files/paths";
import { repoint } from "./files/repoint";
import { withStrictFiles } from "./files/strictForm";
import { bytesOf, editFile, type Project, type ProjectFile, scenarioDocument, withFile } from "./project";
import { pathOfRole, resolveProject } from "./resolve";

interface BundleOptions {
  /** By default the scenario keeps its name. */
  readonly scenarioName?: string;
}

/** The files of a folder that runs as it is, by their paths in it. */
export function bundleFiles(project: Project, options?: BundleOptions): Map<string, Uint8Array> {
  return new Map([...selfContained(project, options).files].map(([path, file]) => [path, bytesOf(file)]));
}

/**
 * The scenario at the top of a folder, and below it all that it refers to. Only a path that led out
 * of the scenario's folder, or that a simulator would not follow, is rewritten, and for
 * openPASS a form of XML that it refuses.
 */
export function selfContained(project: Project, options: BundleOptions = {}): Project {
  const scenarioPath = options.scenarioName ?? fileNameOf(project.scenarioPath);
  const isOpenPass = resolveProject(project).scenario.target === "openpass";
  const source = isOpenPass ? withStrictFiles(withOwnConfig(project)) : project;
  const directory = directoryOf(source.scenarioPath);
  const origins = new Map([[scenarioPath, source.scenarioPath]]);
  let edited = source;
  for (const link of resolveProject(source).links.filter(({ files }) => files.length > 0)) {
    const place = freePlace(link, directory, origins);
    for (const path of link.files) origins.set(pathAt(place, link, path), path);
    if (link.found?.match !== "exact" || joinPath("", link.written) !== place)
      edited = repoint(edited, link, place || ".");
  }

  const files = new Map<string, ProjectFile>();
  for (const [path, origin] of origins) {
    const file = edited.files.get(origin);
    if (file) files.set(path, { ...file, standIn: false });
  }
  files.set(scenarioPath, { kind: "xml", document: scenarioDocument(edited) });
  return editFile({ scenarioPath, files }, COMMON_FILES.config, (config) => {
    const name = child(config.root, "Scenario", "OpenScenarioFile");
    return name && textAt(name) !== scenarioPath ? setText(config, name.id, scenarioPath) : config;
  });
}

/** Where the configuration was left to `Common`, the project gets its own, without background traffic. */
export function withOwnConfig(project: Project): Project {
  const resolved = resolveProject(project);
  const path = pathOfRole(resolved, "simulationConfig");
  if (!path || !project.files.get(path)?.standIn) return project;
  const { profiles, simulationConfig } = resolved.sources;
  const known = profiles ? namesOf(profilesOfType(profiles, "TrafficRules")) : [];
  const usual = textAt(simulationConfig?.root, "Environment", "TrafficRules");
  const config = simulationConfigTag({
    scenarioFile: fileNameOf(project.scenarioPath),
    profilesFile: textAt(simulationConfig?.root, "ProfilesCatalog") || COMMON_FILES.profiles,
    trafficRules: known.includes(usual) ? usual : known[0],
    surroundings: { ...DEFAULT_SURROUNDINGS, ...resolved.scenario.surroundings, hasBackgroundTraffic: false },
  });
  return withFile(project, path, { kind: "xml", document: builtInDocument(config) });
}

function pathAt(place: string, { isDirectory }: Link, file: string): string {
  return isDirectory ? joinPath(place, fileNameOf(file)) : place;
}

/** The link's path as seen from the scenario, less its way up, and where no other file lies already. */
function freePlace(link: Link, directory: string, origins: ReadonlyMap<string, string>): string {
  if (link.holder === "implied") return link.written;
  const seen = link.found ? relativePath(directory, link.found.path) : "Catalogs";
  const wanted = segmentsOf(seen)
    .filter((segment) => segment !== "..")
    .join("/");
  const isFree = (place: string): boolean =>
    link.files.every((path) => (origins.get(pathAt(place, link, path)) ?? path) === path);
  let place = wanted;
  for (let copy = 2; !isFree(place); copy++) place = joinPath(`files-${copy}`, wanted);
  return place;
}
