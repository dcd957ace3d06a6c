import { mapSubtree, updateElement } from "../../../xml/edit";
import { prefixOf, withQualifiedName } from "../../../xml/markup";
import type { NodeId, XmlElement } from "../../../xml/tree";
import { editFix } from "../../fixes";
import type { Fix } from "../../problem";

/** Element names from openPASS's guide that openPASS itself does not read, and those that it does. */
export const GUIDE_NAMES: ReadonlyMap<string, string> = new Map([
  ["Catalogs", "CatalogLocations"],
  ["Private", "PrivateAction"],
  ["Routing", "RoutingAction"],
  ["World", "WorldPosition"],
  ["Lane", "LanePosition"],
]);

/** Renames the element and all such elements inside it. */
export function standardNamesFix(label: string, node: NodeId): Fix {
  return editFix(label, (xml) => updateElement(xml, node, (top) => mapSubtree(top, withStandardName)));
}

function withStandardName(element: XmlElement): XmlElement {
  const name = GUIDE_NAMES.get(element.name);
  return name ? withQualifiedName(element, prefixOf(element) + name) : element;
}
