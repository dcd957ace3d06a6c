// Holds `lanecraft convert` to its two promises, on the built command line.
// Run it from the project's root: node e2e/conversion.mjs <folder with corpus/alks and corpus/schemas>
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import console from "node:console";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import process from "node:process";
import { promisify } from "node:util";
import { runnerImport } from "vite";
import { exportExample } from "../dist/api/api.js";

const SCHEMAS = { "1.0": "v1.0", 1.1: "v1.1.1", 1.2: "v1.2", 1.3: "v1.3" };
/** In metres. */
const BAKE_TOLERANCE = 0.1;

const [shared] = process.argv.slice(2);
assert(shared, "Usage: node e2e/conversion.mjs SHARED");
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "lanecraft-conversion-"));
const execute = promisify(execFile);
const lanecraft = (...words) => execute(process.execPath, ["dist/node/cli.js", ...words]);
const scenariosIn = (folder) =>
  fs.readdirSync(folder).flatMap((name) => (name.endsWith(".xosc") ? path.join(folder, name) : []));

function readCsv(file) {
  const [head, ...rows] = fs
    .readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(head.map((name, index) => [name, row[index]])));
}

async function runOf(file, folder, ...options) {
  const [trace, events] = ["trace.csv", "events.csv"].map((name) => path.join(folder, name));
  await lanecraft("run", file, ...options, "--trace", trace, "--events", events);
  return { trace: readCsv(trace), events: readCsv(events) };
}

/** Baked for openPASS, it passes `check`, and openPASS's own motion follows the original until it collides. */
async function checkBaking(file, folder) {
  const baked = path.join(folder, "Scenario.xosc");
  await lanecraft("convert", file, "--to", "openpass", "--bake", "--out", folder);
  await lanecraft("check", baked, "--target", "openpass");
  const original = await runOf(file, folder);
  const driven = await runOf(baked, folder, "--motion", "driver");

  const collision = original.events.find(({ kind }) => kind === "collision");
  const keyOf = ({ entity, time }) => `${entity} at ${Number(time)} s`;
  const rows = new Map(driven.trace.map((row) => [keyOf(row), row]));
  const isCompared = ({ time }) =>
    Math.round(time * 1000) % 100 === 0 && Number(time) <= Number(collision?.time ?? Infinity);
  const wanted = original.trace.filter(isCompared);
  assert(wanted.length > 0, "the original has no trace");
  for (const row of wanted) {
    const found = rows.get(keyOf(row));
    assert(found, `${keyOf(row)} is missing`);
    const apart = Math.hypot(found.x - row.x, found.y - row.y);
    assert(apart <= BAKE_TOLERANCE, `${keyOf(row)} is ${apart.toFixed(2)} m off`);
  }
}

async function checkSchema(example, version, folder) {
  const [source, converted] = [path.join(folder, "source"), path.join(folder, "converted")];
  exportExample(example, source);
  await lanecraft("convert", path.join(source, "Scenario.xosc"), "--to", version, "--out", converted);
  const schema = path.join(shared, "corpus/schemas", `OpenSCENARIO${SCHEMAS[version]}.xsd`);
  await execute("xmllint", ["--noout", "--schema", schema, ...scenariosIn(converted)]);
}

const { EXAMPLE_IDS } = (await runnerImport("./src/project/examples/titles.ts")).module;
const alks = scenariosIn(path.join(shared, "corpus/alks/concrete_scenarios"));
assert(alks.length > 0, "there are no ALKS scenarios");
const queue = [
  ...alks.map((file) => [`${path.basename(file)} baked`, (folder) => checkBaking(file, folder)]),
  ...EXAMPLE_IDS.flatMap((example) =>
    Object.keys(SCHEMAS).map((version) => [
      `${example} as ${version}`,
      (folder) => checkSchema(example, version, folder),
    ]),
  ),
];
const total = queue.length;
let failed = 0;

async function work() {
  for (let next = queue.shift(); next; next = queue.shift()) {
    const [name, check] = next;
    await check(fs.mkdtempSync(path.join(scratch, "case-"))).catch((error) => {
      failed++;
      console.log(`${name}: ${error.message}${error.stdout ?? ""}`);
    });
  }
}

await Promise.all(Array.from({ length: os.availableParallelism() }, work));
fs.rmSync(scratch, { recursive: true });
console.log(`conversion: ${total - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
