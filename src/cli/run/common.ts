import { Option } from "commander";
import type { Scenario } from "../../scenario/model/scenario";
import type { RunOptions } from "../../sim/run";
import { TARGETS } from "../../sim/targets";
import { InputError } from "../../xml/inputError";
import { type LoadedScenario, placeOf } from "../support/load";

export function motionOption(): Option {
  return new Option("--motion <motion>", "scripted: as written; driver: as openPASS drives")
    .choices(["scripted", "driver"])
    .default("scripted");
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
