import { scenarioDocument } from "../../project/project";
import { lookupTable } from "../../support/lookupTable";
import { findElement } from "../../xml/find";
import type { XmlElement } from "../../xml/tree";
import { subjectOf } from "../store/selection";
import type { EditorState } from "../store/store";
import { outlineOf } from "./outline";
import { type Branch, trailTo } from "./row";

/** The parts of the scenario file whose lines in the tree are selected. */
export function selectedParts(state: EditorState): XmlElement[] {
  const outline = outlineOf(state.project);
  const document = scenarioDocument(state.project);
  const branches = state.selection.map((node) =>
    trailTo(
      outline,
      subjectOf(state, node).path.map(({ id }) => id),
    ).at(-1),
  );
  const isPart = (branch: Branch | undefined): boolean => branch?.kind !== "stop" && branch?.kind !== "file";
  const elements = [...new Set(branches)]
    .filter(isPart)
    .flatMap((branch) => (branch?.node && findElement(document, branch.node)) ?? []);
  return elements.filter(({ name }) => name !== "FileHeader");
}

const NOUNS = lookupTable({
  ScenarioObject: "entity",
  ManeuverGroup: "maneuver group",
  PrivateAction: "a start action",
  GlobalAction: "a start action",
  ParameterDeclaration: "parameter",
});

/** `event "Cut in"`. */
export function describePart({ name, attributes }: XmlElement): string {
  const noun = NOUNS[name] ?? name.replace(/(?<=.)[A-Z]/g, " $&").toLowerCase();
  return attributes.name ? `${noun} “${attributes.name}”` : noun;
}

/** For "Undo delete …". */
export function nameParts(parts: readonly XmlElement[]): string {
  const [first] = parts;
  return first && parts.length === 1
    ? (first.attributes.name ?? describePart(first))
    : `${parts.length} parts`;
}
