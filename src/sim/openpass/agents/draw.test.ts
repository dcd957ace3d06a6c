import { expect, test } from "vitest";
import { seededRandom } from "../../../scenario/distribution/random";
import { newNodeId } from "../../../xml/tree";
import { car, notesOf, projectOf, runProject, stateOf, withStochastics } from "../../testing";
import { drawStochastic } from "./draw";

const density = (z: number) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

function draws(mean: number, deviation: number, lower: number, upper: number) {
  const stochastics = { node: newNodeId(), deviation, lower, upper };
  // One draw from each of many neighbouring seeds, as a sweep makes them.
  return Array.from({ length: 50_000 }, (_, seed) => drawStochastic(seededRandom(seed), mean, stochastics));
}

test("draws have the truncated normal's mean and deviation", () => {
  const [mean, deviation, low, high] = [50, 10, -1, 2];
  const mass = 0.977249868 - 0.158655254;
  const shift = (density(low) - density(high)) / mass;
  const variance = 1 + (low * density(low) - high * density(high)) / mass - shift ** 2;

  const values = draws(mean, deviation, 40, 70);
  const average = values.reduce((sum, value) => sum + value) / values.length;
  const spread = Math.sqrt(values.reduce((sum, value) => sum + (value - average) ** 2, 0) / values.length);
  expect(values.every((value) => value >= 40 && value <= 70)).toBe(true);
  // Three standard errors.
  expect(Math.abs(average - (mean + deviation * shift))).toBeLessThan(0.1);
  expect(Math.abs(spread - deviation * Math.sqrt(variance))).toBeLessThan(0.07);
});

test("ten draws outside the bounds give the mean, and equal bounds give the bound", () => {
  const fallbacks = draws(0, 1, 1, 100).filter((value) => value === 0).length / 50_000;
  expect(fallbacks).toBeCloseTo(0.841344746 ** 10, 2);
  expect(new Set(draws(0, 1, 3, 3))).toEqual(new Set([3]));
});

test("a seed decides the start, and without one the means are taken", () => {
  const project = withStochastics(
    withStochastics(projectOf([car("Ego", -1, 50, 20)]), "s", [10, 20, 80]),
    "velocity",
    [2, 15, 25],
  );
  const run = runProject(project, { seed: 7 });
  const { x, speed } = stateOf(run, "Ego", 0)!;
  expect(run.drawn).toEqual([
    { name: "Ego.s", value: expect.closeTo(x) },
    { name: "Ego.velocity", value: speed },
  ]);
  expect(runProject(project, { seed: 7 })).toEqual(run);
  expect(stateOf(runProject(project, { seed: 8 }), "Ego", 0)!.x).not.toBe(x);
  expect(stateOf(runProject(project), "Ego", 0)).toMatchObject({ x: 50, speed: 20 });
});

test("a start that overlaps an earlier entity is drawn again, five times at most", () => {
  const project = withStochastics(
    projectOf([car("Ego", -1, 50, 0), car("Other", -1, 50, 0)], { endTime: 0 }),
    "s",
    [7, 20, 80],
    1,
  );
  const runs = Array.from({ length: 400 }, (_, seed) => runProject(project, { seed }));
  const failed = runs.filter((run) => notesOf(run).includes("error spawn-failed"));
  expect(runs.filter(({ collisions }) => collisions.length > 0)).toEqual(failed);
  // About half of all draws overlap, so one run in 32 uses up its attempts.
  expect(failed.length).toBeGreaterThan(3);
  expect(failed.length).toBeLessThan(25);
});
