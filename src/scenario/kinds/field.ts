import type { AttributeValues } from "../../xml/edit";
import type { Tag } from "../../xml/tag";
import type { NodeId, XmlDocument } from "../../xml/tree";
import type { AttributeType } from "../schema/schema";
import type { Quantity } from "./quantity";
import type { Situation } from "./situation";

// A form is a list of fields. What the schema already knows is not repeated here: an attribute's type,
// its allowed values, whether it is required, and the versions that have it.

interface Placed {
  readonly label: string;
  /** The path from the form's element to the one that the field edits: `"SpeedActionTarget"`. */
  readonly at?: string;
  /** Folded away under "More". */
  readonly rare?: boolean;
  /** Follows each change, to keep the element at `at` consistent. */
  readonly mends?: (document: XmlDocument, holder: NodeId) => XmlDocument;
}

/** What an attribute's text names, so that the form can offer what there is. */
export type Referent = "entity" | "parameter" | "variable" | "road" | "lane" | "signal" | "storyboardElement";

export interface AttributeOptions extends Omit<Placed, "label"> {
  readonly quantity?: Quantity;
  readonly minimum?: number;
  readonly refers?: Referent;
  /** In place of the schema's type. */
  readonly type?: AttributeType["type"];
  /** In place of the schema's values. */
  readonly choices?: readonly string[];
  /** No parameter may stand for it. */
  readonly literal?: boolean;
  /** The only values that openPASS accepts. */
  readonly openpass?: readonly string[];
  /** Words for values, where the general ones will not do. */
  readonly words?: Readonly<Record<string, string>>;
  /** A line below the field. */
  readonly hint?: string;
  /** What holds while an optional attribute is left out. */
  readonly unset?: string;
  /** The element's `rule` is chosen in the same row. */
  readonly compared?: boolean;
  /** Other attributes of the element that change with this one. */
  readonly alsoSets?: (value: string) => AttributeValues;
  /** Its element exists for its sake: that is added with these other attributes, and goes when the value is cleared. */
  readonly brings?: AttributeValues;
}

export interface AttributeField extends Placed, AttributeOptions {
  readonly control: "attribute";
  readonly attribute: string;
}

export interface Variant {
  readonly element: string;
  readonly label: string;
  readonly create: (situation: Situation) => Tag;
}

/** Chooses which of several children the element has. With `none`, it may have none of them. */
export interface VariantField extends Placed {
  readonly control: "variant";
  readonly variants: readonly Variant[];
  readonly none?: string;
}

/** Chooses which of several attributes the element has. */
export interface EitherField extends Placed {
  readonly control: "either";
  readonly options: readonly { readonly attribute: string; readonly label: string; readonly value: number }[];
}

/** Repeated children, each with the same fields. */
export interface ListField extends Placed {
  readonly control: "list";
  readonly item: Variant;
  /** In place of the schema's minimum. */
  readonly fewest?: number;
  /** Items can change places. */
  readonly isOrdered?: boolean;
  readonly fields: readonly Field[];
}

/** Where a position stands, which decides the kinds that openPASS accepts. */
export type PositionUse = "start" | "zone" | "destination" | "vertex" | "waypoint" | "other";

export interface PositionField extends Placed {
  readonly control: "position";
  readonly use: PositionUse;
}

/** Parts that have an editor of their own. `generic` is the form that the schema alone gives. */
export interface SpecialField extends Placed {
  readonly control: "laneTarget" | "route" | "trajectory" | "command" | "generic";
}

/** openPASS's `<Stochastics>` child with this selector, around the attribute `mean`. */
export interface StochasticsField extends Placed {
  readonly control: "stochastics";
  readonly selector: string;
  readonly mean: AttributeField;
  readonly spread: number;
}

export type Field =
  AttributeField | VariantField | EitherField | ListField | PositionField | SpecialField | StochasticsField;

/** `false` is left out, so that a conditional field can be written in place. */
export type Fields = readonly (Field | false | undefined)[];

export function attribute(name: string, label: string, options: AttributeOptions = {}): AttributeField {
  return { control: "attribute", attribute: name, label, ...options };
}

export function amount(
  name: string,
  label: string,
  quantity: Quantity,
  options?: AttributeOptions,
): AttributeField {
  return attribute(name, label, { quantity, ...options });
}

/** An amount that cannot be negative. */
export function size(
  name: string,
  label: string,
  quantity: Quantity,
  options?: AttributeOptions,
): AttributeField {
  return amount(name, label, quantity, { minimum: 0, ...options });
}

export function entityRef(label: string, options?: AttributeOptions): AttributeField {
  return attribute("entityRef", label, { refers: "entity", ...options });
}

export function position(label: string, use: PositionUse, at = "Position"): PositionField {
  return { control: "position", label, use, at };
}

export function present(fields: Fields): Field[] {
  return fields.filter((field) => field !== false && field !== undefined);
}

/** The same fields, for an element further down. */
export function under(path: string, fields: Fields): Field[] {
  return present(fields).map((field) => ({ ...field, at: field.at ? `${path}/${field.at}` : path }));
}

export function rarely(fields: Fields): Field[] {
  return present(fields).map((field) => ({ ...field, rare: true }));
}

export const FREESPACE_WORDS = { true: "Bumper to bumper", false: "Reference points" };
