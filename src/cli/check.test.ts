import { Command } from "commander";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { faultless } from "../checks/testing";
import { define } from "./check";

const folder = mkdtempSync(path.join(tmpdir(), "lanecraft-check-"));
const texts = faultless({ target: "openpass", version: "1.0" });
const linear = texts["Scenario.xosc"].replace('"sinusoidal"', '"linear"');
const files = { ...texts, "Linear.xosc": linear, "Cut.xosc": linear.slice(0, 500) };
for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);

afterEach(() => vi.restoreAllMocks());
afterAll(() => rmSync(folder, { recursive: true }));

function check(...words: string[]) {
  const [out, said] = [vi.spyOn(console, "log"), vi.spyOn(console, "error")].map((spy) =>
    spy.mockImplementation(() => undefined),
  );
  const command = new Command();
  define(command);
  command.parse(
    words.map((word) => (word.endsWith(".xosc") ? path.join(folder, word) : word)),
    { from: "user" },
  );
  const status = process.exitCode ?? 0;
  process.exitCode = undefined;
  return { status, out: out.mock.calls.join("\n"), said: said.mock.calls.join("\n") };
}

test("a sound scenario and its catalog pass", () => {
  expect(check("Scenario.xosc", "VehicleModelsCatalog.xosc")).toMatchObject({
    status: 0,
    out: "No problems in 2 files.",
  });
});

test("an error gives status 1, and points at its attribute", () => {
  const { status, out } = check("Linear.xosc", "--json");
  const { line, column, ...rest } = JSON.parse(out).find(({ severity }) => severity === "error");
  expect(status).toBe(1);
  expect(rest).toEqual({
    file: path.join(folder, "Linear.xosc"),
    severity: "error",
    code: "value-unsupported",
    message: expect.stringContaining("sinusoidal"),
  });
  expect(linear.split("\n")[line - 1].slice(column - 1)).toMatch(/^dynamicsShape="linear"/);
});

test("a file that cannot be read gives status 2, and the others are still checked", () => {
  const { status, out, said } = check("Cut.xosc", "Linear.xosc");
  expect(status).toBe(2);
  expect(said).toMatch(/Cut\.xosc:\d+:\d+: error: .*cut off/);
  expect(out).toContain("[value-unsupported]");
});
