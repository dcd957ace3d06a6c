import { catalogTag } from "../../../project/builtIn/modelTags";
import { directoryOf, hasExtension, joinPath } from "../../../project/files/paths";
import {
  editFile,
  editFileOf,
  editScenario,
  findNode,
  withFile,
  type Project,
} from "../../../project/project";
import { resolveProject } from "../../../project/resolve";
import { addAt, ensurePath, replaceWith } from "../../../scenario/edits/children";
import { freeName } from "../../../scenario/edits/names";
import type { CatalogReference } from "../../../scenario/model/entity";
import { isComputed, resolveText } from "../../../scenario/parameters/resolve";
import type { Scope } from "../../../scenario/parameters/scope";
import { assignedValues, catalogNameOf, entriesOf } from "../../../scenario/read/catalogs";
import type { CatalogSource } from "../../../scenario/read/sources";
import { newDocument } from "../../../xml/build";
import { mapSubtree, replaceElement, setAttributes, withAttributes } from "../../../xml/edit";
import { tag } from "../../../xml/tag";
import { child, copyElement, type NodeId, type XmlElement } from "../../../xml/tree";

const NAME = "TrajectoryCatalog";
const STANDARD_DIRECTORY = "Catalogs/Trajectories";

/** Moves an inline `<Trajectory>` to the scenario's trajectory catalog, which is made where there is none. */
export function moveToCatalog(before: Project, node: NodeId, scope: Scope): Project {
  const trajectory = findNode(before, node)?.element;
  const project = catalogOf(before) ? before : withNewCatalog(before);
  const catalog = catalogOf(project);
  if (!trajectory || !catalog) return before;

  const taken = new Set(entriesOf(catalog).map(({ attributes }) => attributes.name ?? ""));
  const entryName = freeName(taken, trajectory.attributes.name?.replace(/^\$/, "") || "Path");
  const entry = withAttributes(portableCopy(project, trajectory, scope), { name: entryName });
  const filed = editFile(project, catalog.path, (document) => addAt(document, ["Catalog"], entry).document);
  const reference = tag("CatalogReference", { catalogName: catalogNameOf(catalog), entryName });
  return editFileOf(filed, node, (document) => replaceWith(document, node, reference).document);
}

/** Puts a copy of the entry in the reference's place. The catalog stays as it is, since others may use it. */
export function copyFromCatalog(
  project: Project,
  reference: CatalogReference,
  entry: XmlElement,
  scope: Scope,
): Project {
  const values = assignedValues(reference);
  const assigned = mapSubtree(entry, (element) => {
    const value =
      element.name === "ParameterDeclaration" ? values.get(element.attributes.name ?? "") : undefined;
    return value === undefined ? element : withAttributes(element, { value });
  });
  const copy = portableCopy(project, assigned, scope);
  return editFileOf(project, reference.node, (document) => replaceElement(document, reference.node, copy));
}

/** In openPASS, times take the entry's parameters in a catalog, and the scenario's outside. So they get their values. */
function portableCopy(project: Project, trajectory: XmlElement, scope: Scope): XmlElement {
  if (resolveProject(project).scenario.target !== "openpass") return copyElement(trajectory);
  return mapSubtree(copyElement(trajectory), (element) => {
    const { time = "" } = element.attributes;
    const resolution = isComputed(time) ? resolveText(time, scope) : undefined;
    return resolution && resolution.error === undefined
      ? withAttributes(element, { time: resolution.text })
      : element;
  });
}

function catalogOf(project: Project): CatalogSource | undefined {
  return resolveProject(project).sources.catalogs.find(({ role }) => role === NAME);
}

/** openPASS's path names the file; the standard's names its directory. */
function withNewCatalog(project: Project): Project {
  const { scenario, links } = resolveProject(project);
  const declared = links.find(({ role }) => role === NAME)?.written;
  const isUsable = declared !== undefined && /^\w[\w /.-]*$/.test(declared);
  const written = isUsable ? declared : scenario.target === "openpass" ? `${NAME}.xosc` : STANDARD_DIRECTORY;
  const place = joinPath(directoryOf(project.scenarioPath), written);
  const path =
    scenario.target === "openpass" || hasExtension(place, ".xosc") ? place : joinPath(place, `${NAME}.xosc`);

  const located = editScenario(project, (document) => {
    const directory = ensurePath(document, document.root.id, "CatalogLocations", NAME, "Directory");
    return isUsable ? document : setAttributes(directory.document, directory.node, { path: written });
  });
  if (project.files.has(path)) return located;
  const document = newDocument(catalogTag(NAME, "Trajectories", []));
  const header = child(document.root, "FileHeader");
  const versioned = header
    ? setAttributes(document, header.id, { revMinor: scenario.version.slice(2) })
    : document;
  return withFile(located, path, { kind: "xml", document: versioned });
}
