import type { Run } from "../run";
import { Party } from "./encounter";
import { Minima, type Minimum } from "./minima";
import { type Floors, floorsBetween, highestRelativeSpeed, Passage } from "./passage";

/** The most critical moments of a run. Each is absent where no pair of entities ever had such a measure. */
export interface Summary {
  /** Between boxes, in any direction. */
  readonly distance?: Minimum;
  readonly timeToCollision?: Minimum;
  readonly headway?: Minimum;
}

type Pair = readonly [Party, Party];

/** Most pairs can be ruled out for this many samples at once. The window grows while all of them can. */
const SHORTEST_WINDOW = 32;
const LONGEST_WINDOW = 128;

export function summarize(run: Run): Summary {
  const minima = new Minima();
  const parties = run.tracks.map((track) => new Party(track));
  const axis = spreadOf(run, "x") >= spreadOf(run, "y") ? "x" : "y";
  for (let first = 0, size = SHORTEST_WINDOW; first < run.sampleCount;) {
    const last = Math.min(first + size, run.sampleCount) - 1;
    const passages = parties
      .map((party) => Passage.of(party, first, last))
      .filter((found) => found !== undefined);
    const pairs = closePairs(minima, passages, axis, first);
    compareThrough(minima, pairs, first + 1, last);
    size = pairs.length > 0 ? SHORTEST_WINDOW : Math.min(LONGEST_WINDOW, 2 * size);
    first = last + 1;
  }
  return {
    distance: minima.distance.toMinimum(run.step),
    timeToCollision: minima.timeToCollision.toMinimum(run.step),
    headway: minima.headway.toMinimum(run.step),
  };
}

/**
 * The pairs that may lower a minimum, by sweep and prune along `axis`. Each is compared at the first sample
 * as it is found, which narrows the search for the rest.
 */
function closePairs(minima: Minima, passages: readonly Passage[], axis: "x" | "y", first: number): Pair[] {
  // Seen from a frame that moves with the traffic, each entity covers little ground.
  const flow = passages.reduce((sum, passage) => sum + travelAlong(passage, axis), 0) / passages.length;
  const queue = passages.map((passage) => extentOf(passage, axis, flow)).sort((a, b) => a.low - b.low);
  let fastest = 0;
  let deviation = 0;
  for (const passage of passages) {
    fastest = Math.max(fastest, passage.fastest);
    deviation = Math.max(deviation, highestRelativeSpeed(passages[0] ?? passage, passage));
  }
  const found: { pair: Pair; floors: Floors }[] = [];
  for (const [index, { passage, high }] of queue.entries()) {
    for (let next = index + 1; next < queue.length; next++) {
      const other = queue[next];
      if (!other || other.low - high >= minima.reach(fastest, 2 * deviation)) break;
      const floors = floorsBetween(passage, other.passage);
      if (!minima.mayFallTo(floors)) continue;
      const pair: Pair = [passage.party, other.passage.party];
      compareThrough(minima, [pair], first, first);
      found.push({ pair, floors });
    }
  }
  return found.filter(({ floors }) => minima.mayFallTo(floors)).map(({ pair }) => pair);
}

function travelAlong({ travelX, travelY }: Passage, axis: "x" | "y"): number {
  return axis === "x" ? travelX : travelY;
}

function extentOf(
  passage: Passage,
  axis: "x" | "y",
  flow: number,
): { passage: Passage; low: number; high: number } {
  const travel = travelAlong(passage, axis) - flow;
  const margin = passage.wander + passage.party.radius;
  const start = passage[axis];
  // Whole metres keep rounding noise from reordering cars abreast, which decides who is named in a tie.
  return {
    passage,
    low: Math.floor(start + Math.min(0, travel) - margin),
    high: start + Math.max(0, travel) + margin,
  };
}

function compareThrough(minima: Minima, pairs: readonly Pair[], first: number, last: number): void {
  for (let sample = first; sample <= last; sample++)
    for (const pair of pairs)
      if (pair[0].moveTo(sample) && pair[1].moveTo(sample)) minima.compare(pair[0], pair[1]);
}

function spreadOf({ tracks }: Run, axis: "x" | "y"): number {
  const starts = tracks.map((track) => track[axis][0] ?? NaN).filter(Number.isFinite);
  return Math.max(...starts) - Math.min(...starts);
}
