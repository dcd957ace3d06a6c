import path from "node:path";
import { Option, type Command } from "commander";
import { convert } from "../checks/convert";
import { bundleFiles } from "../project/bundle";
import { bytesOf, findNode, type Project } from "../project/project";
import type { ReportEntry } from "../scenario/convert/report";
import type { Destination } from "../scenario/convert/translation";
import { VERSIONS } from "../scenario/read/dialect";
import { formatPlace } from "../xml/inputError";
import { lineOf } from "../xml/sourceMap";
import { EXIT, UsageError } from "./support/exit";
import { writeFolder } from "./support/files";
import { loadScenario, placeOf } from "./support/load";
import { sourceAt } from "./support/outputs";

interface Options {
  readonly to: Destination;
  readonly bake?: boolean;
  readonly out: string;
}

const HEADINGS: Record<ReportEntry["kind"], string> = {
  obstacle: "Stands in the way",
  lost: "Could not be carried over",
  changed: "Changed",
};

export function define(command: Command): void {
  command
    .description(
      "Write the scenario and all that it refers to for openPASS or for a version of OpenSCENARIO, " +
        "and list what changed. The exit status is 1 where the result has errors.",
    )
    .argument("<file>", "a scenario (.xosc)")
    .addOption(
      new Option("--to <target>", "what to write").choices(["openpass", ...VERSIONS]).makeOptionMandatory(),
    )
    .option("--bake", "replace each entity's actions by one trajectory through its previewed motion")
    .requiredOption("--out <folder>", "where to write Scenario.xosc and its files")
    .addHelpText("after", "\nExample:\n  lanecraft convert Cut-in.xosc --to openpass --bake --out configs")
    .action(convertFile);
}

function convertFile(file: string, { to, bake, out }: Options): void {
  const { project: source, network } = loadScenario(file);
  const { project, report } = convert(source, network, { to, bake: bake ? "all" : [] });
  const files = bundleFiles(project);
  refuseToOverwrite(source, files, out);
  writeFolder(out, files);

  const lines = Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const entries = report.filter((entry) => entry.kind === kind);
    const listed = entries.map(
      (entry) =>
        `  ${placeFor(entry, source, project, out)}: ${entry.message}${entry.count > 1 ? ` (${entry.count} places)` : ""}`,
    );
    return entries.length > 0 ? [`${heading}:`, ...listed] : [];
  });
  console.log(
    [`Wrote ${path.join(out, project.scenarioPath)} and ${files.size - 1} more files.`, ...lines].join("\n"),
  );

  if (!report.some(({ kind }) => kind === "obstacle")) return;
  const advice =
    to === "openpass" && !bake
      ? " With --bake, openPASS follows the previewed motion instead of these actions."
      : "";
  console.error(`${file}: the result will not run yet: see "${HEADINGS.obstacle}".${advice}`);
  process.exitCode = EXIT.failed;
}

function refuseToOverwrite(source: Project, files: ReadonlyMap<string, Uint8Array>, out: string): void {
  for (const [name, bytes] of files) {
    const original = sourceAt(source, path.join(out, name));
    if (original && Buffer.compare(bytesOf(original), bytes) !== 0) {
      throw new UsageError(
        `${path.join(out, name)} belongs to the source scenario. Choose another folder for --out.`,
      );
    }
  }
}

/** An obstacle is placed in the result, where it must be dealt with, and all else in the source. */
function placeFor({ kind, node }: ReportEntry, source: Project, result: Project, out: string): string {
  const written = kind === "obstacle" || !findNode(source, node) ? findNode(result, node) : undefined;
  return formatPlace(
    written
      ? { file: path.join(out, written.path), ...lineOf(written.document, node) }
      : placeOf(source, { node }),
  );
}
