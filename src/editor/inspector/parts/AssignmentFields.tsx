import type { ReactElement } from "react";
import { addChild, ensurePath } from "../../../scenario/edits/children";
import type { Quantity } from "../../../scenario/kinds/quantity";
import { withoutDollar } from "../../../scenario/read/declarations";
import { removeElement, setAttributes } from "../../../xml/edit";
import { tag } from "../../../xml/tag";
import { child, children, descendants, type XmlElement } from "../../../xml/tree";
import { useEditor } from "../../store/store";
import { meaningOf } from "../meaning";
import { siteOf, type Site } from "../site";
import { valueOf } from "../values/entry";
import { slotTypeOf, type Slot } from "../values/slot";
import { ValueRow } from "../values/ValueRow";

function nameOf({ attributes }: XmlElement): string {
  return withoutDollar(attributes.parameterRef ?? attributes.name ?? "");
}

function declarationsOf(entries: readonly XmlElement[]): XmlElement[] {
  return entries.flatMap((entry) => children(child(entry, "ParameterDeclarations")));
}

function assignmentsOf({ reader }: Site): XmlElement[] {
  return children(child(reader.element, "ParameterAssignments"));
}

/** One row for each parameter that the entries declare or the reference assigns. Empty means the default. */
export function AssignmentFields({
  site,
  entries,
}: {
  site: Site;
  entries: readonly XmlElement[];
}): ReactElement[] {
  const names = new Set([...declarationsOf(entries), ...assignmentsOf(site)].map(nameOf));
  return [...names].map((name) => <ValueRow key={name} slot={assignmentSlot(site, entries, name)} />);
}

/** A parameter measures what the first attribute that uses it does. */
function quantityIn(reference: Site, entries: readonly XmlElement[], name: string): Quantity | undefined {
  const usedIn = ({ attributes }: XmlElement): string | undefined =>
    Object.keys(attributes).find((key) => attributes[key] === `$${name}`);
  const user = entries.flatMap((entry) => descendants(entry)).find(usedIn);
  const site = user && siteOf(useEditor.getState(), user.id, reference);
  return site && meaningOf(site, usedIn(user) ?? "").quantity;
}

/** As a value, since an expression is in the file's units and would stand beside the user's. */
function defaultOf(reference: Site, { id, attributes: { value } }: XmlElement): string | undefined {
  const site = siteOf(useEditor.getState(), id, reference);
  return (site && valueOf({ site, text: value })) ?? value;
}

function assignmentSlot(site: Site, entries: readonly XmlElement[], name: string): Slot {
  const { node, isOpenPass } = site.reader;
  const declaration = declarationsOf(entries).find((own) => nameOf(own) === name);
  const assignment = assignmentsOf(site).find((own) => nameOf(own) === name);
  const type = slotTypeOf(declaration?.attributes.parameterType ?? "string");
  return {
    label: name,
    site,
    attribute: name.toLowerCase(),
    xmlName: `<ParameterAssignment parameterRef="${name}">`,
    text: assignment?.attributes.value,
    unset: declaration && defaultOf(site, declaration),
    type,
    parameterType: isOpenPass && site.path.at(-2)?.name === "ScenarioObject" ? "string" : undefined,
    quantity: type === "Double" ? quantityIn(site, entries, name) : undefined,
    required: false,
    write: (document, value) => {
      if (value === undefined) return assignment ? removeElement(document, assignment.id) : document;
      if (assignment) return setAttributes(document, assignment.id, { value });
      const list = ensurePath(document, node, "ParameterAssignments");
      return addChild(list.document, list.node, tag("ParameterAssignment", { parameterRef: name, value }))
        .document;
    },
  };
}
