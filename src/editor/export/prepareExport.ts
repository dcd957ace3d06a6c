import { checkInFull } from "../../checks/checkInFull";
import { convert } from "../../checks/convert";
import { bundleFiles } from "../../project/bundle";
import { withoutExtension } from "../../project/files/paths";
import { openProject } from "../../project/open";
import { resolveProject } from "../../project/resolve";
import { readRoadNetwork } from "../../road/read/readRoadNetwork";
import type { ReportEntry } from "../../scenario/convert/report";
import type { Destination } from "../../scenario/convert/translation";
import type { Finding } from "../../scenario/model/part";

export interface Conversion {
  readonly to: Destination;
  readonly bake: readonly string[];
}

/** Plain data, without elements: their ids mean nothing outside the worker that read them. */
export interface Prepared {
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly scenarioPath: string;
  readonly problems: readonly Pick<Finding, "severity" | "message">[];
  readonly report: readonly Omit<ReportEntry, "node">[];
}

/** Converts a bundle where that is asked for, and checks the very bytes that will be downloaded. */
export function prepareExport(
  files: ReadonlyMap<string, Uint8Array>,
  scenarioPath: string,
  conversion?: Conversion,
): Prepared {
  const project = openProject(files, scenarioPath);
  if (!conversion) {
    const problems = checkInFull(project).map(({ severity, message }) => ({ severity, message }));
    return { files, scenarioPath, problems, report: [] };
  }
  const { road } = resolveProject(project);
  const converted = convert(project, road && readRoadNetwork(road.bytes, road.path), conversion);
  // Under a name of its own, the copy cannot be saved over its source by mistake.
  const scenarioName = `${withoutExtension(scenarioPath)}-${conversion.bake.length > 0 ? "baked" : conversion.to}.xosc`;
  return {
    ...prepareExport(bundleFiles(converted.project, { scenarioName }), scenarioName),
    report: converted.report,
  };
}
