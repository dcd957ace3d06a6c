import type { TargetName } from "../../scenario/model/part";
import { agentProfiles, textAt } from "../../scenario/profiles/profileCatalog";
import type { ElementReader } from "../../scenario/read/elementReader";
import type { CatalogRole } from "../../scenario/read/sources";
import { child, type NodeId, type XmlDocument, type XmlElement } from "../../xml/tree";
import { COMMON_FILES } from "../builtIn/standIns";
import type { FileKind } from "./fileKind";
import { filesIn, findPath, type Folder, type Found } from "./folder";
import { directoryOf, hasExtension, segmentsOf } from "./paths";

export type FileRole = "road" | "profiles" | "simulationConfig" | "system" | CatalogRole;

/** One place that names a file or a directory, and what was found there. */
export interface Link {
  readonly role: FileRole;
  readonly node: NodeId;
  /** Where the element holds the path. `implied`: openPASS knows it without being told. */
  readonly holder: { readonly attribute: string } | "text" | "implied";
  /** With parameters resolved. */
  readonly written: string;
  readonly isDirectory: boolean;
  readonly found?: Found;
  /** The file, or the catalogs in the directory. */
  readonly files: readonly string[];
}

/** The files among which links are followed: on opening all that there are, afterwards the project's. */
export interface Shelf {
  readonly folder: Folder;
  kindAt(path: string): FileKind;
  /** Undefined for a file that is not well-formed. */
  documentAt(path: string): XmlDocument | undefined;
}

type Reference = Pick<Link, "role" | "node" | "holder" | "written">;

/** The system from which openPASS builds each dynamic profile. */
const BLUEPRINT = "systemConfigBlueprint.xml";

const OPENPASS_CATALOGS: readonly CatalogRole[] = [
  "VehicleCatalog",
  "PedestrianCatalog",
  "TrajectoryCatalog",
];
const CATALOGS: readonly CatalogRole[] = [
  ...OPENPASS_CATALOGS,
  "MiscObjectCatalog",
  "ControllerCatalog",
  "EnvironmentCatalog",
  "ManeuverCatalog",
  "RouteCatalog",
];

export function isCatalogRole(role: FileRole): role is CatalogRole {
  return role.endsWith("Catalog");
}

/** `root` reads the scenario's root element, with its parameters in scope. */
export function linksOf(scenarioPath: string, root: ElementReader, shelf: Shelf): Link[] {
  const directory = directoryOf(scenarioPath);
  const { target } = root.context.dialect;
  const toFile = (reference: Reference): Link => {
    const found = findPath(shelf.folder, directory, reference.written, "file");
    return { ...reference, isDirectory: false, found, files: found ? [found.path] : [] };
  };
  const road = inAttribute("road", root.child("RoadNetwork", "LogicFile"), "filepath").map(toFile);
  const catalogs = catalogReferences(root, target);
  if (target === "openpass")
    return [...road, ...catalogs.map(toFile), ...openPassLinks(root.node, shelf, toFile)];

  const toCatalogs = (reference: Reference): Link =>
    hasExtension(reference.written, ".xosc") ? toFile(reference) : toDirectory(reference, directory, shelf);
  return [...road, ...withStrayCatalogs(catalogs.map(toCatalogs), shelf)];
}

function catalogReferences(root: ElementReader, target: TargetName): Reference[] {
  return (target === "openpass" ? OPENPASS_CATALOGS : CATALOGS).flatMap((role) => {
    const directories = root.child("CatalogLocations", role)?.children("Directory") ?? [];
    return directories.flatMap((directory) => inAttribute(role, directory, "path"));
  });
}

function inAttribute(role: FileRole, element: ElementReader | undefined, attribute: string): Reference[] {
  const written = element?.optionalText(attribute);
  return element && written?.trim() ? [{ role, node: element.node, holder: { attribute }, written }] : [];
}

function inText(role: FileRole, element: XmlElement | undefined): Reference[] {
  const written = textAt(element);
  return element && written ? [{ role, node: element.id, holder: "text", written }] : [];
}

function toDirectory(reference: Reference, directory: string, shelf: Shelf): Link {
  const find = (written: string): Found | undefined =>
    findPath(shelf.folder, directory, written, "directory");
  // Some of esmini's scenarios count on it to look in its own Catalogs directory.
  const inCatalogs = (): Found | undefined => {
    const usual = find(`Catalogs/${segmentsOf(reference.written).at(-1)}`);
    return usual && { ...usual, match: "elsewhere" };
  };
  const found = find(reference.written) ?? inCatalogs();
  // A file of unknown kind is taken for a damaged catalog, so that the damage gets reported.
  const files = found ? ofKinds(filesIn(shelf.folder, found.path), ["catalog", "unknown"], shelf) : [];
  return { ...reference, isDirectory: true, found, files };
}

/** Files that were picked one by one have lost their directories, so an absent one gets those left over. */
function withStrayCatalogs(links: readonly Link[], shelf: Shelf): readonly Link[] {
  const isLost = ({ isDirectory, found }: Link): boolean => isDirectory && !found;
  if (!links.some(isLost)) return links;
  const linked = new Set(links.flatMap(({ files }) => files));
  const files = ofKinds(
    shelf.folder.strays().filter((path) => !linked.has(path)),
    ["catalog"],
    shelf,
  );
  return links.map((link) => (isLost(link) ? { ...link, files } : link));
}

function ofKinds(paths: readonly string[], kinds: readonly FileKind[], shelf: Shelf): string[] {
  return paths.filter((path) => hasExtension(path, ".xosc") && kinds.includes(shelf.kindAt(path)));
}

/** The configuration names the profiles, and they name the systems of static profiles. */
function openPassLinks(root: NodeId, shelf: Shelf, toFile: (reference: Reference) => Link): Link[] {
  const open = ({ found }: Link): XmlDocument | undefined => found && shelf.documentAt(found.path);
  const implied = (role: FileRole, written: string): Reference => ({
    role,
    node: root,
    holder: "implied",
    written,
  });

  const config = toFile(implied("simulationConfig", COMMON_FILES.config));
  const [named] = inText("profiles", child(open(config)?.root, "ProfilesCatalog"));
  const profiles = toFile(named ?? implied("profiles", COMMON_FILES.profiles));
  const catalog = open(profiles);
  const statics = catalog
    ? agentProfiles(catalog).filter(({ attributes }) => attributes.Type === "Static")
    : [];
  const systems = statics.flatMap((agent) => inText("system", child(agent, "System", "File")));
  // Most folders leave the blueprint to Common, and one from elsewhere would be another scenario's.
  const blueprint = toFile(implied("system", BLUEPRINT));
  const hasBlueprint = blueprint.found !== undefined && blueprint.found.match !== "elsewhere";
  return [config, profiles, ...systems.map(toFile), ...(hasBlueprint ? [blueprint] : [])];
}
