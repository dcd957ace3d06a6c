import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { prepareRoad } from "../../src/editor/road/loadRoad";
import type { RoadNetwork } from "../../src/road/network";

// Run as a program, this file prints how long the map named as its argument takes to load.
const PROGRAM = fileURLToPath(import.meta.url);

/** All that the editor does to a map before it paints it. */
export function prepare(bytes: Uint8Array): RoadNetwork {
  const work = prepareRoad({ path: "Town05.xodr", bytes });
  for (;;) {
    const slice = work.next();
    if (slice.done) return slice.value;
  }
}

/** In a process of its own, where no code is warm and no other bench has filled the heap. */
export function firstLoadMilliseconds(file: string): number {
  return Number.parseFloat(execFileSync(process.execPath, [PROGRAM, file], { encoding: "utf8" }));
}

const [, program, map] = process.argv;
if (program === PROGRAM && map) {
  const bytes = readFileSync(map);
  const start = performance.now();
  prepare(bytes);
  process.stdout.write(String(performance.now() - start));
}
