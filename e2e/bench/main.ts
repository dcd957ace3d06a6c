import os from "node:os";
import path from "node:path";
import type { Bench, Figure } from "./harness";

// Usage: npm run bench [-- AREA…], where an area is the name of a file beside this one.
const modules = import.meta.glob<{ bench?: Bench }>(["./*.ts", "!./main.ts", "!./harness.ts"]);
const wanted = process.argv.slice(2);

function format({ name, value, unit, budget }: Figure): string {
  const verdict = budget === undefined ? "" : `${value <= budget ? "within" : "OVER"} ${budget} ${unit}`;
  return `  ${name.padEnd(66)}${String(Number(value.toPrecision(3))).padStart(8)} ${unit.padEnd(5)} ${verdict}`;
}

console.log(`${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, Node ${process.version}`);
for (const [file, load] of Object.entries(modules)) {
  const area = path.basename(file, ".ts");
  const bench = wanted.length === 0 || wanted.includes(area) ? (await load()).bench : undefined;
  if (!bench) continue;
  console.log(area);
  for await (const figure of bench()) console.log(format(figure));
}
