import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import * as lanecraft from "./api";
import { SCENARIO, textsOfExample } from "./project/testing";

const files = textsOfExample("cutIn");
let folder;
const at = (...names) => path.join(folder, ...names);
const cutInTime = (project) => lanecraft.simulate(project).events[0].times[0];

beforeEach(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "lanecraft-"));
  lanecraft.exportExample("cutIn", folder);
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test("open, edit, simulate and save", () => {
  const project = lanecraft.open(at(SCENARIO));
  const later = lanecraft.setParameters(project, { CutInGap: 0.8 });
  // The gap shrinks by 0.1 s of headway each second.
  expect(cutInTime(later) - cutInTime(project)).toBeCloseTo(4, 0);

  expect(lanecraft.save(project)).toEqual([]);
  expect(lanecraft.save(later, at("Later.xosc"))).toEqual([at("Later.xosc")]);
  expect(fs.readFileSync(at("Later.xosc"), "utf8")).toBe(
    files[SCENARIO].replace('value="1.2"', 'value="0.8"'),
  );
});

test("an edit that touches two files saves both, and an export opens on its own", () => {
  const project = lanecraft.addEntity(lanecraft.open(at(SCENARIO)), "bus", { road: "1", lane: -3, s: 20 });
  expect(lanecraft.save(project).map((file) => path.basename(file))).toEqual([
    SCENARIO,
    "ProfilesCatalog.xml",
  ]);
  lanecraft.exportFolder(project, at("out"));
  const reopened = lanecraft.open(at("out", SCENARIO));
  expect(lanecraft.read(reopened).entities.at(-1)).toMatchObject({ name: "Bus", model: { name: "bus" } });
});

test("a problem has its place and its fix", () => {
  const project = lanecraft.open(at(SCENARIO));
  expect(lanecraft.check(project)).toEqual([]);
  const [schemaVersion] = lanecraft.read(project).parameters;
  const broken = lanecraft.setAttributes(project, schemaVersion.node, { value: "0.3.0" });
  const [problem] = lanecraft.check(broken);
  expect(problem).toMatchObject({ severity: "error", file: at(SCENARIO), line: 5 });
  expect(lanecraft.check(problem.fixes[0].apply(broken))).toEqual([]);
});

test("bad input is refused with its cause", () => {
  const project = lanecraft.open(at(SCENARIO));
  expect(() => lanecraft.open(at("Bend.xodr"))).toThrow(lanecraft.InputError);
  expect(() => lanecraft.setParameters(project, { CutInGap: NaN })).toThrow("not a number");
  expect(() => lanecraft.setAttributes(project, lanecraft.read(project).node, { "a b": 1 })).toThrow(
    "attribute's name",
  );
  fs.rmSync(at("Bend.xodr"));
  expect(() => lanecraft.simulate(lanecraft.open(at(SCENARIO)))).toThrow(
    /Scenario.xosc:21:\d+: "Bend.xodr" is missing/,
  );
});

test("a wrong call names the argument", () => {
  const project = lanecraft.open(at(SCENARIO));
  const place = { road: "1", lane: -1, s: 20 };
  expect(() => lanecraft.exportExample("constructor", folder)).toThrow('no example "constructor"');
  expect(() => lanecraft.addEntity(project, "boat", place)).toThrow("Choose one of car, truck");
  expect(() => lanecraft.addEntity(project, "car", { ...place, s: NaN })).toThrow('"s" must be a number');
  expect(() => lanecraft.addEntity(project, "car", { road: "1", s: 20 })).toThrow('"lane" must be a number');
  expect(() => lanecraft.check(project, "esmini")).toThrow('no target "esmini"');
  expect(() => lanecraft.simulate(project, { motion: "fast" })).toThrow('no motion "fast"');
  expect(() => lanecraft.simulate(project, { until: "5" })).toThrow('"until" must be a number');
});
