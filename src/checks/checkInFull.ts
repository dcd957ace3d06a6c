import { fileNameOf } from "../project/files/paths";
import type { Project } from "../project/project";
import { type Resolved, resolveProject } from "../project/resolve";
import { readRoadNetwork } from "../road/read/readRoadNetwork";
import type { TargetName } from "../scenario/model/part";
import { simulate } from "../sim/simulate";
import { InputError } from "../xml/inputError";
import { checkProject, runOptionsFor } from "./check";
import type { Problem } from "./problem";
import type { Subject } from "./target";

/** Reads the road, runs the scenario and checks it: for callers that have none of these at hand. */
export function checkInFull(project: Project, target?: TargetName): Problem[] {
  const resolved = resolveProject(project, undefined, target);
  const road = roadOf(resolved);
  const run = simulate(resolved.scenario, road.network, runOptionsFor(resolved.scenario.target));
  return checkProject({ project, resolved, ...road, run });
}

function roadOf({ road }: Resolved): Pick<Subject, "network" | "roadError"> {
  try {
    return { network: road && readRoadNetwork(road.bytes, fileNameOf(road.path)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { roadError: error.message };
  }
}
