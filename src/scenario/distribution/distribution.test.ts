import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { newDocument } from "../../xml/build";
import { parseXml } from "../../xml/parse";
import { printXml } from "../../xml/write";
import type { Distribution, RandomParameter } from "./distribution";
import { distributionTag } from "./distributionTag";
import { countRuns, variationOf } from "./expand";
import { readDistribution } from "./readDistribution";

const grid: Distribution = {
  axes: [
    { kind: "range", name: "Gap", lower: 0.1, upper: 0.3, step: 0.1 },
    { kind: "list", name: "Lane", values: ["-1", "-2"] },
    {
      kind: "sets",
      sets: [
        [
          ["Model", "car"],
          ["Width", "1.8"],
        ],
        [["Model", "bus"]],
      ],
    },
  ],
  random: [],
  runs: 1,
};

// Each with its mean and variance.
const FORMS: [RandomParameter, number, number][] = [
  [{ kind: "uniform", name: "A", lower: 2, upper: 8 }, 5, 3],
  [{ kind: "normal", name: "B", mean: 10, variance: 4 }, 10, 4],
  [
    { kind: "normal", name: "C", mean: 0, variance: 1, bounds: { lower: 0, upper: 50 } },
    Math.sqrt(2 / Math.PI),
    1 - 2 / Math.PI,
  ],
  [{ kind: "logNormal", name: "D", mean: 5, variance: 2 }, 5, 2],
  [{ kind: "poisson", name: "E", mean: 3 }, 3, 3],
  [
    {
      kind: "histogram",
      name: "F",
      bins: [
        { value: { lower: 0, upper: 1 }, probability: 3 },
        { value: { lower: 1, upper: 2 }, probability: 1 },
      ],
    },
    0.75,
    3 / 16 + 1 / 12,
  ],
  [
    {
      kind: "weighted",
      name: "G",
      choices: [
        { value: "0", probability: 1 },
        { value: "1", probability: 4 },
      ],
    },
    0.8,
    0.16,
  ],
];
const stochastic: Distribution = { axes: [], random: FORMS.map(([form]) => form), runs: 30_000, seed: 5 };

const rewritten = (distribution: Distribution) =>
  readDistribution(
    newDocument(distributionTag(distribution, "Cut-in.xosc", "2026-01-01T00:00:00")),
    "v.xosc",
  );
const allOf = (distribution: Distribution) =>
  Array.from(
    { length: countRuns(distribution) },
    (_, index) => variationOf(distribution, index + 1).assignments,
  );

const SCHEMAS = "../shared/corpus/schemas/OpenSCENARIOv";
const hasSchemas = existsSync(`${SCHEMAS}1.0.xsd`) && spawnSync("xmllint", ["--version"]).status === 0;

test
  .skipIf(!hasSchemas)
  .each([
    ["a grid", grid],
    ["a grid with draws", { ...grid, random: [FORMS[0][0]], runs: 2 }],
    ...FORMS.map(([form]) => [form.kind, { ...stochastic, random: [form] }]),
  ])("an exported distribution is valid against the XSD that it names: %s", (_, distribution) => {
  const input = printXml(newDocument(distributionTag(distribution, "Cut-in.xosc", "2026-01-01T00:00:00")));
  const version = `1.${/revMinor="(\d)"/.exec(input)[1]}`.replace("1.1", "1.1.1");
  const words = ["--noout", "--schema", `${SCHEMAS}${version}.xsd`, "-"];
  expect(spawnSync("xmllint", words, { input, encoding: "utf8" }).stderr.trim()).toBe("- validates");
});

test("a grid holds each combination once, its last value too, without rounding noise", () => {
  const runs = allOf(grid).map((assignments) => assignments.map(([, value]) => value).join(" "));
  expect(new Set(runs).size).toBe(12);
  expect([runs[0], runs[1], runs[2], runs[11]]).toEqual([
    "0.1 -1 car 1.8",
    "0.1 -1 bus",
    "0.1 -2 car 1.8",
    "0.3 -2 bus",
  ]);
});

test("a run of an enormous grid is found without listing the others", () => {
  const axes = ["A", "B", "C"].map(
    (name) => ({ kind: "range", name, lower: 0, upper: 9999, step: 1 }) as const,
  );
  const huge = { axes, random: [], runs: 1, seed: 10 };
  expect(countRuns(huge)).toBe(1e12);
  expect(variationOf(huge, 1234_5678_9013)).toEqual({
    assignments: [
      ["A", "1234"],
      ["B", "5678"],
      ["C", "9012"],
    ],
    seed: 1234_5678_9022,
  });
});

test.each(FORMS)("%j has the right mean and variance", (form, mean, variance) => {
  const values = allOf({ ...stochastic, random: [form] }).map(([[, value]]) => Number(value));
  const average = (numbers: number[]) => numbers.reduce((sum, value) => sum + value) / numbers.length;
  expect(Math.abs(average(values) - mean)).toBeLessThan(4 * Math.sqrt(variance / values.length));
  expect(average(values.map((value) => (value - mean) ** 2)) / variance).toBeCloseTo(1, 1);
});

test("what is written reads back the same, and a grid with draws keeps its runs", () => {
  expect([rewritten(grid), rewritten(stochastic)]).toEqual([grid, stochastic]);
  const mixed = { ...stochastic, axes: grid.axes, runs: 2 };
  expect(allOf(rewritten(mixed))).toEqual(allOf(mixed));
});

test.each([
  [
    '<DistributionRange stepWidth="0"><Range lowerLimit="1" upperLimit="2"/></DistributionRange>',
    "stepWidth must be above 0",
  ],
  [
    '<DistributionRange stepWidth="0,5"><Range lowerLimit="1" upperLimit="2"/></DistributionRange>',
    "stepWidth has a decimal comma",
  ],
  [
    '<DistributionRange stepWidth="1"><Range lowerLimit="3" upperLimit="2"/></DistributionRange>',
    "lowerLimit 3 lies above",
  ],
  ["<DistributionSet/>", "<DistributionSet> needs a <Element>"],
  ['<UserDefinedDistribution type="mine"/>', "<UserDefinedDistribution> cannot be run"],
])("%s is refused with its line", (form, reason) => {
  const text = `<OpenSCENARIO><ParameterValueDistribution><Deterministic><DeterministicSingleParameterDistribution parameterName="A">
    ${form}</DeterministicSingleParameterDistribution></Deterministic></ParameterValueDistribution></OpenSCENARIO>`;
  expect(() => readDistribution(parseXml(text, "v.xosc"), "v.xosc")).toThrow(
    new RegExp(`^v.xosc:2:\\d+: ${reason}`),
  );
});
