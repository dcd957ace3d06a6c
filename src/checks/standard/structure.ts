import { inWords, listOf } from "../../support/wording";
import { moveElement } from "../../xml/edit";
import type { Version } from "../../scenario/model/part";
import { type ChildType, elementType } from "../../scenario/schema/schema";
import { tag } from "../../xml/tag";
import { children, type XmlElement } from "../../xml/tree";
import { addFix, editFix, removeFix, renameFix } from "../fixes";
import { error, type Problem, warning } from "../problem";
import { likelyMeant } from "../suggest";
import type { Typed } from "./attributes";
import { versionProblem } from "./versions";

/** Missing, surplus, unknown and misplaced children. */
export function structureProblems(typed: Typed): Problem[] {
  const inner = children(typed.element);
  const strangers = inner.filter(({ name }) => rankOf(typed, name) < 0);
  const countProblems = typed.type.children.flatMap((slot) =>
    slotProblems(typed, slot, inner, strangers.length > 0),
  );
  return [
    ...strangers.map((stranger) => strangerProblem(typed, stranger)),
    ...countProblems,
    ...orderProblems(typed, inner),
  ];
}

/** The alternatives of a choice share one place in the order. */
function rankOf({ type }: Typed, name: string): number {
  return type.children.findIndex((slot) => slot.name === name || slot.alternatives?.includes(name));
}

function strangerProblem({ element, type, version }: Typed, { id, name }: XmlElement): Problem {
  const has = (other: Version): boolean =>
    elementType(type.name, other).children.some((slot) => slot.name === name);
  const elsewhere = versionProblem({ node: id, what: name, version }, has);
  if (elsewhere) return elsewhere;
  const meant = likelyMeant(
    name,
    type.children.map((slot) => slot.name),
  );
  const isAlone = children(element).length === 1 && type.children.some(({ minimum }) => minimum > 0);
  const advice = meant
    ? `Write ${meant}.`
    : isAlone
      ? `Use ${listOf(
          type.children.map((slot) => slot.name),
          "or",
        )}.`
      : "Remove it.";
  const message = `The standard knows no ${name} in ${element.name}, so simulators skip it or refuse the file. ${advice}`;
  const fix = meant ? renameFix(id, meant) : !isAlone && removeFix("Remove it", id);
  return (isAlone ? error : warning)(id, "element-unknown", message, { fixes: [fix] });
}

function slotProblems(
  typed: Typed,
  slot: ChildType,
  inner: readonly XmlElement[],
  hasStrangers: boolean,
): Problem[] {
  const { element, type } = typed;
  const names = slot.alternatives ?? [slot.name];
  if (names[0] !== slot.name) return [];
  const present = inner.filter(({ name }) => names.includes(name));
  const chosen = type.children.find(({ name }) => name === present[0]?.name) ?? slot;
  const surplus = present.filter(({ name }, index) => index >= chosen.maximum || name !== chosen.name);
  if (surplus.length > 0) {
    return surplus.map(({ id, name }) =>
      warning(
        id,
        "element-surplus",
        `${element.name} already has its ${inWords(chosen.name)}, so simulators skip this ${inWords(name)} or refuse the file. Keep one.`,
        {
          fixes: [removeFix("Remove this one", id)],
        },
      ),
    );
  }
  const mayBeAbsent =
    present.length === 0 && type.children.some(({ name, minimum }) => names.includes(name) && minimum === 0);
  const isMisspelt =
    hasStrangers && (slot.alternatives ?? inner.some(({ name }) => likelyMeant(name, names)));
  return present.length >= chosen.minimum || mayBeAbsent || isMisspelt
    ? []
    : [missingProblem(typed, chosen, names)];
}

/** Simulators do without these, though the schema of some versions demands them. */
const DISPENSABLE = ["Story", "StartTrigger", "StopTrigger", "Properties", "FileHeader", "CatalogLocations"];

function missingProblem({ element, version }: Typed, slot: ChildType, names: readonly string[]): Problem {
  const wanted =
    slot.minimum > 1 ? `fewer than ${slot.minimum} of ${slot.name}` : `no ${listOf(names, "or")}`;
  const { attributes, children: slots } = elementType(slot.type, version);
  const canBeEmpty =
    names.length === 1 &&
    !attributes.some(({ required }) => required) &&
    slots.every(({ minimum }) => minimum === 0);
  const fix = canBeEmpty && addFix(`Add ${inWords(slot.name)}`, element.id, tag(slot.name));
  const isDispensable = DISPENSABLE.includes(slot.name);
  const message = `${element.name} has ${wanted}, which version ${version} demands, so ${isDispensable ? "strict tools" : "simulators"} refuse the file. Add it.`;
  return (isDispensable ? warning : error)(element.id, "element-missing", message, { fixes: [fix] });
}

function orderProblems(typed: Typed, inner: readonly XmlElement[]): Problem[] {
  if (!typed.type.isOrdered || inner.length < 2) return [];
  const ranked = inner
    .map((element) => ({ element, rank: rankOf(typed, element.name) }))
    .filter(({ rank }) => rank >= 0);
  const index = ranked.findIndex(({ rank }, at) => rank < (ranked[at - 1]?.rank ?? 0));
  const [before, misplaced] = [ranked[index - 1], ranked[index]];
  if (!before || !misplaced) return [];
  const fix = editFix("Put them in order", (xml) =>
    ranked
      .toSorted((a, b) => a.rank - b.rank)
      .reduce((edited, { element }) => moveElement(edited, element.id, typed.element.id), xml),
  );
  const message = `${misplaced.element.name} belongs before ${before.element.name}, so strict tools refuse the file. Move it.`;
  return [warning(misplaced.element.id, "element-order", message, { fixes: [fix] })];
}
