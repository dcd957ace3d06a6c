import { scenarioDocument } from "../../project/project";
import { lookupTable } from "../../support/lookupTable";
import { inWords } from "../../support/wording";
import { findElement } from "../../xml/find";
import type { NodeId, XmlElement } from "../../xml/tree";
import { subjectOf } from "../store/selection";
import type { EditorState } from "../store/store";
import { outlineOf } from "./outline";
import { type Branch, trailTo } from "./row";

/** The branches down to the line that stands for a node. */
export function trailToNode(source: Pick<EditorState, "project" | "resolved">, node: NodeId): Branch[] {
  const lineage = subjectOf(source, node).path.map(({ id }) => id);
  return trailTo(outlineOf(source.project), lineage);
}

/** The parts of the scenario file whose lines in the tree are selected. */
export function selectedParts(state: EditorState): XmlElement[] {
  const document = scenarioDocument(state.project);
  const branches = state.selection.map((node) => trailToNode(state, node).at(-1));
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
  const noun = NOUNS[name] ?? inWords(name);
  return attributes.name ? `${noun} “${attributes.name}”` : noun;
}

/** For "Undo delete …". */
export function nameParts(parts: readonly XmlElement[]): string {
  const [first] = parts;
  return first && parts.length === 1
    ? (first.attributes.name ?? describePart(first))
    : `${parts.length} parts`;
}
