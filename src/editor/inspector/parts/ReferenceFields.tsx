import type { ReactElement } from "react";
import { attribute } from "../../../scenario/kinds/field";
import { isComputed } from "../../../scenario/parameters/resolve";
import { listEntries, type Listing, openEntry, readReference } from "../../../scenario/read/catalogs";
import { MODEL_ELEMENTS } from "../../../scenario/read/entityModel";
import { setAttributes } from "../../../xml/edit";
import type { XmlElement } from "../../../xml/tree";
import { useEditor } from "../../store/store";
import { editAt } from "../change";
import { Form } from "../form/Form";
import { SelectRow } from "../form/Row";
import { siteOf, type Site } from "../site";
import { AssignmentFields } from "./AssignmentFields";

/** What a reference may name, by the element that holds it. Elsewhere it names a controller. */
const ENTRY_ELEMENTS = new Map<string | undefined, readonly string[]>([
  ["ScenarioObject", MODEL_ELEMENTS],
  ["ScenarioObjectTemplate", MODEL_ELEMENTS],
  ["ManeuverGroup", ["Maneuver"]],
  ["AssignRouteAction", ["Route"]],
  ["RouteRef", ["Route"]],
  ["FollowTrajectoryAction", ["Trajectory"]],
  ["TrajectoryRef", ["Trajectory"]],
  ["EnvironmentAction", ["Environment"]],
]);

function elementsFor(holder: XmlElement | undefined): readonly string[] {
  return ENTRY_ELEMENTS.get(holder?.name) ?? ["Controller"];
}

/** The catalog entries that a reference inside `holder` could name. */
export function entriesFor({ reader }: Site, holder: XmlElement | undefined = reader.element): Listing[] {
  return listEntries(reader.context, elementsFor(holder));
}

/** The entry that a `<CatalogReference>` names, with the reference's values in scope. */
export function entrySiteOf(reference: Site): Site | undefined {
  const entry = openEntry(
    reference.reader,
    readReference(reference.reader),
    elementsFor(reference.path.at(-2)),
  );
  return entry && siteOf(useEditor.getState(), entry.node, reference);
}

/** A `<CatalogReference>`: which entry, and the values for that entry's parameters. */
export function ReferenceFields({ site, label = "Entry" }: { site: Site; label?: string }): ReactElement {
  const { node, element } = site.reader;
  const entry = entrySiteOf(site)?.reader.element;
  const offered = entriesFor(site, site.path.at(-2));
  const choose = (index: string): void =>
    editAt(`change “${label}”`, node, (document) =>
      setAttributes(document, node, { ...offered[Number(index)]?.names }),
    );
  const isListed = entry !== undefined && !isComputed(element.attributes.entryName ?? "");
  return (
    <>
      {offered.length > 0 && (
        <SelectRow
          label={label}
          title="<CatalogReference>"
          value={String(offered.findIndex((listing) => listing.entry === entry))}
          choices={[
            ...(entry ? [] : [{ value: "-1", label: "Not found", disabled: true }]),
            ...offered.map(({ names }, index) => ({
              value: String(index),
              label: names.entryName,
              title: names.catalogName,
            })),
          ]}
          onChange={choose}
        />
      )}
      {!isListed && (
        <Form
          site={site}
          fields={[attribute("catalogName", "Catalog"), attribute("entryName", "Entry name")]}
        />
      )}
      <AssignmentFields site={site} entries={entry ? [entry] : []} />
    </>
  );
}
