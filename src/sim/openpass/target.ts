import type { TimeTest } from "../../scenario/model/condition";
import type { Scenario } from "../../scenario/model/scenario";
import type { RunContext, Simulation, Target } from "../target";
import { drawScenario } from "./agents/draw";
import { spawn } from "./agents/spawn";
import { DriverMover } from "./driver/driverMover";
import { sceneryOf } from "./map/scenery";
import { noteSkippedZones, noteStartOverlaps, noteUnmodelled } from "./notes";
import { ScriptedMover } from "./scripted/scriptedMover";
import { STEP } from "./step";
import { Story } from "./story/story";
import { explainTraps } from "./story/traps";
import { World, type Mover } from "./world";

/** A start that fails this many draws in a row will fail openPASS's five with any seed that matters. */
const HOPELESS_ATTEMPTS = 100;

export const openpassTarget: Target = {
  motions: ["scripted", "driver"],
  defaultStep: STEP,
  hasFixedStep: true,
  repeatsCollisions: false,
  draw: drawScenario,
  start,
};

function start(context: RunContext): Simulation {
  const { scenario, network, motion, recorder } = context;
  const world = new World(context);
  spawn(world, scenario, motion);
  noteWhatIsLacking(world, context);
  const bodies = [...world.agents, ...(network ? sceneryOf(network) : [])];
  const mover: Mover =
    motion === "driver" && network
      ? new DriverMover(world, network, bodies, scenario.surroundings)
      : new ScriptedMover(world, scenario);
  const story = new Story(recorder.events, world, mover);
  const stop = stopTestOf(scenario);
  const lastSample = stop && Math.floor((Math.round(stop.value * 1000) + 1) / (STEP * 1000));
  return {
    bodies,
    endTime: lastSample === undefined ? undefined : lastSample * STEP,
    touches: mover.touches,
    decide(time, contacts) {
      if (time === 0) noteStartOverlaps(world, bodies, contacts);
      if (contacts.length > 0) mover.collide?.(contacts);
      story.step();
      return recorder.sample >= (lastSample ?? Infinity) ? "stop" : "continue";
    },
    advance: () => mover.advance(),
    finish: () => noteSkippedZones(recorder),
    explain: (log, general) => explainTraps(log, general, stop),
  };
}

/** openPASS knows no end but a time. */
function stopTestOf({ storyboard }: Scenario): TimeTest | undefined {
  const conditions = storyboard.stopTrigger?.groups.flatMap((group) => group.conditions) ?? [];
  return conditions.map(({ test }) => test).find((test) => test.kind === "time");
}

function noteWhatIsLacking(world: World, { scenario, network, motion, options, recorder }: RunContext): void {
  if (!network) {
    const message =
      "There is no road, so entities go straight on, and lanes and distances along them mean nothing.";
    world.note("warning", "no-road", scenario.road?.node ?? scenario.node, message);
  }
  if (motion === "driver") noteUnmodelled(world, scenario);
  const hasDrawnStart = scenario.storyboard.init.actions.some(
    ({ action }) =>
      action.kind === "teleport" && action.position.kind === "lane" && action.position.stochastics,
  );
  if (hasDrawnStart && options.seed === undefined) {
    for (const note of drawScenario(scenario, network, 0, HOPELESS_ATTEMPTS).notes) recorder.note(note);
  }
}
