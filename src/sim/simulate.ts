import { clamp } from "../geometry/scalar";
import type { RoadNetwork } from "../road/network";
import type { Scenario } from "../scenario/model/scenario";
import { LIMITS } from "./core/limits";
import { Recorder } from "./core/recorder";
import { runToEnd } from "./core/runLoop";
import type { Run, RunOptions } from "./run";
import type { Target } from "./target";
import { TARGETS } from "./targets";

/** Runs a scenario to its end. The same input always gives the same run, and faults become notes. */
export function simulate(
  scenario: Scenario,
  network: RoadNetwork | undefined,
  options: RunOptions = {},
): Run {
  const target = TARGETS[scenario.target];
  const step = stepOf(target, options.step);
  const motion = target.motions.find((offered) => offered === options.motion) ?? target.motions[0];
  const recorder = new Recorder(scenario, step, options.explain ?? false);
  const bounded = withinEntityLimit(scenario, recorder);
  const draw = options.seed === undefined ? undefined : target.draw?.(bounded, network, options.seed);
  for (const note of draw?.notes ?? []) recorder.note(note);
  const run = runToEnd(target, {
    scenario: draw?.scenario ?? bounded,
    network,
    options,
    motion,
    step,
    recorder,
  });
  return draw ? { ...run, drawn: draw.values } : run;
}

function stepOf({ defaultStep, hasFixedStep }: Target, wanted = defaultStep): number {
  return hasFixedStep || !(wanted > 0) ? defaultStep : clamp(wanted, LIMITS.shortestStep, LIMITS.longestStep);
}

function withinEntityLimit(scenario: Scenario, recorder: Recorder): Scenario {
  const firstLeftOut = scenario.entities[LIMITS.entities];
  if (!firstLeftOut) return scenario;
  recorder.note({
    severity: "warning",
    code: "entity-limit",
    node: firstLeftOut.node,
    message: `The preview shows the first ${LIMITS.entities} of ${scenario.entities.length} entities.`,
  });
  return { ...scenario, entities: scenario.entities.slice(0, LIMITS.entities) };
}
