import { readFileSync } from "node:fs";
import type { Vector } from "../../src/geometry/vector";
import { lanePose } from "../../src/road/lanes";
import { locate } from "../../src/road/locate";
import type { RoadNetwork } from "../../src/road/network";
import { type Bench, type Figure, medianMilliseconds, percentile, sharedFile } from "./harness";
import { firstLoadMilliseconds, prepare } from "./roadLoad";

const FRESH_PROCESSES = 7;
const COPIES = 10;
const COPY_SPACING = 1000;
const POINTS = 20_000;

export const bench: Bench = async function* () {
  const file = sharedFile("corpus/carla/Town05.xodr");
  if (!file) return;
  const town = readFileSync(file);
  const firstTimes = Array.from({ length: FRESH_PROCESSES }, () => firstLoadMilliseconds(file));
  yield {
    name: "Town05 read, indexed and outlined, first time in the process",
    value: percentile(firstTimes, 0.5),
    unit: "ms",
    budget: 300,
  };
  yield* growth(town);
  yield* locating(prepare(town));
};

function* growth(town: Buffer): Iterable<Figure> {
  const large = Buffer.from(tiled(town.toString()));
  const [time, largeTime] = [
    medianMilliseconds(() => prepare(town), 5, 1),
    medianMilliseconds(() => prepare(large), 3, 0),
  ];
  const [memory, largeMemory] = [heldMegabytes(town), heldMegabytes(large)];
  yield { name: "Town05 read, indexed and outlined, warm", value: time, unit: "ms" };
  yield { name: "Town05 in memory", value: memory, unit: "MB" };
  yield {
    name: `${COPIES} × Town05: time, against one`,
    value: largeTime / time,
    unit: "×",
    budget: 1.25 * COPIES,
  };
  yield {
    name: `${COPIES} × Town05: memory, against one`,
    value: largeMemory / memory,
    unit: "×",
    budget: 1.25 * COPIES,
  };
}

/** Copies of the map side by side, each with ids of its own. */
function tiled(map: string): string {
  const [start, end] = [map.indexOf("<road "), map.lastIndexOf("</OpenDRIVE>")];
  const copies = Array.from({ length: COPIES }, (_, copy) =>
    map
      .slice(start, end)
      .replace(
        /(<(?:road|junction) [^>]*?\bid| junction|elementId|incomingRoad|connectingRoad)="(?!-1")/g,
        `$1="${copy}-`,
      )
      .replace(/(<road [^>]*? junction)="(?!-1"|\d+-)/g, `$1="${copy}-`)
      .replace(/ x="([^"]+)"/g, (_, x: string) => ` x="${Number(x) + copy * COPY_SPACING}"`),
  );
  return map.slice(0, start) + copies.join("") + map.slice(end);
}

function heldMegabytes(bytes: Uint8Array): number {
  const used = (): number => {
    globalThis.gc?.();
    const { heapUsed, external } = process.memoryUsage();
    return (heapUsed + external) / 2 ** 20;
  };
  const held = [prepare(bytes)];
  const withMap = used();
  held.pop();
  return withMap - used();
}

function* locating(network: RoadNetwork): Iterable<Figure> {
  const lanes = [...network.roads.values()].flatMap((road) =>
    road.sections.flatMap((section) => section.lanes),
  );
  // Most lanes lie in junctions, where they overlap most, so this is a hard sample.
  const onLanes = Array.from({ length: POINTS }, (_, index) => lanes[index % lanes.length] ?? [])
    .flat()
    .map((lane, index) =>
      lanePose(lane, lane.section.s + (lane.section.end - lane.section.s) * spread(index, 2)),
    );
  const anywhere = Array.from({ length: POINTS }, (_, index) => ({
    x: 600 * spread(index, 2) - 350,
    y: 500 * spread(index, 3) - 250,
  }));
  const microseconds = (points: readonly Vector[]): number =>
    (1000 * medianMilliseconds(() => points.forEach((point) => locate(network, point)), 5, 1)) /
    points.length;
  yield { name: "One locate on Town05, on a lane", value: microseconds(onLanes), unit: "µs", budget: 20 };
  yield {
    name: "One locate on Town05, anywhere in the town",
    value: microseconds(anywhere),
    unit: "µs",
    budget: 20,
  };
}

/** Fractions that fill [0, 1) evenly. */
function spread(index: number, prime: number): number {
  return (index * Math.sqrt(prime)) % 1;
}
