import type { Element } from "../../../road/read/element";
import { streamElements } from "../../../road/read/streamElements";
import { decode } from "../../../xml/encoding";
import { maskLateDeclaration } from "../../../xml/syntax";
import type { NodeId, XmlElement } from "../../../xml/tree";
import type { MapFault } from "../../mapProblems";
import { problemsOf } from "../grammar/applyRule";
import { MAP_RULES } from "./roadRules";

const scanned = new WeakMap<Uint8Array, readonly MapFault[]>();

export function mapFaults(bytes: Uint8Array, file: string): readonly MapFault[] {
  Array.from(scanRoad(bytes, file));
  return scanned.get(bytes) ?? [];
}

/** Does the work of `mapFaults` ahead of time, in steps short enough for a page to stay responsive. */
export function* scanRoad(bytes: Uint8Array, file: string): Generator<number, void> {
  if (scanned.has(bytes)) return;
  const faults: MapFault[] = [];
  yield* streamElements(maskLateDeclaration(decode(bytes, file).text), {
    root: () => undefined,
    // The road's reader reports malformed XML.
    fault: () => undefined,
    element(element) {
      const rule = MAP_RULES.get(element.name);
      for (const { node, severity, code, message } of rule ? problemsOf(asTree(element), rule) : []) {
        // Whatever openPASS merely passes over in a map has no bearing on a scenario.
        if (severity !== "warning" || code === "value-misread")
          faults.push({ line: node, severity, code, message });
      }
    },
  });
  scanned.set(bytes, faults);
}

/** A map is never edited, so its elements need no source, and their lines serve as ids. */
function asTree({ name, line, attributes, children }: Element): XmlElement {
  return {
    type: "element",
    id: line as NodeId,
    name,
    attributes: attributes as XmlElement["attributes"],
    children: children.map(asTree),
    openTag: "",
    closeTag: "",
  };
}
