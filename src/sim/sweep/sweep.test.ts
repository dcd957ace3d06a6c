import { describe, expect, test } from "vitest";
import { editProfiles } from "../../project/profiles/ownProfile";
import { editScenario, type Project } from "../../project/project";
import { resolveProject } from "../../project/resolve";
import { networkOf } from "../../project/testing";
import type { Distribution } from "../../scenario/distribution/distribution";
import { addChild } from "../../scenario/edits/children";
import { agentProfiles, choicesOf } from "../../scenario/profiles/profileCatalog";
import { afterTime } from "../../scenario/tags/conditions";
import { setAttributes } from "../../xml/edit";
import { nest, tag } from "../../xml/tag";
import { child } from "../../xml/tree";
import { traceCsv } from "../analysis/csv";
import { car, projectOf, runProject, when, withStochastics } from "../testing";
import { concreteProject } from "./concrete";
import { compileCriterion } from "./criterion";
import { findEdges } from "./findEdge";
import { runInOrder, shardOf, type Runner } from "./schedule";
import { confidenceInterval } from "./statistics";
import { Sweeper } from "./sweeper";
import { headerCsv, rowsCsv } from "./table";

const actors = [car("Ego", -1, 10, "$Speed", when(afterTime(1))), car("Lead", -1, 60, 10)];
const project = projectOf(actors, { parameters: { Speed: 12 } });
const speeds = (...values: string[]): Distribution => ({
  axes: [{ kind: "list", name: "Speed", values }],
  random: [],
  runs: 1,
});
const sweeperOf = (of: Project, distribution: Distribution, failIf?: string) =>
  new Sweeper(of, { distribution, options: {}, failIf });

