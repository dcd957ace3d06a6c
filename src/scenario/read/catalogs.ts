import { child, children, type XmlElement } from "../../xml/tree";
import type { CatalogReference } from "../model/entity";
import type { TargetName } from "../model/part";
import { EMPTY_SCOPE, innerScope } from "../parameters/scope";
import type { ReadContext } from "./context";
import { declare, withLocalParameters, withoutDollar, type Overrides } from "./declarations";
import { ElementReader } from "./elementReader";
import type { CatalogSource, ScenarioSources } from "./sources";

const MAX_CATALOG_DEPTH = 8;
const MAX_NESTED_REFERENCES = 5000;

export function readReference(reference: ElementReader): CatalogReference {
  const assignments = reference.child("ParameterAssignments")?.children("ParameterAssignment") ?? [];
  return {
    node: reference.node,
    catalog: reference.text("catalogName"),
    entry: reference.text("entryName"),
    assignments: assignments.map((assignment) => ({
      node: assignment.node,
      name: assignedName(assignment),
      value: assignment.text("value"),
    })),
  };
}

function assignedName(assignment: ElementReader): string {
  const written = assignment.element.attributes.parameterRef ?? assignment.text("parameterRef");
  return assignment.isOpenPass ? written : withoutDollar(written);
}

export function assignedValues({ assignments }: Pick<CatalogReference, "assignments">): Overrides {
  return new Map(assignments.map(({ name, value }) => [name, value]));
}

export function entriesOf({ document }: CatalogSource): XmlElement[] {
  return children(child(document.root, "Catalog"));
}

/** The name by which references find a catalog: its file's, without the extension. */
export function catalogNameOf({ path }: CatalogSource): string {
  return path.slice(path.lastIndexOf("/") + 1).replace(/\.xosc$/i, "");
}

export interface Listing {
  readonly entry: XmlElement;
  readonly names: { readonly catalogName: string; readonly entryName: string };
}

/** Every catalog entry that is one of `elements`, with the names by which a reference finds it. */
export function listEntries({ lookUp }: ReadContext, elements: readonly string[]): Listing[] {
  return lookUp(({ catalogs }) => catalogs).flatMap((catalog) =>
    entriesOf(catalog)
      .filter(({ name }) => elements.includes(name))
      .map((entry) => ({
        entry,
        names: { catalogName: catalogNameOf(catalog), entryName: entry.attributes.name ?? "" },
      })),
  );
}

/** openPASS has one file for each role, and ignores the name. */
function catalogsCalled(
  { catalogs }: ScenarioSources,
  name: string,
  target: TargetName,
): readonly CatalogSource[] {
  if (target === "openpass") return catalogs;
  return [
    ...catalogs.filter((catalog) => catalogNameOf(catalog).toLowerCase() === name.toLowerCase()),
    ...catalogs.filter(({ document }) => child(document.root, "Catalog")?.attributes.name === name),
  ];
}

function hasCatalog(sources: ScenarioSources, name: string, target: TargetName): boolean {
  return catalogsCalled(sources, name, target).length > 0;
}

function entryFor(
  sources: ScenarioSources,
  { catalog, entry }: CatalogReference,
  target: TargetName,
  elements: readonly string[],
): XmlElement | undefined {
  return findEntry(catalogsCalled(sources, catalog, target), entry, elements);
}

export function findEntry(
  catalogs: readonly CatalogSource[],
  name: string,
  elements: readonly string[],
): XmlElement | undefined {
  for (const catalog of catalogs) {
    const entry = entriesOf(catalog).find(
      (each) => each.attributes.name === name && elements.includes(each.name),
    );
    if (entry) return entry;
  }
  return undefined;
}

/** The entry that a reference names, which must be one of `elements`, with its parameters assigned. */
export function openEntry(
  owner: ElementReader,
  reference: CatalogReference,
  elements: readonly string[],
): ElementReader | undefined {
  const { context } = owner;
  const fail = (attribute: string, code: string, message: string): undefined => {
    context.report({ node: reference.node, attribute, severity: "error", code, message });
    return undefined;
  };
  const { target } = context.dialect;
  const entry = context.lookUp(entryFor, reference, target, elements);
  if (!entry && !context.lookUp(hasCatalog, reference.catalog, target)) {
    const message = `The catalog "${reference.catalog}" is not among the scenario's catalog files.`;
    return fail("catalogName", "catalog-missing", message);
  }
  if (!entry) {
    const message = `The catalog "${reference.catalog}" has no ${elements.join(" or ")} called "${reference.entry}".`;
    return fail("entryName", "catalog-entry-missing", message);
  }
  const { entries = [], allowance = { left: MAX_NESTED_REFERENCES } } = context.nesting ?? {};
  if (entries.includes(entry)) {
    return fail("entryName", "catalog-cycle", `The catalog entry "${reference.entry}" refers to itself.`);
  }
  if (entries.length >= MAX_CATALOG_DEPTH || allowance.left-- <= 0) {
    const message = `A catalog entry may lead to at most ${MAX_NESTED_REFERENCES} others, ${MAX_CATALOG_DEPTH} levels deep.`;
    return fail("entryName", "catalog-limit", message);
  }
  return assign(
    new ElementReader(entry, { ...context, nesting: { entries: [...entries, entry], allowance } }),
    reference,
  );
}

function assign(entry: ElementReader, reference: CatalogReference): ElementReader {
  const { declarations, reader } = declare(entry, assignedValues(reference));
  const strays = reference.assignments.filter(({ name }) => !declarations.some((own) => own.name === name));
  if (strays.length === 0) return reader;

  for (const { node, name } of strays) {
    entry.context.report({
      node,
      attribute: "parameterRef",
      severity: entry.isOpenPass ? "error" : "warning",
      code: "assignment-undeclared",
      message: `The catalog entry "${reference.entry}" declares no parameter "${name}".`,
    });
  }
  // esmini hands them to the entry all the same.
  const extra = new Map(
    strays.map((stray) => [stray.name, { ...stray, type: "string", constraintGroups: [] }]),
  );
  return new ElementReader(entry.element, {
    ...reader.context,
    scope: innerScope(reader.context.scope, extra),
  });
}

/** A child such as `<Route>` that may instead be a `<CatalogReference>`. */
export function inlineOrReferenced(owner: ElementReader, element: string): ElementReader | undefined {
  const found = owner.required(element, "CatalogReference");
  return found.name === element
    ? withLocalParameters(found)
    : openEntry(owner, readReference(found), [element]);
}

/** openPASS reads a model on its own: the scenario's parameters do not reach into it. */
export function openIsolatedEntry(entry: XmlElement, context: ReadContext, values: Overrides): ElementReader {
  return declare(new ElementReader(entry, { ...context, scope: EMPTY_SCOPE }), values).reader;
}
