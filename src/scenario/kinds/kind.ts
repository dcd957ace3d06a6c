import type { Tag } from "../../xml/tag";
import type { XmlElement } from "../../xml/tree";
import type { Dialect, Finding, Unreadable, Version } from "../model/part";
import { ElementReader } from "../read/elementReader";
import type { Fields } from "./field";
import type { Format } from "./quantity";
import type { Situation } from "./situation";

/** All that is known about one kind of action, condition or position. */
export interface Kind<Model> {
  readonly label: string;
  /** The heading under which menus list it. */
  readonly group: string;
  readonly element: string;
  /** Tells apart kinds that share their element. */
  readonly child?: string;
  /** The model's `kind` tags that `summarize` serves. */
  readonly summarizes?: string;
  readonly since?: Version;
  /** Whether openPASS can run it. */
  readonly openpass?: boolean;
  /** A new one names a declaration of this sort, so the scenario must have one. */
  readonly needs?: "parameter" | "variable";
  read(reader: ElementReader): Model;
  summarize(model: Model, format: Format): string;
  fields(reader: ElementReader): Fields;
  /** A new element that is valid as it is, and sensible in the situation. */
  create(situation: Situation): Tag;
}

export function isOffered(
  kind: Pick<Kind<unknown>, "since" | "openpass">,
  { target, version }: Dialect,
): boolean {
  return target === "openpass" ? kind.openpass === true : version >= (kind.since ?? "1.0");
}

export function kindOf<Found extends Kind<unknown>>(
  kinds: readonly Found[],
  element: XmlElement,
): Found | undefined {
  const holds = (name: string): boolean =>
    element.children.some((node) => node.type === "element" && node.name === name);
  return kinds.find((kind) => kind.element === element.name && (!kind.child || holds(kind.child)));
}

export function unreadable({ node, name }: ElementReader): Unreadable {
  return { node, kind: "unreadable", element: name };
}

export function unknown(reader: ElementReader, what: string): Unreadable {
  const isEmpty = !reader.firstChild() && Object.keys(reader.element.attributes).length === 0;
  const message = isEmpty ? `<${reader.name}> holds no ${what}.` : `<${reader.name}> is no known ${what}.`;
  reader.report("error", isEmpty ? "missing-element" : "unknown-element", message);
  return unreadable(reader);
}

/** Errors after which the value is known all the same. */
const HARMLESS = ["unsupported-expression", "assignment-undeclared"];

/** A part with a stand-in value would mislead the preview, so it is not performed at all. */
export function readUnlessBroken<Model>(kind: Kind<Model>, reader: ElementReader): Model | Unreadable {
  let errors = 0;
  const report = (finding: Finding): void => {
    if (finding.severity === "error" && !HARMLESS.includes(finding.code)) errors++;
    reader.context.report(finding);
  };
  const model = kind.read(new ElementReader(reader.element, { ...reader.context, report }));
  return errors > 0 ? unreadable(reader) : model;
}

/** Finds the kind that read a model, by the model's tag, or by its element where it is inert. */
export function summarizeWith<Model extends { readonly kind: string }>(
  kinds: readonly Kind<Model>[],
  model: Model,
  format: Format,
): string {
  const element = model.kind !== "elementState" && "element" in model ? model.element : undefined;
  if (model.kind === "unreadable") return `${String(element)} (cannot be read)`;
  const kind = kinds.find((own) => (element ? own.element === element : own.summarizes === model.kind));
  return kind?.summarize(model, format) ?? model.kind;
}
