/**
 * Lanecraft for scripts: open, edit, check, simulate and save. A project is immutable, so each edit
 * returns a new one. Bad input throws `InputError`, whose message names file, line and cause.
 */
import { checkInFull } from "./checks/checkInFull";
import type { Problem } from "./checks/problem";
import { diskPath, displayPath, projectPath } from "./cli/support/disk";
import { holds, writeAtomically, writeFolder } from "./cli/support/files";
import { loadProject, placeOf, withRoad } from "./cli/support/load";
import { assignParameters } from "./project/assignments";
import { bundleFiles } from "./project/bundle";
import { addEntityOfCategory, ENTITY_CATEGORIES, type EntityCategory } from "./project/entities";
import { exampleProject } from "./project/examples/examples";
import { EXAMPLE_IDS, type ExampleId } from "./project/examples/titles";
import { bytesOf, editFileOf, editScenario, findNode, type Project } from "./project/project";
import { resolveProject } from "./project/resolve";
import type { TargetName } from "./scenario/model/part";
import type { Scenario } from "./scenario/model/scenario";
import { lanePosition } from "./scenario/tags/positions";
import type { Run, RunOptions } from "./sim/run";
import { simulate as simulateScenario } from "./sim/simulate";
import { TARGETS } from "./sim/targets";
import { type AttributeValues, setAttributes as setElementAttributes } from "./xml/edit";
import { InputError, type Place } from "./xml/inputError";
import type { NodeId } from "./xml/tree";

export { InputError };
export type {
  AttributeValues,
  EntityCategory,
  ExampleId,
  NodeId,
  Project,
  Run,
  RunOptions,
  Scenario,
  TargetName,
};

/** Its `fixes` are edits: `problem.fixes[0].apply(project)`. */
export type PlacedProblem = Problem & Place;

export interface LanePlace {
  readonly road: string;
  readonly lane: number;
  readonly s: number;
  readonly offset?: number;
  /** In radians, from the direction in which `s` rises. */
  readonly relativeHeading?: number;
}

/** Opens a scenario, with the road, catalogs and profiles that it refers to. */
export function open(file: string): Project {
  return loadProject(file);
}

/** The scenario as typed data, with parameters and catalogs resolved. Each part names its element as `node`. */
export function read(project: Project): Scenario {
  return resolveProject(project).scenario;
}

/** Gives declared parameters new values. */
export function setParameters(
  project: Project,
  values: Readonly<Record<string, string | number | boolean>>,
): Project {
  const texts = new Map(Object.entries(values).map(([name, value]) => [name, String(value)]));
  return editScenario(project, (scenario) =>
    assignParameters(scenario, texts, displayPath(project.scenarioPath)),
  );
}

/** Sets attributes of an element in any of the project's files. `undefined` removes one. */
export function setAttributes(project: Project, node: NodeId, values: AttributeValues): Project {
  if (!findNode(project, node)) throw new RangeError(`The project has no element ${node}.`);
  const badName = Object.keys(values).find((name) => !/^[A-Za-z_][\w.:-]*$/.test(name));
  if (badName !== undefined) throw new RangeError(`"${badName}" cannot be an attribute's name.`);
  return editFileOf(project, node, (file) => setElementAttributes(file, node, values));
}

/** Adds an entity as the editor's palette does. It is the last of `read(project).entities`. */
export function addEntity(project: Project, category: EntityCategory, place: LanePlace): Project {
  requireOneOf(ENTITY_CATEGORIES, category, "category");
  const { lane, s, offset, relativeHeading } = place;
  requireFinite({ lane: lane ?? NaN, s: s ?? NaN, offset, relativeHeading });
  return addEntityOfCategory(project, category, lanePosition(place)).project;
}

/** Lists problems, worst first: for the file's own target, or for the one given. */
export function check(project: Project, target?: TargetName): PlacedProblem[] {
  if (target !== undefined) requireOneOf(Object.keys(TARGETS), target, "target");
  return checkInFull(project, target).map((problem) => ({ ...problem, ...placeOf(project, problem) }));
}

/** Runs the scenario to its end. The same project and options always give the same run. */
export function simulate(project: Project, options: RunOptions = {}): Run {
  const { motion = "scripted", step, until, seed } = options;
  requireOneOf(TARGETS.openpass.motions, motion, "motion");
  requireFinite({ step, until, seed });
  const { resolved, network } = withRoad(project);
  const [missing] = resolved.missing;
  if (missing) throw new InputError(placeOf(project, missing), `"${missing.path}" is missing or damaged`);
  return simulateScenario(resolved.scenario, network, options);
}

/**
 * Writes the project back to where it was opened, and returns the files that changed. With `file`,
 * writes the scenario alone, there.
 */
export function save(project: Project, file?: string): string[] {
  const targets = [...project.files].flatMap(([path, content]) => {
    if (file !== undefined)
      return path === project.scenarioPath ? [{ path: projectPath(file), content }] : [];
    return content.standIn || content.kind === "bytes" ? [] : [{ path, content }];
  });
  const changed = targets.filter(({ path, content }) => !holds(diskPath(path), bytesOf(content)));
  for (const { path, content } of changed) writeAtomically(diskPath(path), bytesOf(content));
  return changed.map(({ path }) => diskPath(path));
}

/** Writes a folder that runs as it is: the scenario and all that it refers to. */
export function exportFolder(project: Project, folder: string): void {
  writeFolder(folder, bundleFiles(project));
}

/** Writes one of the editor's examples as such a folder, with its scenario as `Scenario.xosc`. */
export function exportExample(id: ExampleId, folder: string): void {
  requireOneOf(EXAMPLE_IDS, id, "example");
  writeFolder(folder, bundleFiles(exampleProject(id), { scenarioName: "Scenario.xosc" }));
}

// A script in plain JavaScript has no compiler to catch a wrong call.

function requireOneOf(choices: readonly string[], value: string, noun: string): void {
  if (choices.includes(value)) return;
  throw new RangeError(`There is no ${noun} "${value}". Choose one of ${choices.join(", ")}.`);
}

function requireFinite(values: Readonly<Record<string, number | undefined>>): void {
  const [name] = Object.entries(values).find(([, value = 0]) => !Number.isFinite(value)) ?? [];
  if (name) throw new RangeError(`"${name}" must be a number.`);
}
