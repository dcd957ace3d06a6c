import { setAttributes } from "../../xml/edit";
import { findElement, pathTo } from "../../xml/find";
import { child, children, type NodeId, type XmlDocument } from "../../xml/tree";
import type { Value } from "../tags/value";

export interface ValueHolder {
  readonly node: NodeId;
  readonly attribute: string;
}

/**
 * Where an attribute's value is written out: the attribute itself, or the declaration of the
 * parameter that it names. Undefined for an expression, which a drag must not overwrite.
 */
export function holderOfValue(
  document: XmlDocument,
  { node, attribute }: ValueHolder,
): ValueHolder | undefined {
  const visited = new Set<NodeId>();
  let holder: ValueHolder = { node, attribute };
  for (;;) {
    const text = findElement(document, holder.node)?.attributes[holder.attribute]?.trim() ?? "";
    if (!text.startsWith("$")) return holder;
    visited.add(holder.node);
    const declaration = pathTo(document, holder.node)
      .reverse()
      .flatMap((scope) => children(child(scope, "ParameterDeclarations")))
      .find(({ id, attributes }) => `$${attributes.name}` === text && !visited.has(id));
    if (!declaration) return undefined;
    holder = { node: declaration.id, attribute: "value" };
  }
}

/** Changes a value without losing a `$parameter`: that parameter gets the value instead. */
export function setValue(document: XmlDocument, place: ValueHolder, value: Value): XmlDocument {
  const holder = holderOfValue(document, place);
  return holder ? setAttributes(document, holder.node, { [holder.attribute]: value }) : document;
}
