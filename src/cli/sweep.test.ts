import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { bundleFiles } from "../project/bundle";
import { exampleProject } from "../project/examples/examples";
import { distributionTag } from "../scenario/distribution/distributionTag";
import { withStochastics } from "../sim/testing";
import { newDocument } from "../xml/build";
import { writeXml } from "../xml/write";
import { writeFolder } from "./support/files";
import { ProgressBar } from "./sweep/progressBar";

// Worker threads need the built command.
const CLI = path.resolve("dist/node/cli.js");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lanecraft-sweep-"));
writeFolder(
  folder,
  bundleFiles(withStochastics(exampleProject("cutIn"), "s", [10, 30, 90]), { scenarioName: "Cut.xosc" }),
);
afterAll(() => fs.rmSync(folder, { recursive: true }));

const lanecraft = (...words: string[]) =>
  spawnSync(process.execPath, [CLI, ...words], { cwd: folder, encoding: "utf8" });
const read = (name: string) => fs.readFileSync(path.join(folder, name), "utf8");

function sweep(...words: string[]) {
  const result = lanecraft("sweep", ...words, "--out", "runs.csv");
  return { ...result, lines: result.status === 2 ? [] : read("runs.csv").trimEnd().split("\n") };
}

test("rows are the same for one job, two jobs and joined shards", () => {
  const grid = [
    "Cut.xosc",
    "--vary",
    "CutterSpeed=20:25:1",
    "--vary",
    "CutInGap=0.5,1",
    "--runs",
    "5",
    "--seed",
    "9",
  ];
  const { lines, status } = sweep(...grid, "--jobs", "1");
  expect([status, lines.length, lines[0]]).toEqual([
    0,
    61,
    "run,seed,CutterSpeed,CutInGap,Ego.s,collision,min_distance,min_ttc,min_headway,Cut in,error",
  ]);
  expect(sweep(...grid, "--jobs", "2").lines).toEqual(lines);
  expect(["1/2", "2/2"].flatMap((shard) => sweep(...grid, "--shard", shard).lines.slice(1))).toEqual(
    lines.slice(1),
  );

  const [, seed, speed, gap, , , , , , fired] = lines[8].split(",");
  const replay = lanecraft(
    "run",
    "Cut.xosc",
    "--seed",
    seed,
    "--set",
    `CutterSpeed=${speed}`,
    "--set",
    `CutInGap=${gap}`,
    "--events",
    "events.csv",
    "--explain",
  );
  expect(read("events.csv")).toContain(`\n${fired},event,Cut in\n`);
  expect([replay.status, replay.stdout]).toEqual([
    0,
    expect.stringContaining(`Cut in  Fired at ${fired} s, when the headway to Cutter`),
  ]);
});

test("--fail-if sets the exit status", () => {
  const statusAt = (speed: number) =>
    sweep("Cut.xosc", "--vary", `CutterSpeed=${speed}`, "--fail-if", "collision or min_ttc < 1.5").status;
  expect([statusAt(27), statusAt(22)]).toEqual([0, 1]);
});

test("a distribution file runs the scenario that it names", () => {
  const distribution = {
    axes: [],
    random: [{ kind: "uniform", name: "CutInGap", lower: 1, upper: 2 } as const],
    runs: 4,
    seed: 30,
  };
  fs.writeFileSync(
    path.join(folder, "Gaps.xosc"),
    writeXml(newDocument(distributionTag(distribution, "Cut.xosc", "2026-01-01T00:00:00"))),
  );
  expect(sweep("Gaps.xosc").lines.slice(1)).toEqual(
    [1, 2, 3, 4].map((run) => expect.stringMatching(`^${run},${29 + run},1\\.\\d+,`)),
  );
});

test.each([
  [["--vary", "Gap=1,2"], 'no parameter "Gap" is declared'],
  [["--vary", "CutInGap=2:1:0.5"], "never leads from 2 to 1"],
  [
    ["--vary", "CutInGap=0:1:1e-7", "--vary", "CutterSpeed=0:1:1e-7"],
    "this sweep has 100,000,020,000,001 runs",
  ],
  [["--fail-if", "crash"], '--fail-if is not valid: there is no "crash"'],
  [["--shard", "0/2"], "with I from 1 to N"],
])("%j is refused", (words, reason) => {
  expect(sweep("Cut.xosc", ...words)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
});

test("the progress bar is drawn on a terminal only", () => {
  const drawn = (isTTY: boolean) => {
    let text = "";
    new ProgressBar(2000, { isTTY, write: (more) => (text += more) }).show(1000);
    return text;
  };
  expect([drawn(true), drawn(false)]).toEqual([expect.stringMatching(/█{12}░{12} 1,000 of 2,000/), ""]);
});

test("neither sweep nor run writes its CSV over the scenario", () => {
  const before = read("Cut.xosc");
  expect(lanecraft("sweep", "Cut.xosc", "--runs", "1", "--out", "Cut.xosc").status).toBe(2);
  expect(lanecraft("run", "Cut.xosc", "--trace", "Cut.xosc").stderr).toContain("belongs to the scenario");
  expect(read("Cut.xosc")).toBe(before);
});
