import { Option } from "commander";
import type { Scenario } from "../../scenario/model/scenario";
import { LIMITS } from "../../sim/core/limits";
import type { RunOptions } from "../../sim/run";
import { TARGETS } from "../../sim/targets";
import { InputError } from "../../xml/inputError";
import { type LoadedScenario, placeOf } from "../support/load";
import { numberOption } from "../support/options";

export function motionOption(): Option {
  return new Option("--motion <motion>", "scripted: as written; driver: as openPASS drives")
    .choices(["scripted", "driver"])
    .default("scripted");
}

export function stepOption(): Option {
  return new Option(
    "--step <seconds>",
    "the time step of a standard file; openPASS's is always 0.1",
  ).argParser(numberOption({ min: LIMITS.shortestStep, max: LIMITS.longestStep }));
}

export function untilOption(): Option {
  return new Option("--until <seconds>", "end the run here at the latest").argParser(
    numberOption({ min: 0 }),
  );
}

/** The editor previews without a road, but a script must not take such a run for a result. */
export function requireRoad({ project, resolved }: LoadedScenario): void {
  const missing = resolved.missing.find(({ role }) => role === "road");
  if (missing) throw new InputError(placeOf(project, missing), `the road "${missing.path}" was not found`);
}

/** Says which options the scenario's target overrules. */
export function warnAboutOptions({ target }: Scenario, { motion, step }: RunOptions): void {
  const { motions, hasFixedStep, defaultStep } = TARGETS[target];
  if (motion && !motions.includes(motion)) {
    console.error(`warning: --motion ${motion} applies to openPASS files only, so this one runs as written.`);
  }
  if (hasFixedStep && step !== undefined && step !== defaultStep) {
    console.error(`warning: --step is ignored, since openPASS always steps by ${defaultStep} s.`);
  }
}
