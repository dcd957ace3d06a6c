import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { resolveProject } from "../../project/resolve";
import { encoded, ROAD, scenarioUsing, VEHICLES } from "../../project/testing";
import { openAtomically, readBytes, writeAtomically, writeFolder } from "./files";
import { loadProject, loadScenario } from "./load";

let folder;
const at = (name) => path.join(folder, name);
beforeEach(() => void (folder = fs.mkdtempSync(path.join(os.tmpdir(), "lanecraft-"))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

test("the old file stays whole until the new one is complete", () => {
  writeAtomically(at("a.csv"), "old");
  const pending = openAtomically(at("a.csv"));
  pending.write("half");
  expect(fs.readFileSync(at("a.csv"), "utf8")).toBe("old");
  pending.discard();
  expect(fs.readdirSync(folder)).toEqual(["a.csv"]);
});

test.skipIf(process.platform === "win32")("saving goes through a link, and keeps the file's mode", () => {
  fs.writeFileSync(at("real"), "old");
  fs.chmodSync(at("real"), 0o660);
  fs.symlinkSync(at("real"), at("link"));
  writeAtomically(at("link"), "new");
  expect([fs.readFileSync(at("real"), "utf8"), fs.statSync(at("real")).mode & 0o777]).toEqual(["new", 0o660]);
});

test("failures name the file and the cause", () => {
  expect(() => readBytes(at("gone.xosc"))).toThrow("gone.xosc: it cannot be read: there is no such file");
  expect(() => writeAtomically(folder, "x")).toThrow("this is a folder");
  expect(() => writeFolder(at("out"), encoded({ a: "x", "../b": "x" }))).toThrow("outside");
  expect(fs.readdirSync(folder)).toEqual([]);
});

test("paths start at the scenario, not at the working directory", () => {
  const scenario = scenarioUsing({ road: "D:\\maps\\Road.xodr", catalogs: "..\\CATALOGS" });
  writeFolder(
    folder,
    encoded({ "my tests/a.XOSC": scenario, "my tests/road.xodr": ROAD, "catalogs/Vehicles.xosc": VEHICLES }),
  );
  const { missing, scenario: read } = resolveProject(loadProject(at("my tests/a.XOSC")));
  expect([missing, read.entities[0].model.name]).toEqual([[], "van"]);
  expect(() => loadScenario(at("my tests/a.XOSC"), new Map([["Gap", "1"]]))).toThrow('no parameter "Gap"');
});
