import { withAttributes } from "../../../xml/edit";
import { withChildren } from "../../../xml/markup";
import { children, isWhitespace, type XmlDocument, type XmlElement } from "../../../xml/tree";
import type { Version } from "../../model/part";
import { withLocalParameters } from "../../read/declarations";
import { ElementReader } from "../../read/elementReader";
import { rootReader } from "../../read/readScenario";
import { elementType, rootType, type ChildType, type ElementType } from "../../schema/schema";
import type { Report } from "../report";
import { elementOf, withElements, withRoot } from "../rewrite";
import { never } from "../tags";
import { conformingAttributes, whoLacks } from "./attributes";
import { defaultChild } from "./defaults";
import { migrate, type Migration } from "./migrations";

/** Makes a scenario or catalog valid against the schema of `version`, whether or not it was valid before. */
export function toVersion(document: XmlDocument, version: Version, report: Report): XmlDocument {
  const root = rootReader(document, undefined, "standard");
  const migration = { from: root.context.dialect.version, to: version, report };
  return withRoot(document, conform(root, rootType(document.root, version), migration) ?? document.root);
}

/** Undefined where the element lacks something that it needs and that nothing can stand in for. */
function conform(written: ElementReader, type: ElementType, migration: Migration): XmlElement | undefined {
  const reader = new ElementReader(migrate(written, type.name, migration), written.context);
  const values = conformingAttributes(reader, type, migration);
  const inner = values && conformingChildren(reader, type, migration);
  if (values && inner)
    return withoutStrayText(withElements(withAttributes(reader.element, values), inner), type, migration);

  const name = reader.element.attributes.name ?? "";
  if (type.name === "Condition") {
    migration.report.lost(
      reader.node,
      `The condition "${name}" could not be carried over, and is now never true.`,
    );
    return elementOf(never(name));
  }
  if (name)
    migration.report.lost(
      reader.node,
      `<${reader.name}> "${name}" was removed, since it lost a part that it needs.`,
    );
  return undefined;
}

function conformingChildren(
  reader: ElementReader,
  type: ElementType,
  migration: Migration,
): XmlElement[] | undefined {
  const { to, report } = migration;
  const slots = type.children.filter(({ disputed }) => !disputed);
  const { kept, counts } = fittingChildren(reader, type, slots, migration);
  const hasLostChild = kept.length < reader.children().length;

  for (const slot of slots.filter((candidate) => takenIn(candidate, counts) < candidate.minimum)) {
    const standIn = defaultChild(reader.element, slot.name);
    if (!standIn) {
      if (!hasLostChild)
        report.lost(reader.node, `<${reader.name}> lacks <${slot.name}>, so it was removed.`);
      return undefined;
    }
    report.changed(reader.node, `<${reader.name}> got the <${slot.name}> that OpenSCENARIO ${to} demands.`);
    kept.push(elementOf(standIn));
  }
  // An optional choice that has lost its only child, such as a <ControllerAction>, would say nothing.
  if (hasLostChild && kept.length === 0 && type.name.endsWith("Action") && type.attributes.length === 0)
    return undefined;
  return type.isOrdered ? inSchemaOrder(kept, slots, reader, migration) : kept;
}

/** The children that the version has room for, and how many there are of each name. */
function fittingChildren(
  reader: ElementReader,
  type: ElementType,
  slots: readonly ChildType[],
  migration: Migration,
): { readonly kept: XmlElement[]; readonly counts: ReadonlyMap<string, number> } {
  const { to, report } = migration;
  const kept: XmlElement[] = [];
  const counts = new Map<string, number>();
  for (const inner of reader.children()) {
    const slot = slots.find(({ name }) => name === inner.name);
    if (!slot) {
      const lacking = whoLacks(type.children, inner.name, to);
      report.lost(inner.node, `${lacking} has no <${inner.name}> in <${reader.name}>, so it was removed.`);
    } else if (takenIn(slot, counts) >= slot.maximum) {
      report.lost(inner.node, `<${reader.name}> has room for one <${inner.name}>, so another was removed.`);
    } else {
      const conforming = conform(withLocalParameters(inner), elementType(slot.type, to), migration);
      if (!conforming) continue;
      kept.push(conforming);
      counts.set(inner.name, (counts.get(inner.name) ?? 0) + 1);
    }
  }
  return { kept, counts };
}

/** The alternatives of a choice share their slot. */
function takenIn({ name, alternatives = [name] }: ChildType, counts: ReadonlyMap<string, number>): number {
  return alternatives.reduce((sum, rival) => sum + (counts.get(rival) ?? 0), 0);
}

function inSchemaOrder(
  elements: XmlElement[],
  slots: readonly ChildType[],
  parent: ElementReader,
  { report }: Migration,
): XmlElement[] {
  const rank = ({ name }: XmlElement): number => slots.findIndex((slot) => slot.name === name);
  const written = new Set(children(parent.element).map(({ id }) => id));
  const own = elements.filter(({ id }) => written.has(id));
  if (own.some((element, index) => rank(element) < rank(own[index - 1] ?? element))) {
    report.changed(parent.node, `The children of <${parent.name}> are now in the schema's order.`);
  }
  return elements.toSorted((a, b) => rank(a) - rank(b));
}

/** An element of a type without content may not even hold spaces. */
function withoutStrayText(element: XmlElement, type: ElementType, { report }: Migration): XmlElement {
  if (type.hasText) return element;
  const nodes = element.children.filter((node) => {
    if (node.type === "element" || node.type === "remark") return true;
    if (!isWhitespace(node)) report.lost(element.id, `Stray text in <${element.name}> was removed.`);
    return isWhitespace(node) && type.children.length > 0;
  });
  return nodes.length === element.children.length ? element : withChildren(element, nodes);
}
