import { tag } from "../../../xml/tag";
import type { InertAction } from "../../model/action";
import { listEntries, openEntry, readReference } from "../../read/catalogs";
import { ElementReader } from "../../read/elementReader";
import type { Field, Fields, Variant } from "../field";
import type { ActionKind } from "./actionKind";

// The preview does not act on these kinds. They are kept, edited and shown on the timeline.

export const NOT_PREVIEWED = "Not previewed";

/** The form that the schema gives, for what a kind's own fields leave out. */
export const ALL_SETTINGS: Field = { control: "generic", label: "All settings", rare: true };

interface Description extends Pick<
  ActionKind,
  "label" | "element" | "within" | "since" | "openpassInitOnly" | "create" | "fields"
> {
  /** Its one-line summary. */
  readonly gist: (action: ElementReader) => string;
}

export function inertKind(
  kind: InertAction["kind"],
  { gist, ...description }: Description,
): ActionKind<InertAction> {
  return {
    group: NOT_PREVIEWED,
    read: (action) => {
      checkReference(action);
      // What is wrong in it is the schema check's to report, and must not make it unreadable.
      const quiet = new ElementReader(action.element, { ...action.context, report: () => undefined });
      return { node: action.node, kind, element: action.name, gist: gist(quiet) };
    },
    summarize: (action) => action.gist,
    ...description,
  };
}

function checkReference(action: ElementReader): void {
  const reference =
    action.child("CatalogReference") ?? action.child("AssignControllerAction", "CatalogReference");
  if (reference && !action.isOpenPass)
    openEntry(action, readReference(reference), ["Environment", "Controller"]);
}

/** For an element that holds `own` or a reference to one: the choice between the two, and the reference's fields. */
export function sourceFields(holder: ElementReader, label: string, own: Omit<Variant, "label">): Fields {
  const names = listEntries(holder.context, [own.element])[0]?.names;
  const variants = [
    { ...own, label: "Given here" },
    {
      element: "CatalogReference",
      label: "From a catalog",
      create: () => tag("CatalogReference", { ...names }),
    },
  ];
  const isReferred = holder.child("CatalogReference") !== undefined;
  return [
    (isReferred || names || !holder.firstChild()) && {
      control: "variant",
      label,
      variants: names || isReferred ? variants : variants.slice(0, 1),
    },
    isReferred && { control: "generic", label: "Entry", at: "CatalogReference" },
  ];
}
