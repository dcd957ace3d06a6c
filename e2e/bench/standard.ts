import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { resolveProject } from "../../src/project/resolve";
import { networkOf, openTexts, SCENARIO } from "../../src/project/testing";
import { simulate } from "../../src/sim/simulate";
import {
  after,
  event,
  group,
  laneChange,
  mapOf,
  start,
  straightRoad,
  textsOfSketch,
  when,
  type Sketch,
} from "../../src/sim/standard/testing";
import { type Bench, CLI, medianMilliseconds, sharedFile } from "./harness";

const STEP = 0.1;
const BUDGET = 500;

export const bench: Bench = function* () {
  for (const count of [20, 200]) {
    const project = openTexts(textsOfSketch(crowd(count)));
    const [{ scenario }, network] = [resolveProject(project), networkOf(project)];
    const value = medianMilliseconds(() => simulate(scenario, network, { step: STEP }));
    yield { name: `${count} cars for 60 s, simulation alone`, value, unit: "ms" };
  }

  yield { name: "Node alone, whole process", value: nodeProcess("--eval", "0"), unit: "ms" };
  const folder = mkdtempSync(path.join(os.tmpdir(), "lanecraft-bench-"));
  try {
    for (const [name, text] of Object.entries(textsOfSketch(crowd(200))))
      writeFileSync(path.join(folder, name), text);
    yield {
      name: "lanecraft run, 200 cars that change lanes and collide, whole process",
      value: wholeProcess(path.join(folder, SCENARIO)),
      unit: "ms",
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
  const reference = sharedFile("bench/standard-200-cars/scenario.xosc");
  if (reference)
    yield {
      name: "lanecraft run, standard-200-cars, whole process",
      value: wholeProcess(reference),
      unit: "ms",
      budget: BUDGET,
    };
};

function wholeProcess(file: string): number {
  return nodeProcess(CLI, "run", file, "--step", String(STEP));
}

function nodeProcess(...words: readonly string[]): number {
  return medianMilliseconds(() => execFileSync(process.execPath, words, { stdio: "ignore" }), 15, 1);
}

/** Three lanes of cars. Every third has an event: half of them change lanes, and half watch a headway throughout. */
function crowd(count: number): Sketch {
  const names = Array.from({ length: count }, (_, index) => `Car${index}`);
  const groups = names.flatMap((name, index) => {
    if (index % 3 !== 0) return [];
    const headway = `<TimeHeadwayCondition entityRef="${names[(index + 3) % count]}" value="0.1" rule="lessThan" freespace="true"/>`;
    const conditions = index % 2 === 0 ? after(index / 4) : when(headway, { by: [name] });
    return group([name], event(`Event${index}`, conditions, laneChange(-2)));
  });
  return {
    cars: Object.fromEntries(
      names.map((name, index) => [name, start(-1 - (index % 3), 20 * (index + 1), 20 + (index % 3))]),
    ),
    groups: groups.join(""),
    end: 60,
    map: mapOf(straightRoad({ length: 6000 })),
  };
}
