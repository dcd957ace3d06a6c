import { addChild } from "../../../scenario/edits/children";
import { uniqueName } from "../../../scenario/edits/names";
import { fromTheStart, trigger } from "../../../scenario/tags/conditions";
import { removeElement, withAttributes } from "../../../xml/edit";
import { closest, findElement, parentOf } from "../../../xml/find";
import {
  child,
  children,
  copyElement,
  type NodeId,
  type XmlDocument,
  type XmlElement,
} from "../../../xml/tree";
import { editFix } from "../../fixes";
import type { Fix } from "../../problem";

export function startAtOnceFix(act: NodeId): Fix {
  return editFix("Start the act at once", (xml) => {
    const old = child(findElement(xml, act), "StartTrigger");
    return addChild(old ? removeElement(xml, old.id) : xml, act, trigger("StartTrigger", [fromTheStart()]))
      .document;
  });
}

/** Moves `part` into a copy of the `container` around it, in which it is the only one of its kind. */
export function splitOffFix(label: string, part: NodeId, container: "Event" | "ManeuverGroup"): Fix {
  return editFix(label, (xml) => {
    const original = closest(xml, part, container);
    const parent = original && parentOf(xml, original.id);
    if (!original || !parent) return xml;
    const name = uniqueName(xml, container, original.attributes.name ?? container);
    const copy = withAttributes(copyElement(keepingOnly(xml, original, part)), { name });
    return addChild(removeElement(xml, part), parent.id, copy, original.id).document;
  });
}

function keepingOnly(xml: XmlDocument, container: XmlElement, part: NodeId): XmlElement {
  const rivals = children(parentOf(xml, part), findElement(xml, part)?.name).filter(({ id }) => id !== part);
  return rivals.reduce((rest, { id }) => removeElement(rest, id), { ...xml, root: container }).root;
}
