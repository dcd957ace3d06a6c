import { ensurePath } from "../../../scenario/edits/children";
import type { AttributeField, AttributeOptions } from "../../../scenario/kinds/field";
import { valueTypeOf } from "../../../scenario/parameters/literals";
import { VERSIONS } from "../../../scenario/read/dialect";
import type { AttributeType } from "../../../scenario/schema/schema";
import { removeElement, setAttributes } from "../../../xml/edit";
import type { XmlDocument } from "../../../xml/tree";
import { siteAt, stepsOf, typeOf, type Site } from "../site";

/** One value that the user can change: usually an attribute. */
export interface Slot extends AttributeOptions {
  readonly label: string;
  /** The element that holds the value or, while that is missing, the nearest one above. */
  readonly site: Site;
  readonly attribute: string;
  /** For the tooltip. */
  readonly xmlName: string;
  /** As the file has it. */
  readonly text: string | undefined;
  readonly type: AttributeType["type"];
  /** The type that a parameter needs here, where `type` does not tell. */
  readonly parameterType?: string;
  readonly required: boolean;
  /** `undefined` removes the value. */
  readonly write: (document: XmlDocument, text: string | undefined) => XmlDocument;
}

/** Undefined for an attribute that the element lacks and that its version does not offer. */
export function slotOf(site: Site, field: Omit<AttributeField, "control">): Slot | undefined {
  const { attribute, at } = field;
  const holder = siteAt(site, at);
  const text = holder?.reader.element.attributes[attribute];
  const type = typeOf(site, at);
  const own = type?.attributes.find(({ name }) => name === attribute);
  if (type && text === undefined && (!own || own.deprecated || own.disputed)) return undefined;

  const known = own ?? inAnyVersion(site, field);
  const allowed = site.reader.isOpenPass ? field.openpass : undefined;
  const takesElement = field.brings !== undefined && isOptional(site, at);
  return {
    ...field,
    site: holder ?? site,
    xmlName: `<${stepsOf(at).at(-1) ?? site.reader.name} ${attribute}>`,
    text,
    type: field.type ?? known?.type ?? (field.quantity ? "Double" : "String"),
    required: !takesElement && (own ? own.required : !type),
    choices:
      allowed ?? field.choices ?? known?.values?.filter((value) => !value.deprecated).map(({ name }) => name),
    write: (document, next) => {
      if (takesElement && next === undefined)
        return holder ? removeElement(document, holder.reader.node) : document;
      const target = ensurePath(document, site.reader.node, ...stepsOf(at));
      const companions = next === undefined || next.startsWith("$") ? {} : field.alsoSets?.(next);
      const values = { [attribute]: next, ...(holder ? {} : field.brings), ...companions };
      const written = setAttributes(target.document, target.node, values);
      return field.mends?.(written, target.node) ?? written;
    },
  };
}

function isOptional(site: Site, at: string | undefined): boolean {
  const steps = stepsOf(at);
  const parent = typeOf(site, steps.slice(0, -1).join("/") || undefined);
  return parent?.children.find(({ name }) => name === steps.at(-1))?.minimum === 0;
}

function inAnyVersion(
  site: Site,
  { attribute, at }: Pick<AttributeField, "attribute" | "at">,
): AttributeType | undefined {
  return VERSIONS.flatMap((version) => typeOf(site, at, version)?.attributes ?? []).find(
    ({ name }) => name === attribute,
  );
}

export function isWhole({ type, refers }: Pick<Slot, "type" | "refers">): boolean {
  return refers === "lane" || type === "Int" || type.startsWith("Unsigned");
}

export function isNumeric(slot: Pick<Slot, "type" | "refers">): boolean {
  return slot.type === "Double" || isWhole(slot);
}

/** The type of parameter that can stand for the value. openPASS demands exactly this one. */
export function parameterTypeFor(slot: Slot): string {
  const { target, version } = slot.site.reader.context.dialect;
  if (slot.parameterType) return slot.parameterType;
  if (slot.type === "Boolean") return target === "openpass" ? "bool" : "boolean";
  if (slot.type === "Double") return "double";
  if (slot.type === "String" || slot.type === "DateTime")
    return slot.type === "String" ? "string" : "dateTime";
  return target === "openpass" || version < "1.2" ? "integer" : "int";
}

/** The type of the values that a declaration of this type takes. */
export function slotTypeOf(declaredType: string): Slot["type"] {
  return ({ double: "Double", integer: "Int", boolean: "Boolean", string: "String" } as const)[
    valueTypeOf(declaredType)
  ];
}
