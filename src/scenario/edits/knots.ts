import { clamp } from "../../geometry/scalar";
import { rounded } from "../../support/numbers";
import { removeElement } from "../../xml/edit";
import { findElement } from "../../xml/find";
import { tag } from "../../xml/tag";
import { children, type NodeId, type XmlDocument } from "../../xml/tree";
import { parseNumber } from "../parameters/literals";
import { addChild } from "./children";

/**
 * A `<Nurbs>` needs as many knots as control points and order together. Where it has another number, it gets
 * evenly spaced ones that take it from its first point to its last.
 */
export function fitKnots(document: XmlDocument, nurbs: NodeId): XmlDocument {
  const curve = findElement(document, nurbs);
  const [points, knots] = [children(curve, "ControlPoint").length, children(curve, "Knot")];
  const order = parseNumber(curve?.attributes.order ?? "");
  if (order === undefined || order > points || knots.length === points + order) return document;

  const spans = points - order + 1;
  const values = Array.from({ length: points + order }, (_, index) =>
    rounded(clamp(index - order + 1, 0, spans) / spans, 6),
  );
  const added = values.reduce(
    (edited, value) => addChild(edited, nurbs, tag("Knot", { value })).document,
    document,
  );
  return knots.reduce((edited, { id }) => removeElement(edited, id), added);
}
