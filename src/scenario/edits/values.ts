import { setAttributes } from "../../xml/edit";
import { findElement, pathTo } from "../../xml/find";
import type { NodeId, XmlDocument } from "../../xml/tree";
import { isComputed, resolveText } from "../parameters/resolve";
import { scopeAt } from "../read/declarations";
import { dialectOf } from "../read/dialect";
import type { Value } from "../tags/value";

export interface ValueHolder {
  readonly node: NodeId;
  readonly attribute: string;
}

/** From a declaration, past its list and that list's owner. */
const STEPS_TO_OUTER_SCOPE = 4;

/**
 * Where an attribute's value is written out: the attribute itself, or the declaration of the
 * parameter that it names. Undefined for an expression, which a drag must not overwrite.
 */
export function holderOfValue(
  document: XmlDocument,
  { node, attribute }: ValueHolder,
): ValueHolder | undefined {
  const visited = new Set<NodeId>();
  for (let holder = { node, attribute }; !visited.has(holder.node);) {
    const text = findElement(document, holder.node)?.attributes[holder.attribute] ?? "";
    if (!isComputed(text)) return holder;
    visited.add(holder.node);
    let declaration = declarationNamedBy(text, document, holder.node);
    // A declaration that names itself means the one that it hides.
    if (declaration === holder.node)
      declaration = declarationNamedBy(
        text,
        document,
        pathTo(document, declaration).at(-STEPS_TO_OUTER_SCOPE)?.id,
      );
    if (!declaration) return undefined;
    holder = { node: declaration, attribute: "value" };
  }
  return undefined;
}

/** Changes a value without losing a `$parameter`: that parameter gets the value instead. An expression is replaced. */
export function setValue(document: XmlDocument, place: ValueHolder, value: Value): XmlDocument {
  const { node, attribute } = holderOfValue(document, place) ?? place;
  return setAttributes(document, node, { [attribute]: value });
}

function declarationNamedBy(text: string, document: XmlDocument, at: NodeId | undefined): NodeId | undefined {
  const resolution = at && resolveText(text, scopeAt(document, at, dialectOf(document)));
  return resolution && resolution.error === undefined ? resolution.parameter?.node : undefined;
}
