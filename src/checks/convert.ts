import type { Project } from "../project/project";
import { resolveProject } from "../project/resolve";
import type { RoadNetwork } from "../road/network";
import type { ReportEntry } from "../scenario/convert/report";
import { convertProject, type ConvertOptions } from "../sim/bake/convertProject";
import { simulate } from "../sim/simulate";
import { checkProject, runOptionsFor } from "./check";

export interface Conversion {
  /** A folder of its own, with `Scenario.xosc` at the top. `bundleFiles` gives its bytes. */
  readonly project: Project;
  /** Obstacles first, then what was lost, then what changed. */
  readonly report: readonly ReportEntry[];
}

const ORDER: readonly ReportEntry["kind"][] = ["obstacle", "lost", "changed"];

/**
 * Converts a copy of the project to openPASS or to a version of the standard, and checks the result.
 * The project itself is left as it is.
 */
export function convert(
  source: Project,
  sourceNetwork: RoadNetwork | undefined,
  options: ConvertOptions,
): Conversion {
  const { project, network, report } = convertProject(source, sourceNetwork, options);
  const resolved = resolveProject(project);
  const run = simulate(resolved.scenario, network, runOptionsFor(resolved.scenario.target));
  for (const { severity, node, message, bake } of checkProject({ project, resolved, network, run })) {
    if (severity === "error") report.add("obstacle", node, message);
    else if (bake) report.lost(node, message);
  }
  return { project, report: report.entries.sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind)) };
}
