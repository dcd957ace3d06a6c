import { lookupTable } from "../../support/lookupTable";
import { moveElement } from "../../xml/edit";
import { findElement, parentOf, pathTo } from "../../xml/find";
import { children, type NodeId, type XmlDocument } from "../../xml/tree";
import { successorFor } from "./children";
import { pruneEmpty } from "./remove";

/** The parts that can be moved and copied, each with the element that holds it. */
export const HOLDERS = lookupTable({
  ParameterDeclaration: "ParameterDeclarations",
  VariableDeclaration: "VariableDeclarations",
  ScenarioObject: "Entities",
  EntitySelection: "Entities",
  Story: "Storyboard",
  Act: "Story",
  ManeuverGroup: "Act",
  Maneuver: "ManeuverGroup",
  Event: "Maneuver",
});

export interface Destination {
  readonly node: NodeId;
  readonly side: "before" | "after" | "inside";
}

export function canMove(document: XmlDocument, id: NodeId, { node, side }: Destination): boolean {
  const [moved, target] = [findElement(document, id), findElement(document, node)];
  if (!moved || !target || pathTo(document, node).includes(moved)) return false;
  return side === "inside"
    ? HOLDERS[moved.name] === target.name
    : moved.name in HOLDERS && moved.name === target.name;
}

export function movePart(document: XmlDocument, id: NodeId, destination: Destination): XmlDocument {
  const { node, side } = destination;
  const moved = findElement(document, id);
  const parent = side === "inside" ? findElement(document, node) : parentOf(document, node);
  if (!moved || !parent || !canMove(document, id, destination)) return document;

  const before =
    side === "before"
      ? node
      : successorFor(pathTo(document, parent.id), moved.name, side === "after" ? node : undefined);
  return pruneEmpty(moveElement(document, id, parent.id, before), parentOf(document, id)?.id);
}

/** Swaps the part with its previous or next sibling of the same kind. */
export function shiftPart(document: XmlDocument, id: NodeId, direction: -1 | 1): XmlDocument {
  const siblings = children(parentOf(document, id), findElement(document, id)?.name);
  const neighbour = siblings[siblings.findIndex((sibling) => sibling.id === id) + direction];
  return neighbour
    ? movePart(document, id, { node: neighbour.id, side: direction < 0 ? "before" : "after" })
    : document;
}
