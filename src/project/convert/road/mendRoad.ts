import type { Report } from "../../../scenario/convert/report";
import { mapElements, removeElements, withAttributes } from "../../../xml/edit";
import { InputError } from "../../../xml/inputError";
import { readXml } from "../../../xml/parse";
import { child, children, type NodeId, type XmlDocument, type XmlElement } from "../../../xml/tree";
import { writeXml } from "../../../xml/write";
import { danglingLaneLinks } from "./danglingLinks";
import { withoutDirectJunction } from "./directJunctions";

/** By element, the types of OpenDRIVE that crash openPASS, each with the nearest one that it knows. */
const TYPES = new Map([
  [
    "lane",
    renamings({
      driving: ["bus", "taxi", "HOV", "slipLane"],
      sidewalk: ["walking", "shared"],
      entry: ["mwyEntry"],
      exit: ["mwyExit"],
      tram: ["rail"],
      none: ["special1", "special2", "special3"],
    }),
  ],
  [
    "type",
    renamings({
      town: ["Expressway", "Collector", "Arterial", "Private", "Local", "PlayStreet"].map(
        (kind) => `town${kind}`,
      ),
    }),
  ],
]);

/** By element, the attributes that openPASS insists on, with the values that mean "none". */
const BLANKS = new Map<string, Readonly<Record<string, string>>>([
  ["object", { zOffset: "0" }],
  ["signal", { zOffset: "0", type: "-1", subtype: "-1" }],
]);

/** Says what was done to the map. */
type Note = (mend: string) => void;

/**
 * Mends what openPASS refuses in a map, where that moves no lane. Returns the same bytes if there is nothing
 * to mend. The report's entries stand at `node`.
 */
export function mendRoad(
  { path, bytes }: { readonly path: string; readonly bytes: Uint8Array },
  node: NodeId,
  report: Report,
): Uint8Array {
  const original = readIfWellFormed(bytes, path);
  if (!original) return bytes;
  const note: Note = (mend) => report.changed(node, `So that openPASS accepts the copy of ${path}, ${mend}.`);
  let map = mapElements(original, (element) => withKnownType(withBlanksFilled(element, note), note));

  for (const junction of children(map.root, "junction")) {
    if (junction.attributes.type !== "direct") continue;
    map = withoutDirectJunction(map, junction);
    note("a direct junction became plain links between its roads");
  }
  const dangling = danglingLaneLinks(map);
  dangling.forEach(() => note("a link to a lane that does not exist was removed"));
  const neighbours = children(map.root, "road").flatMap((road) => children(child(road, "link"), "neighbor"));
  neighbours.forEach(() => note("a link to a neighbouring road was removed"));
  map = removeElements(
    map,
    [...dangling, ...neighbours].map(({ id }) => id),
  );
  return map.root === original.root ? bytes : writeXml(map);
}

/** The check of the result reports a map that is not. */
function readIfWellFormed(bytes: Uint8Array, path: string): XmlDocument | undefined {
  try {
    return readXml(bytes, path);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function withBlanksFilled(element: XmlElement, note: Note): XmlElement {
  const blanks = Object.entries(BLANKS.get(element.name) ?? {}).filter(([name]) => !element.attributes[name]);
  for (const [name, value] of blanks) note(`<${element.name}> without a ${name} got ${name}="${value}"`);
  return blanks.length > 0 ? withAttributes(element, Object.fromEntries(blanks)) : element;
}

function withKnownType(element: XmlElement, note: Note): XmlElement {
  const { type = "" } = element.attributes;
  const known = TYPES.get(element.name)?.get(type);
  if (!known) return element;
  note(`the ${element.name === "lane" ? "lane" : "road"} type "${type}" became "${known}"`);
  return withAttributes(element, { type: known });
}

function renamings(oldByNew: Readonly<Record<string, readonly string[]>>): Map<string, string> {
  return new Map(
    Object.entries(oldByNew).flatMap(([known, others]) => others.map((other) => [other, known])),
  );
}
