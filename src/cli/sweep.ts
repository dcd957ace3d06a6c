import type { Command } from "commander";
import { countRuns } from "../scenario/distribution/expand";
import { CriterionError } from "../sim/sweep/criterion";
import { shardOf, type Share } from "../sim/sweep/schedule";
import { confidenceInterval, EMPTY_TALLY, formatShare, tallied, type Tally } from "../sim/sweep/statistics";
import { Sweeper } from "../sim/sweep/sweeper";
import { headerCsv, rowsCsv, type SweepPlan } from "../sim/sweep/table";
import { countOf, formatCount } from "../support/wording";
import { motionOption, requireRoad, stepOption, untilOption, warnAboutOptions } from "./run/common";
import { EXIT, UsageError } from "./support/exit";
import { openAtomically } from "./support/files";
import { describeFinding, type LoadedScenario, loadScenario } from "./support/load";
import { numberOption } from "./support/options";
import { guardOutputs } from "./support/outputs";
import { collectAxis, distributionFor, parseShard, type SweepFlags } from "./sweep/flags";
import { runOnThreads } from "./sweep/pool";
import { ProgressBar } from "./sweep/progressBar";

/** Beyond this, run numbers and seeds would lose their last digits long before the sweep ended. */
const MOST_RUNS = 1e12;
const MOST_JOBS = 256;

export function define(command: Command): void {
  command
    .description(
      "Run many variations of a scenario on every core, and write one row for each. " +
        "It exits 1 if a run meets --fail-if or is not valid.",
    )
    .argument("<file>", "a scenario, or a ParameterValueDistribution that names one (.xosc)")
    .option(
      "--vary <NAME=FROM:TO:STEP|A,B,…>",
      "run each of these values of a parameter; several make a grid",
      collectAxis,
    )
    .option(
      "--runs <number>",
      "random runs for each combination (default: 1 with --vary, else 100)",
      numberOption({ min: 1, integer: true }),
    )
    .option(
      "--seed <number>",
      "the seed of the first run; each further run adds 1 (default: 1)",
      numberOption({ min: 0, max: 1e15, integer: true }),
    )
    .option("--fail-if <expression>", 'such as "collision or min_ttc < 1.5"; it can use any column')
    .option(
      "--jobs <number>",
      "how many threads to use (default: one for each core)",
      numberOption({ min: 1, max: MOST_JOBS, integer: true }),
    )
    .option("--shard <I/N>", "run only the I-th of N equal parts, counted from 1", parseShard)
    .addOption(motionOption())
    .addOption(stepOption())
    .addOption(untilOption())
    .requiredOption("--out <csv>", "where to write the rows")
    .addHelpText(
      "after",
      '\nExample:\n  lanecraft sweep Cut-in.xosc --vary CutInGap=0.2:2:0.1 --fail-if "min_ttc < 1.5" --out runs.csv',
    )
    .action(sweep);
}

async function sweep(file: string, flags: SweepFlags): Promise<void> {
  const loaded = loadScenario(file);
  const { project, resolved } = loaded;
  const { motion, step, until, failIf, shard } = flags;
  guardOutputs(project, { out: flags.out });
  requireRoad(loaded);
  warnAboutOptions(resolved.scenario, flags);
  for (const finding of resolved.findings)
    if (finding.severity === "error") console.error(describeFinding(project, finding));
  const plan: SweepPlan = {
    distribution: distributionFor(loaded, flags),
    options: { motion, step, until },
    failIf,
  };
  const sweeper = sweeperFor(loaded, plan);

  const total = countRuns(plan.distribution);
  if (!(total <= MOST_RUNS))
    throw new UsageError(
      `this sweep has ${countOf(total, "run")}, and the limit is ${countOf(MOST_RUNS, "run")}; use larger steps`,
    );
  const share = shardOf(total, ...(shard ?? [1, 1]));
  console.error(
    shard
      ? `Shard ${shard.join("/")}: ${countOf(share.last - share.first + 1, "run")} of ${formatCount(total)}`
      : `Sweeping ${countOf(total, "run")}`,
  );

  const tally = await writeRows(loaded, sweeper, plan, share, flags);
  console.log(describeTally(tally, flags));
  if (tally.failures > 0 || tally.errors > 0) process.exitCode = EXIT.failed;
}

function sweeperFor({ project, network }: LoadedScenario, plan: SweepPlan): Sweeper {
  try {
    return new Sweeper(project, plan, network);
  } catch (error) {
    throw error instanceof CriterionError
      ? new UsageError(`--fail-if is not valid: ${error.message}`)
      : error;
  }
}

async function writeRows(
  { project }: LoadedScenario,
  sweeper: Sweeper,
  plan: SweepPlan,
  share: Share,
  { out, jobs }: SweepFlags,
): Promise<Tally> {
  const pending = openAtomically(out);
  const bar = new ProgressBar(share.last - share.first + 1);
  // Leaving through `exit` lets the unfinished file be cleared away.
  const interrupt = (): never => process.exit(EXIT.unusable);
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  let tally = EMPTY_TALLY;
  try {
    pending.write(headerCsv(sweeper.columns));
    await runOnThreads(sweeper, { project, plan }, share, jobs, (batch) => {
      pending.write(rowsCsv(batch.rows));
      tally = tallied(tally, batch);
      bar.show(tally.runs + tally.skipped);
    });
    pending.commit();
    return tally;
  } finally {
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
    bar.clear();
    pending.discard();
  }
}

function describeTally(
  { runs, skipped, errors, simulated, collisions, failures }: Tally,
  { out, failIf }: SweepFlags,
): string {
  const [low, high] = confidenceInterval(collisions, simulated).map(formatShare);
  return [
    `${countOf(runs, "row")} written to ${out}`,
    skipped > 0 && `${formatCount(skipped)} skipped for breaking a declared constraint`,
    errors > 0 && `${countOf(errors, "run")} not valid; the column "error" says why`,
    simulated > 0 &&
      `${countOf(collisions, "run")} with a collision: ${formatShare(collisions / simulated)} (95% interval ${low} to ${high})`,
    failIf !== undefined && `${countOf(failures, "run")} failed "${failIf}"`,
  ]
    .filter(Boolean)
    .join("\n");
}
