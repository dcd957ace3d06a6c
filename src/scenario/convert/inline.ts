import { withAttributes } from "../../xml/edit";
import { newNodeId, type XmlDocument, type XmlElement } from "../../xml/tree";
import { isComputed } from "../parameters/resolve";
import { openEntry, readReference } from "../read/catalogs";
import { withLocalParameters } from "../read/declarations";
import { ElementReader } from "../read/elementReader";
import { rootReader } from "../read/readScenario";
import { lookUpIn, type ScenarioSources } from "../read/sources";
import type { Report } from "./report";
import { mapChildren, withRoot } from "./rewrite";

const ENTRIES = [
  "Vehicle",
  "Pedestrian",
  "MiscObject",
  "Controller",
  "Environment",
  "Maneuver",
  "Trajectory",
  "Route",
];

/** Each child with the parameters that it can see. */
export function mapReaders(
  reader: ElementReader,
  change: (child: ElementReader) => XmlElement | readonly XmlElement[],
): XmlElement {
  return mapChildren(reader.element, (inner) =>
    change(withLocalParameters(new ElementReader(inner, reader.context))),
  );
}

/** Replaces the references to the catalog entries that `isWanted` picks by copies of those entries. */
export function inlineEntries(
  document: XmlDocument,
  sources: ScenarioSources,
  isWanted: (entry: XmlElement) => boolean,
  report: Report,
): XmlDocument {
  const visit = (reader: ElementReader): XmlElement => {
    const entry = entryOf(reader);
    if (!entry || !isWanted(entry.element)) return mapReaders(reader, visit);
    const copy = literalCopy(entry, reader.isOpenPass ? reader : undefined);
    // An entry past the limit is an error already, and its copy would be huge and incomplete.
    if ((entry.context.nesting?.allowance.left ?? 0) < 0) return reader.element;
    report.changed(
      reader.node,
      `The catalog entry "${entry.text("name", "")}" is now written out where it is used.`,
    );
    return copy;
  };
  const root = rootReader(document);
  return withRoot(
    document,
    visit(new ElementReader(root.element, { ...root.context, lookUp: lookUpIn(sources) })),
  );
}

function entryOf(reader: ElementReader): ElementReader | undefined {
  return reader.name === "CatalogReference" ? openEntry(reader, readReference(reader), ENTRIES) : undefined;
}

/**
 * A copy that needs neither parameters nor catalogs. In openPASS, the positions in a catalog's trajectory
 * see the parameters of its `user`.
 */
export function literalCopy(reader: ElementReader, user?: ElementReader): XmlElement {
  const entry = entryOf(reader);
  if (entry) return literalCopy(entry);
  const copy = mapReaders(reader, (inner) => {
    if (inner.name === "ParameterDeclarations") return [];
    return literalCopy(
      user && inner.name === "Position" ? new ElementReader(inner.element, user.context) : inner,
      user,
    );
  });
  const computed = Object.entries(copy.attributes).filter(([, text]) => isComputed(text));
  const values = computed.map(([name, text]) => [name, reader.optionalText(name) ?? text] as const);
  return { ...withAttributes(copy, Object.fromEntries(values)), id: newNodeId() };
}
