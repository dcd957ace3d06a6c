// Installs the package as a user would, from `npm pack` and from a git URL, and tries all that it offers.
// Run it from the project's root: node e2e/install.mjs. The git URL gives what is committed.
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import console from "node:console";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import process from "node:process";
import { pathToFileURL, URL } from "node:url";

const checkout = process.cwd();
const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "lanecraft-install-"));

const run = (cwd, command, ...words) =>
  execFileSync(command, words, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

const SCRIPT = `
  import { check, open, read, save, setParameters, simulate, type Run } from "lanecraft";
  const project = setParameters(open("Scenario.xosc"), { CutInGap: 1 });
  const run: Run = simulate(project);
  // @ts-expect-error The types must be real ones.
  const wrong: number = read(project).entities[0]?.name;
  console.log(wrong, check(project).length, run.events[0]?.times.length, save(project).length);
`;

function tryCommands(folder, bin) {
  const lanecraft = (words, input) => {
    const result = spawnSync(bin, words.split(" "), { cwd: folder, input, encoding: "utf8" });
    assert.equal(result.status, 0, `lanecraft ${words}\n${result.stdout}${result.stderr}`);
    return result.stdout;
  };
  const text = (file) => fs.readFileSync(path.join(folder, file), "utf8");

  for (const command of ["", "run ", "check ", "set ", "convert ", "sweep ", "locate "]) {
    assert.match(lanecraft(`${command}--help`), new RegExp(`^Usage: lanecraft ${command}`));
    assert.equal(lanecraft(`${command}--version`).trim(), version);
  }
  lanecraft("set Scenario.xosc CutInGap=0.9 --out Closer.xosc");
  assert.equal(text("Closer.xosc"), text("Scenario.xosc").replace('value="1.2"', 'value="0.9"'));
  lanecraft("run Closer.xosc --events events.csv");
  assert.match(text("events.csv"), /event,Cut in/);
  assert.deepEqual(JSON.parse(lanecraft("check Scenario.xosc --json")), []);
  assert.match(lanecraft("locate Bend.xodr", "road,lane,s\n1,-1,10\n"), /^x,y,heading\n10(\.0*)?,-1\.875/);
  lanecraft("convert Scenario.xosc --to 1.2 --out standard");
  assert.match(text("standard/Scenario.xosc"), /revMinor="2"/);
  lanecraft("sweep Scenario.xosc --vary CutInGap=0.5:1.2:0.1 --jobs 2 --out sweep.csv");
  assert.equal(text("sweep.csv").trim().split("\n").length, 9);
  for (const wrong of [
    "run Missing.xosc",
    "run Bend.xodr",
    "run",
    "rum",
    "set Scenario.xosc Gap=1 --out x",
  ]) {
    assert.equal(spawnSync(bin, wrong.split(" "), { cwd: folder }).status, 2, wrong);
  }
}

function tryApi(folder) {
  fs.writeFileSync(path.join(folder, "script.mts"), SCRIPT);
  const tsc = path.join(checkout, "node_modules/typescript/bin/tsc");
  run(folder, process.execPath, tsc, "--strict", "--module", "nodenext", "--target", "es2023", "script.mts");
  assert.equal(
    run(folder, process.execPath, "script.mjs")
      .replace(/\p{Cc}\[\d+m/gu, "")
      .trim(),
    "Ego 0 1 1",
  );
}

async function tryServing(folder, bin) {
  const server = spawn(bin, ["--port", "0"], { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [said] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    const [address] =
      /http:\/\/127\.0\.0\.1:\d+\//.exec(said) ?? assert.fail(`It printed no address: ${said}`);
    const get = (file) => globalThis.fetch(new URL(file, address));
    const page = await (await get("")).text();
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(page);
    assert.match((await get(script)).headers.get("content-type"), /javascript/);
    assert.equal((await get("Scenario.xosc")).status, 404);
  } finally {
    server.kill();
  }
}

async function tryInstalling(name, source) {
  const folder = path.join(scratch, name);
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", "--no-fund", source);
  run(
    folder,
    process.execPath,
    "--eval",
    'import("lanecraft").then((api) => api.exportExample("cutIn", "."))',
  );
  const bin = path.join(folder, "node_modules/.bin/lanecraft");
  tryCommands(folder, bin);
  tryApi(folder);
  await tryServing(folder, bin);
  console.log(`Installed from ${name}: the editor, every command and the API work.`);
}

try {
  run(checkout, "npm", "pack", "--silent", "--pack-destination", scratch);
  await tryInstalling("npm pack", path.join(scratch, `lanecraft-${version}.tgz`));
  const commit = run(checkout, "git", "rev-parse", "HEAD").trim();
  await tryInstalling("a git URL", `git+${pathToFileURL(checkout)}#${commit}`);
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
