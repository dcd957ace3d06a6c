import { type Command, Option } from "commander";
import { checkCatalog } from "../checks/check";
import { checkInFull } from "../checks/checkInFull";
import { isError, type Problem } from "../checks/problem";
import { describeCounts } from "../checks/wording";
import { kindOfDocument, readOpenScenario } from "../project/files/fileKind";
import type { Project } from "../project/project";
import type { Severity, TargetName } from "../scenario/model/part";
import { countOf } from "../support/wording";
import { formatPlace, InputError } from "../xml/inputError";
import { projectPath } from "./support/disk";
import { EXIT } from "./support/exit";
import { readBytes } from "./support/files";
import { loadProject, placeOf } from "./support/load";

interface Options {
  readonly target?: TargetName;
  readonly json?: boolean;
}

interface Entry {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

export function define(command: Command): void {
  command
    .description(
      "List what the simulator will refuse or crash on (errors), and what it will run differently " +
        "from how it reads (warnings). The exit status is 1 if there is an error.",
    )
    .argument("<files...>", "scenarios, catalogs or distributions (.xosc)")
    .addOption(
      new Option("--target <target>", "check for this target, whichever the file is written for").choices([
        "openpass",
        "standard",
      ]),
    )
    .option("--json", "print an array of {file, line, column, severity, code, message}")
    .addHelpText("after", "\nExample:\n  lanecraft check --target openpass configs/*/Scenario.xosc")
    .action(checkFiles);
}

function checkFiles(files: readonly string[], { target, json }: Options): void {
  // Scenarios share catalogs and roads, whose problems are listed once.
  const entries = new Map<string, Entry>();
  let unreadable = 0;
  for (const file of files) {
    try {
      for (const entry of entriesOf(file, target)) entries.set(describe(entry), entry);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unreadable++;
      console.error(`${formatPlace(error.place)}: error: ${error.reason}`);
      if (json)
        entries.set(error.message, {
          line: 1,
          column: 1,
          ...error.place,
          severity: "error",
          code: "unreadable",
          message: error.reason,
        });
    }
  }
  const found = [...entries.values()];
  if (json) console.log(JSON.stringify(found, undefined, 2));
  else if (unreadable < files.length)
    console.log([...entries.keys(), summaryOf(found, files.length - unreadable)].join("\n"));
  if (unreadable > 0) process.exitCode = EXIT.unusable;
  else if (found.some(isError)) process.exitCode = EXIT.failed;
}

function entriesOf(file: string, target: TargetName | undefined): Entry[] {
  const { project, problems } = problemsOf(file, target);
  return problems
    .map((problem): Entry => {
      const { severity, code, message } = problem;
      const { file: path, line = 1, column = 1 } = placeOf(project, problem);
      return { file: path, line, column, severity, code, message };
    })
    .sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column);
}

function problemsOf(file: string, target: TargetName | undefined): { project: Project; problems: Problem[] } {
  const xml = readOpenScenario(readBytes(file), file);
  if (kindOfDocument(xml) === "catalog") {
    const scenarioPath = projectPath(file);
    const project: Project = {
      scenarioPath,
      files: new Map([[scenarioPath, { kind: "xml", document: xml }]]),
    };
    return { project, problems: checkCatalog(xml, target) };
  }
  const project = loadProject(file, { target });
  return { project, problems: checkInFull(project, target) };
}

function describe(entry: Entry): string {
  return `${formatPlace(entry)}: ${entry.severity}: ${entry.message} [${entry.code}]`;
}

function summaryOf(entries: readonly Entry[], fileCount: number): string {
  return `${describeCounts(entries)} in ${countOf(fileCount, "file")}.`;
}
