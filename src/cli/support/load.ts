import type { OpenOptions } from "../../project/files/gather";
import { openFrom } from "../../project/open";
import { findNode, type Project, scenarioDocument } from "../../project/project";
import { type Resolved, resolveProject } from "../../project/resolve";
import type { RoadNetwork } from "../../road/network";
import { readRoadNetwork } from "../../road/read/readRoadNetwork";
import type { Finding } from "../../scenario/model/part";
import type { Overrides } from "../../scenario/read/declarations";
import { checkAssignments } from "../../project/assignments";
import { formatPlace, type Place } from "../../xml/inputError";
import { lineOf } from "../../xml/sourceMap";
import { diskAround, displayPath, projectPath } from "./disk";

export interface LoadedScenario {
  readonly project: Project;
  readonly resolved: Resolved;
  /** Absent where the scenario names no road, or one that is missing: see `resolved.missing`. */
  readonly network?: RoadNetwork;
}

/** A script may simulate many edits of one project, which share its road. */
const networks = new WeakMap<Uint8Array, RoadNetwork>();

/** Opens a scenario with the files that it refers to. Throws `InputError`. */
export function loadProject(file: string, options?: OpenOptions): Project {
  const path = projectPath(file);
  return openFrom(diskAround(path), path, options);
}

/** Also refuses an override that names no declared parameter, or that does not fit its type. */
export function loadScenario(file: string, overrides: Overrides = new Map()): LoadedScenario {
  const project = loadProject(file, { overrides });
  checkAssignments(scenarioDocument(project), overrides, displayPath(project.scenarioPath));
  return withRoad(project, overrides);
}

export function withRoad(project: Project, overrides?: Overrides): LoadedScenario {
  const resolved = resolveProject(project, overrides);
  const { road } = resolved;
  if (!road) return { project, resolved };
  const network = networks.get(road.bytes) ?? readRoadNetwork(road.bytes, displayPath(road.path));
  networks.set(road.bytes, network);
  return { project, resolved, network };
}

/** A stand-in has no lines that the user could look up, so its findings are placed on the scenario. */
export function placeOf(project: Project, { node, attribute }: Pick<Finding, "node" | "attribute">): Place {
  const found = findNode(project, node);
  if (!found || project.files.get(found.path)?.standIn)
    return { file: displayPath(project.scenarioPath), line: 1, column: 1 };
  return { file: displayPath(found.path), ...lineOf(found.document, node, attribute) };
}

export function describeFinding(project: Project, finding: Omit<Finding, "code">): string {
  return `${formatPlace(placeOf(project, finding))}: ${finding.severity}: ${finding.message}`;
}
