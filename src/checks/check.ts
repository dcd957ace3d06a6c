import { hasExtension } from "../project/files/paths";
import { distributionOf } from "../project/open";
import { resolveProject } from "../project/resolve";
import type { TargetName } from "../scenario/model/part";
import type { Scenario } from "../scenario/model/scenario";
import type { RunOptions } from "../sim/run";
import type { XmlDocument } from "../xml/tree";
import { OPENPASS } from "./openpass/target";
import { bySeverity, error, type Problem } from "./problem";
import { distributionProblems } from "./standard/distribution";
import { STANDARD } from "./standard/target";
import type { CheckTarget, Subject } from "./target";

const CHECK_TARGETS: Readonly<Record<TargetName, CheckTarget>> = { openpass: OPENPASS, standard: STANDARD };

export interface CheckInput extends Subject {
  /** Checks the file for this target, whichever it was written for. */
  readonly target?: TargetName;
}

/** Every problem of the scenario and the files that it draws on, worst first. */
export function checkProject({ target: wanted, ...subject }: CheckInput): Problem[] {
  const { scenario } = subject.resolved;
  const target = wanted ?? intendedTarget(scenario);
  const isForeign = target !== scenario.target;
  const read = isForeign
    ? { ...subject, resolved: resolveProject(subject.project, undefined, target), run: undefined }
    : subject;
  const distribution = distributionOf(subject.project)?.document;
  const roadNode = scenario.road?.node ?? scenario.node;
  return tidied([
    ...(subject.roadError
      ? [error(roadNode, "file-unreadable", `The road cannot be read. ${subject.roadError}.`)]
      : []),
    ...CHECK_TARGETS[target].checkScenario(read),
    ...(distribution ? distributionProblems(distribution, scenario) : []),
  ]);
}

/** The problems of a catalog on its own, worst first. */
export function checkCatalog(catalog: XmlDocument, target: TargetName = "standard"): Problem[] {
  return tidied(CHECK_TARGETS[target].checkCatalog(catalog));
}

/** The run to make for `checkProject`. */
export function runOptionsFor(target: TargetName): RunOptions {
  return CHECK_TARGETS[target].runOptions;
}

/** A file whose entities come from a profiles catalog is for openPASS, even once it has lost its schema version. */
function intendedTarget({ target, entities }: Scenario): TargetName {
  return entities.some(({ reference }) => reference && hasExtension(reference.catalog, ".xml"))
    ? "openpass"
    : target;
}

/** A catalog entry is read once for each use, but its problems are listed once. */
function tidied(problems: readonly Problem[]): Problem[] {
  const seen = new Set<string>();
  const isNew = ({ node, attribute, code, message }: Problem): boolean => {
    const key = `${node} ${attribute} ${code} ${message}`;
    return !seen.has(key) && !!seen.add(key);
  };
  return problems.filter(isNew).sort(bySeverity);
}
