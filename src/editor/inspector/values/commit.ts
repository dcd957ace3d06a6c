import { editFileOf, editScenario, findNode, type ProjectEdit } from "../../../project/project";
import { addChild, ensurePath } from "../../../scenario/edits/children";
import type { Unit } from "../../../scenario/kinds/units";
import { parseNumber, valueTypeOf } from "../../../scenario/parameters/literals";
import { isComputed, resolveText } from "../../../scenario/parameters/resolve";
import { parameterDeclaration } from "../../../scenario/tags/storyboard";
import { rounded } from "../../../support/numbers";
import { setAttributes } from "../../../xml/edit";
import type { XmlDocument, XmlElement } from "../../../xml/tree";
import { useEditor } from "../../store/store";
import { changeOf, editInPlace } from "../change";
import { catalogEntryOf } from "../site";
import { minimumOf, shown, valueOf, written } from "./entry";
import { isNumeric, isWhole, parameterTypeFor, type Slot } from "./slot";

export function undoLabel({ label }: Slot): string {
  return `change “${label}”`;
}

function writing(slot: Slot, text: string | undefined): ProjectEdit {
  return changeOf(slot.site.reader.node, (document) => slot.write(document, text));
}

export function commit(slot: Slot, text: string | undefined): void {
  editInPlace(undoLabel(slot), writing(slot, text));
}

/**
 * Moves a number by so many of its unit's steps. Where a parameter stands for it, that parameter moves.
 * Undefined where there is no plain number to move.
 */
export function stepper(slot: Slot, unit: Unit): ((steps: number) => ProjectEdit) | undefined {
  const start = parseNumber(shown(valueOf(slot) ?? slot.unset ?? "0", slot, unit));
  if (!isNumeric(slot) || start === undefined) return undefined;
  const textAfter = (steps: number, inWholeSteps: boolean): string => {
    const moved = start + (inWholeSteps ? Math.round(steps) : steps * unit.step);
    return written(Math.max(minimumOf(slot) * unit.factor, rounded(moved, 8)), unit);
  };
  if (!isComputed(slot.text ?? "")) return (steps) => writing(slot, textAfter(steps, isWhole(slot)));

  const resolution = resolveText(slot.text ?? "", slot.site.reader.context.scope);
  const parameter = resolution.error === undefined ? resolution.parameter : undefined;
  const declared = parameter && findNode(useEditor.getState().project, parameter.node)?.element;
  // An assigned or computed value is not the declaration's to change.
  if (!parameter || declared?.attributes.value !== parameter.value) return undefined;
  const isInteger = valueTypeOf(parameter.type) === "integer";
  if (isInteger && unit.factor !== 1) return undefined;
  return (steps) => {
    const value = textAfter(steps, isInteger || isWhole(slot));
    return changeOf(parameter.node, (document) => setAttributes(document, parameter.node, { value }));
  };
}

/** Declares a parameter with the slot's present value, and puts it in the value's place. */
export function makeParameter(slot: Slot, name: string): void {
  const value =
    slot.text ?? (isNumeric(slot) ? "0" : (slot.choices?.[0] ?? (slot.type === "Boolean" ? "false" : "")));
  const declare = (document: XmlDocument, owner: XmlElement): XmlDocument => {
    const list = ensurePath(document, owner.id, "ParameterDeclarations");
    return addChild(list.document, list.node, parameterDeclaration(name, parameterTypeFor(slot), value))
      .document;
  };
  const entry = owningEntry(slot);
  editInPlace(`make $${name} a parameter`, (project) => {
    const declared = entry
      ? editFileOf(project, entry.id, (document) => declare(document, entry))
      : editScenario(project, (document) => declare(document, document.root));
    return writing(slot, `$${name}`)(declared);
  });
}

/** A catalog entry has parameters of its own, but openPASS takes a path's coordinates from the scenario's. */
function owningEntry({ site, attribute }: Slot): XmlElement | undefined {
  const entry = catalogEntryOf(site.path);
  return site.reader.isOpenPass && entry?.name === "Trajectory" && attribute !== "time" ? undefined : entry;
}
