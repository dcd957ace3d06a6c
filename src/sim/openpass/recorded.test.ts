import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parseCsv } from "../../project/csv";
import { openProject } from "../../project/open";
import { happeningsOf } from "../analysis/csv";
import { sampleAt, stateAtSample, trackOf } from "../sampling";
import { runProject } from "../testing";

// Each folder, laid over `common`, was run in openPASS 0.8. Its trace keeps every fifth step.
const RECORDED = path.join(import.meta.dirname, "recorded");

function filesOf(folder: string) {
  const inside = path.join(RECORDED, folder);
  return readdirSync(inside).map((name) => [name, readFileSync(path.join(inside, name))] as const);
}

test.each(readdirSync(RECORDED).filter((name) => name !== "common"))("%s runs as in openPASS", (name) => {
  const files = new Map([...filesOf("common"), ...filesOf(name)]);
  const rows = (file: string) =>
    parseCsv(String(files.get(file)), file)
      .slice(1)
      .map(({ cells }) => cells);
  const run = runProject(openProject(files, "Scenario.xosc"), { motion: "driver" });

  expect(happeningsOf(run)).toEqual(
    rows("events.csv").map(([time, kind, name]) => ({ time: Number(time), kind, name })),
  );
  const trace = rows("trace.csv");
  for (const [time, entity, x, y, heading, speed] of trace) {
    const close = (text: string) => expect.closeTo(Number(text), 2);
    const state = stateAtSample(trackOf(run, entity)!, sampleAt(run, Number(time)));
    expect(state, `${entity} at ${time} s`).toEqual({
      x: close(x),
      y: close(y),
      heading: close(heading),
      speed: close(speed),
    });
  }
  const present = run.tracks.flatMap(({ x }) =>
    [...x].filter((value, sample) => sample % 5 === 0 && !Number.isNaN(value)),
  );
  expect(present).toHaveLength(trace.length);
});
