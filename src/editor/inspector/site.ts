import { findNode, scenarioDocument, type Project } from "../../project/project";
import type { Resolved } from "../../project/resolve";
import type { Dialect } from "../../scenario/model/part";
import type { Scope } from "../../scenario/parameters/scope";
import { assignedValues, readReference } from "../../scenario/read/catalogs";
import { scopeAt, withLocalParameters } from "../../scenario/read/declarations";
import { schemaVersionOf } from "../../scenario/read/dialect";
import { ElementReader } from "../../scenario/read/elementReader";
import { lookUpIn } from "../../scenario/read/sources";
import { typeAt, type ElementType } from "../../scenario/schema/schema";
import { pathTo } from "../../xml/find";
import { child, children, descendants, type NodeId, type XmlDocument, type XmlElement } from "../../xml/tree";

/** An element with all that a form needs to know about its place. */
export interface Site {
  /** It reports nothing: problems come from the checks. */
  readonly reader: ElementReader;
  /** From its file's root down to the element. */
  readonly path: readonly XmlElement[];
}

interface Source {
  readonly project: Project;
  readonly resolved: Resolved;
}

/** Parameters in a catalog entry get the values of `reference`, or else of the scenario's first use of it. */
export function siteOf(source: Source, node: NodeId, reference?: Site): Site | undefined {
  const found = findNode(source.project, node);
  if (!found) return undefined;
  const path = pathTo(found.document, node);
  const { scenario, sources } = source.resolved;
  const dialect = { target: scenario.target, version: scenario.version };
  const isLinked = found.path !== source.project.scenarioPath;
  const user = reference ?? (isLinked ? firstUse(source, catalogEntryOf(path)) : undefined);
  const scope = scopeVia(user, found.document, node, dialect);
  const context = { dialect, scope, lookUp: lookUpIn(sources), report: () => undefined };
  return { reader: new ElementReader(found.element, context), path };
}

export function catalogEntryOf(path: readonly XmlElement[]): XmlElement | undefined {
  return path[1]?.name === "Catalog" ? path[2] : undefined;
}

function firstUse(source: Source, entry: XmlElement | undefined): Site | undefined {
  if (!entry) return undefined;
  const references = descendants(scenarioDocument(source.project).root, "CatalogReference");
  const use = references.find(({ attributes }) => attributes.entryName === entry.attributes.name);
  return use && siteOf(source, use.id);
}

function scopeVia(user: Site | undefined, document: XmlDocument, node: NodeId, dialect: Dialect): Scope {
  const assignments = user && assignedValues(readReference(user.reader));
  return scopeAt(document, node, dialect, user?.reader.context.scope, assignments);
}

export function childSite({ reader, path }: Site, element: XmlElement): Site {
  return {
    reader: withLocalParameters(new ElementReader(element, reader.context)),
    path: [...path, element],
  };
}

export function childSites(site: Site, name?: string): Site[] {
  return site.reader.children(name).map(({ element }) => childSite(site, element));
}

export function stepsOf(at: string | undefined): string[] {
  return at ? at.split("/") : [];
}

/** Follows a path of names such as `"LaneChangeTarget/AbsoluteTargetLane"`. */
export function siteAt(site: Site, at: string | undefined): Site | undefined {
  return stepsOf(at).reduce<Site | undefined>((reached, name) => {
    const element = child(reached?.reader.element, name);
    return reached && element && childSite(reached, element);
  }, site);
}

/** The site of an element at or below this one. */
export function siteBelow(site: Site, element: XmlElement): Site {
  const step = children(site.reader.element).find(
    (own) => own === element || descendants(own).includes(element),
  );
  return step ? siteBelow(childSite(site, step), element) : site;
}

export function dialectAt({ reader }: Site): Dialect {
  return reader.context.dialect;
}

/** The type of the site's element, or of one further down, which need not exist yet. */
export function typeOf(
  site: Site,
  at?: string,
  version = schemaVersionOf(dialectAt(site)),
): ElementType | undefined {
  if (site.path[0]?.name !== "OpenSCENARIO") return undefined;
  const below = stepsOf(at).map((name) => ({ ...site.reader.element, name }));
  return typeAt([...site.path, ...below], version);
}

export function isWithin({ path }: Site, name: string): boolean {
  return path.some((element) => element.name === name);
}
