import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { exportExample } from "../../api";
import { loadProject } from "./load";
import { guardOutputs } from "./outputs";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lanecraft-outputs-"));
const at = (name) => path.join(folder, name);
exportExample("cutIn", folder);
fs.symlinkSync(at("Scenario.xosc"), at("link.csv"));
const project = loadProject(at("Scenario.xosc"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

test.each(["Scenario.xosc", "Bend.xodr", "ProfilesCatalog.xml", "link.csv"])(
  "a CSV never replaces %s",
  (name) => {
    expect(() => guardOutputs(project, { trace: at(name) })).toThrow("Choose another file for --trace");
  },
);

test("two outputs may share a device, but not a file", () => {
  expect(() => guardOutputs(project, { trace: at("a.csv"), events: at("a.csv") })).toThrow("both name");
  expect(() => guardOutputs(project, { trace: at("a.csv"), events: at("b.csv") })).not.toThrow();
  expect(() => guardOutputs(project, { trace: os.devNull, events: os.devNull })).not.toThrow();
});