test("each run is a row, and one that cannot run gives its reason", () => {
  const sweeper = sweeperOf(project, speeds("10", "fast", "${2 * 10}"), "collision");
  const [header, calm, broken, crash] = (
    headerCsv(sweeper.columns) + rowsCsv(sweeper.runBatch(1, 3).rows)
  ).split("\n");
  expect(header).toBe("run,seed,Speed,collision,min_distance,min_ttc,min_headway,Go,failed,error");
  expect(calm).toMatch(/^1,,10,0,45\.\d+,,4\.5\d+,1\.1,0,$/);
  expect(broken).toMatch(/^2,,fast,,,,,,,".*not a number/);
  expect(crash).toBe("3,,20,1,0,0,0,1.1,1,");
});

test("a combination that breaks a constraint is skipped and counted", () => {
  const standard = projectOf(actors, {
    parameters: { Speed: 12 },
    dialect: { target: "standard", version: "1.1" },
  });
  const [{ node }] = resolveProject(standard).scenario.parameters;
  const constraint = nest("ConstraintGroup", tag("ValueConstraint", { rule: "lessThan", value: 15 }));
  const constrained = editScenario(standard, (document) => addChild(document, node, constraint).document);
  expect(sweeperOf(constrained, speeds("15", "14", "16")).runBatch(1, 3)).toMatchObject({
    rows: [{ run: 2 }],
    skipped: 2,
  });
});

describe("with stochastic values and a choice of vehicles", () => {
  const spread = withStochastics(
    withStochastics(
      projectOf([actors[0], { ...actors[1], model: "truck" }], { parameters: { Speed: 12 } }),
      "s",
      [5, 40, 80],
      1,
    ),
    "velocity",
    [1, 5, 15],
    1,
  );
  const random = editProfiles(spread, (catalog) => {
    const [, agent] = agentProfiles(catalog);
    const likely = setAttributes(catalog, choicesOf(agent, "Vehicle")[0].id, { Probability: 0.75 });
    return addChild(
      likely,
      child(agent, "VehicleProfiles")!.id,
      tag("VehicleProfile", { Name: "Ego", Probability: 0.25 }),
    ).document;
  });
  const sweeper = sweeperOf(random, { ...speeds("14"), runs: 400, seed: 3 });
  const { rows } = sweeper.runBatch(1, 400);

  test("draws have columns, and profiles come by their probabilities", () => {
    expect(sweeper.columns.slice(2, 6).map(({ name }) => name)).toEqual([
      "Speed",
      "Lead.vehicle",
      "Lead.s",
      "Lead.velocity",
    ]);
    expect(rows.filter(({ cells }) => cells[3] === "Ego").length / 400).toBeCloseTo(0.25, 1);
    expect(sweeper.runBatch(77, 77).rows).toEqual([rows[76]]);
  });

  test("a kept run needs no seed to run the same, and no seed changes it", () => {
    const { overrides, seed } = rows.find(({ cells }) => cells[3] === "Ego")!;
    const kept = concreteProject(random, networkOf(random), overrides, seed);
    const trace = traceCsv(runProject(concreteProject(random, undefined, overrides), { seed }));
    expect(traceCsv(runProject(kept))).toBe(trace);
    expect(traceCsv(runProject(kept, { seed: 999 }))).toBe(trace);
  });
});

describe("a criterion", () => {
  const { columns } = sweeperOf(project, speeds("1"));
  // run, seed, Speed, collision, min_distance, min_ttc, min_headway, Go
  const cells = [1, 1, -20, 0, 3, undefined, 0.8, 1.1];

  test.each([
    ["collision or min_ttc < 1.5", false],
    ["min_ttc > 100", true],
    ["collision or min_headway<1 and Go", true],
    ["(collision or min_headway < 1) and not Go", false],
    ['"Go" >= 1.1 && $Speed == -20', true],
    ["NOT collision AND 3 != min_distance", false],
  ])("%s is %s", (text, holds) => {
    expect(compileCriterion(text, columns)(cells)).toBe(holds);
  });

  test.each([
    ["min_tc < 1", 'there is no "min_tc"; it can use Speed, collision'],
    ['"Goo" < 1', 'there is no "Goo"'],
    ["min_ttc", "must be compared"],
    ["min_ttc < 1,5", "decimal comma"],
    ["collision or", "it ends where"],
    ["(collision", "closing bracket"],
    ["collision Go", "is missing before Go"],
    ['"Go', "cannot be read"],
  ])("%s is refused", (text, reason) => {
    expect(() => compileCriterion(text, columns)).toThrow(reason);
  });
});

test("both edges of a critical band are found to a thousandth of the range", () => {
  const query = { name: "Gap", lower: 0, upper: 10, isWhole: false };
  expect(findEdges(query, (value) => value > 2.345 && value < 3.141).edges).toEqual([
    { passing: 2.34, failing: 2.35 },
    { failing: 3.14, passing: 3.15 },
  ]);
  expect(findEdges({ ...query, upper: 100, isWhole: true }, (value) => value > 41.5).edges).toEqual([
    { passing: 41, failing: 42 },
  ]);
  expect(findEdges(query, (value) => (value < 5 ? undefined : true)).edges).toEqual([]);
});

test("batches come in order however the runners race, and a failure stops the rest", async () => {
  const asked: number[] = [];
  const runner =
    (turns: number): Runner =>
    async ({ first }) => {
      asked.push(first);
      for (let turn = 0; turn < turns; turn++) await Promise.resolve();
      return { rows: [], skipped: first };
    };
  const delivered: number[] = [];
  await runInOrder({ first: 1, last: 5000 }, [runner(2000), runner(1)], ({ skipped }) =>
    delivered.push(skipped),
  );
  expect(delivered).toEqual(Array.from({ length: 313 }, (_, index) => 1 + 16 * index));

  asked.length = 0;
  const full = () => {
    throw new Error("The disk is full");
  };
  await expect(runInOrder({ first: 1, last: 1e9 }, [runner(1), runner(3)], full)).rejects.toThrow(
    "disk is full",
  );
  expect(asked.length).toBeLessThan(100);
});

test("shards cover every run once", () => {
  expect([1, 2, 3].map((shard) => shardOf(10, shard, 3))).toEqual([
    { first: 1, last: 3 },
    { first: 4, last: 6 },
    { first: 7, last: 10 },
  ]);
});

test("the confidence interval is Wilson's", () => {
  expect(confidenceInterval(10, 100)).toEqual([expect.closeTo(0.0552, 4), expect.closeTo(0.1744, 4)]);
  expect(confidenceInterval(0, 100)).toEqual([0, expect.closeTo(0.037, 3)]);
});
