import type { Finding, TargetName } from "../scenario/model/part";
import type { Scenario } from "../scenario/model/scenario";
import { configFindings, profileFindings } from "../scenario/profiles/profileFindings";
import type { Overrides } from "../scenario/read/declarations";
import { readScenario, rootReader } from "../scenario/read/readScenario";
import type { CatalogSource, ScenarioSources } from "../scenario/read/sources";
import { cacheRecent } from "../support/cacheRecent";
import type { NodeId, XmlDocument } from "../xml/tree";
import { kindOfDocument, sniffKind } from "./files/fileKind";
import { folderOf } from "./files/folder";
import { damageIn, formFindings, isNeeded, linkFindings, standInFindings } from "./files/linkFindings";
import { type FileRole, isCatalogRole, type Link, linksOf, type Shelf } from "./files/links";
import { bytesOf, documentAt, type Project, scenarioDocument } from "./project";

/** A file that the scenario needs and that is absent or damaged. `relinkFile` supplies it. */
export interface MissingFile {
  /** The element that names it. */
  readonly node: NodeId;
  /** As it is written there. */
  readonly path: string;
  readonly role: FileRole;
}

export interface Resolved {
  readonly scenario: Scenario;
  /** What reading found, in the scenario and in the files that it draws on. */
  readonly findings: readonly Finding[];
  readonly road?: { readonly path: string; readonly bytes: Uint8Array };
  readonly missing: readonly MissingFile[];
  readonly links: readonly Link[];
  readonly sources: ScenarioSources;
}

/** Reads the scenario with all that it refers to. It never throws, and re-reads only what an edit touched. */
export function resolveProject(project: Project, overrides?: Overrides, target?: TargetName): Resolved {
  return overrides?.size || target ? resolve(project, overrides, target) : resolveAsWritten(project);
}

/** The path of the first file in use for a role. */
export function pathOfRole({ links }: Pick<Resolved, "links">, role: FileRole): string | undefined {
  return links.find((link) => link.role === role)?.files[0];
}

const resolveAsWritten = cacheRecent(4, (project: Project) => resolve(project));
const findingsOfProfiles = cacheRecent(2, profileFindings);

function resolve(project: Project, overrides?: Overrides, target?: TargetName): Resolved {
  const document = scenarioDocument(project);
  const root = rootReader(document, overrides, target);
  const links = linksOf(project.scenarioPath, root, shelfOf(project));
  const sources = sourcesOf(project, links);
  const { scenario, findings } = readScenario(document, sources, overrides, target);

  const subject = { project, root, lacksCatalog: findings.some(({ code }) => code === "catalog-missing") };
  const isLost = (link: Link): boolean => !link.found || damageIn(link, project).length > 0;
  return {
    scenario,
    findings: [
      ...links.flatMap((link) => linkFindings(link, subject)),
      ...findings,
      // A new scenario gets its first profile with its first entity, and is told that it needs one.
      ...(sources.profiles && scenario.entities.length > 0 ? findingsOfProfiles(sources.profiles) : []),
      ...(sources.simulationConfig ? configFindings(sources.simulationConfig, sources.profiles) : []),
      ...standInFindings(links, subject),
      ...formFindings(links, subject),
    ],
    road: roadOf(project, links),
    missing: links
      .filter((link) => isLost(link) && isNeeded(link, subject))
      .map(({ node, written, role }) => ({ node, path: written, role })),
    links,
    sources,
  };
}

function shelfOf(project: Project): Shelf {
  return {
    folder: folderOf(project.files.keys()),
    documentAt: (path) => documentAt(project, path),
    kindAt(path) {
      const file = project.files.get(path);
      if (!file) return "unknown";
      return file.kind === "xml" ? kindOfDocument(file.document) : sniffKind(file.bytes);
    },
  };
}

function documentsAt(project: Project, paths: readonly string[]): (readonly [string, XmlDocument])[] {
  return [...new Set(paths)].flatMap((path) => {
    const document = documentAt(project, path);
    return document ? [[path, document] as const] : [];
  });
}

function sourcesOf(project: Project, links: readonly Link[]): ScenarioSources {
  const catalogs = new Map<string, CatalogSource>();
  const systems = new Map<string, XmlDocument>();
  for (const { role, written, files } of links) {
    for (const [path, document] of documentsAt(project, files)) {
      if (role === "system") systems.set(written, document);
      else if (isCatalogRole(role) && !catalogs.has(path)) catalogs.set(path, { path, role, document });
    }
  }
  const documentFor = (role: FileRole): XmlDocument | undefined =>
    documentAt(project, pathOfRole({ links }, role) ?? "");
  return {
    catalogs: [...catalogs.values()],
    profiles: documentFor("profiles"),
    simulationConfig: documentFor("simulationConfig"),
    systems,
  };
}

function roadOf(project: Project, links: readonly Link[]): Resolved["road"] {
  const path = pathOfRole({ links }, "road");
  const file = project.files.get(path ?? "");
  return path && file ? { path, bytes: bytesOf(file) } : undefined;
}
