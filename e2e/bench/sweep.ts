import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { writeFolder } from "../../src/cli/support/files";
import { bundleFiles } from "../../src/project/bundle";
import { cutIn } from "../../src/project/examples/cutIn";
import { EXAMPLE_DATE } from "../../src/project/examples/example";
import bend from "../../src/project/examples/Bend.xodr?raw";
import { projectFromPlan } from "../../src/project/plan";
import { newDocument } from "../../src/xml/build";
import { type Bench, CLI, medianMilliseconds } from "./harness";

/** Makes the process print its peak memory, in kB, as it ends. */
const REPORT_MEMORY =
  'data:text/javascript,import { isMainThread } from "node:worker_threads";' +
  'if (isMainThread) process.on("exit", () => console.log(process.resourceUsage().maxRSS))';

export const bench: Bench = function* () {
  const folder = mkdtempSync(path.join(tmpdir(), "lanecraft-sweep-"));
  const road = { path: "Bend.xodr", bytes: new TextEncoder().encode(bend) };
  const project = projectFromPlan(
    { ...cutIn(), name: "Cut-in", date: EXAMPLE_DATE, road, endTime: 20 },
    newDocument,
  );
  writeFolder(folder, bundleFiles(project, { scenarioName: "Scenario.xosc" }));

  /** Every run has values of its own, so each reads the scenario anew. Returns the peak memory in MB. */
  const sweep = (runs: number, motion: string): number => {
    const grid = ["--vary", `CutInGap=${20 / runs}:2:${20 / runs}`, "--vary", "CutterSpeed=16:25:1"];
    const words = [
      "--import",
      REPORT_MEMORY,
      CLI,
      "sweep",
      "Scenario.xosc",
      ...grid,
      "--motion",
      motion,
      "--out",
      "runs.csv",
    ];
    const output = execFileSync(process.execPath, words, { cwd: folder, encoding: "utf8", stdio: "pipe" });
    return Number(output.trim().split("\n").at(-1)) / 1024;
  };

  try {
    for (const motion of ["scripted", "driver"]) {
      const value = medianMilliseconds(() => sweep(1000, motion), 7, 0) / 1000;
      yield {
        name: `Sweep of 1,000 runs, three cars for 20 s, ${motion}, whole process`,
        value,
        unit: "s",
        budget: 2,
      };
    }
    const few = sweep(1000, "scripted");
    yield { name: "Peak memory of 1,000 runs", value: few, unit: "MB" };
    const many = sweep(100_000, "scripted");
    yield { name: "Peak memory of 100,000 runs", value: many, unit: "MB", budget: Math.round(1.2 * few) };
  } finally {
    rmSync(folder, { recursive: true });
  }
};
