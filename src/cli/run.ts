import type { Command } from "commander";
import { eventsCsv, traceChunks } from "../sim/analysis/csv";
import type { Run, RunOptions } from "../sim/run";
import { simulate } from "../sim/simulate";
import { motionOption, requireRoad, stepOption, untilOption, warnAboutOptions } from "./run/common";
import { describeRun } from "./run/describeRun";
import { tuneForShortRuns } from "./support/engine";
import { openAtomically, writeAtomically } from "./support/files";
import { describeFinding, loadScenario } from "./support/load";
import { type Assignments, collectAssignment, numberOption } from "./support/options";
import { guardOutputs } from "./support/outputs";

interface Flags extends RunOptions {
  readonly set?: Assignments;
  readonly trace?: string;
  readonly events?: string;
}

/** The trace is written in pieces of about this many characters. */
const CHUNK_LENGTH = 1 << 16;

export function define(command: Command): void {
  command
    .description("Simulate a scenario and print a summary. A collision does not change the exit status.")
    .argument("<file>", "a scenario (.xosc)")
    .addOption(motionOption())
    .addOption(stepOption())
    .addOption(untilOption())
    .option(
      "--seed <number>",
      "draw stochastic values; without it they take their means",
      numberOption({ min: 0, integer: true }),
    )
    .option(
      "--set <NAME=VALUE>",
      "give a declared parameter another value; may be repeated",
      collectAssignment,
    )
    .option("--trace <csv>", "write time,entity,x,y,heading,speed for every step")
    .option("--events <csv>", "write time,kind,name for every event and collision")
    .option("--explain", "say when and why each event fired, or why it never did")
    .addHelpText(
      "after",
      "\nExample:\n  lanecraft run Cut-in.xosc --set CutInGap=0.8 --explain --trace trace.csv",
    )
    .action(run);
}

function run(file: string, flags: Flags): void {
  tuneForShortRuns();
  const loaded = loadScenario(file, flags.set);
  const { project, resolved, network } = loaded;
  guardOutputs(project, { trace: flags.trace, events: flags.events });
  requireRoad(loaded);
  warnAboutOptions(resolved.scenario, flags);
  const result = simulate(resolved.scenario, network, flags);
  if (flags.trace !== undefined) writeTrace(flags.trace, result);
  if (flags.events !== undefined) writeAtomically(flags.events, eventsCsv(result));
  const errors = resolved.findings.filter(({ severity }) => severity === "error");
  for (const finding of [...errors, ...result.notes]) console.error(describeFinding(project, finding));
  console.log(describeRun(file, resolved.scenario, result));
}

function writeTrace(file: string, result: Run): void {
  const pending = openAtomically(file);
  try {
    let text = "";
    for (const chunk of traceChunks(result)) {
      text += chunk;
      if (text.length < CHUNK_LENGTH) continue;
      pending.write(text);
      text = "";
    }
    pending.write(text);
    pending.commit();
  } finally {
    pending.discard();
  }
}
