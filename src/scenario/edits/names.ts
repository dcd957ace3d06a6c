import { descendants, type XmlDocument } from "../../xml/tree";

const ENTITY_ELEMENTS = ["ScenarioObject", "EntitySelection"];

/** The names that an element called `elementName` must differ from. */
export function takenNames(document: XmlDocument, elementName: string): Set<string> {
  const rivals = ENTITY_ELEMENTS.includes(elementName) ? ENTITY_ELEMENTS : [elementName];
  return new Set(
    rivals
      .flatMap((rival) => descendants(document.root, rival))
      .map(({ attributes }) => attributes.name ?? ""),
  );
}

/** `wanted` where that is free, else the same with the next free number: Car, Car2, Car3. */
export function freeName(taken: ReadonlySet<string>, wanted: string): string {
  if (!taken.has(wanted)) return wanted;
  const [, stem = wanted, digits] = /^(.*?)(\d{1,9})?$/s.exec(wanted) ?? [];
  const joiner = !digits && stem.includes(" ") ? " " : "";
  let number = Number(digits ?? 1) + 1;
  while (taken.has(stem + joiner + number)) number++;
  return stem + joiner + number;
}

export function uniqueName(document: XmlDocument, elementName: string, wanted: string): string {
  return freeName(takenNames(document, elementName), wanted);
}
