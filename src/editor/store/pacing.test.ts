import { expect, it } from "vitest";
import { Pacer } from "./pacing";

it.each([
  ["follows a single edit at once", 50, [0], 100],
  ["follows edits a second apart at once", 50, [0, 1000, 2000], 100],
  ["waits for the end of a burst", 50, [0, 200], 500],
  ["does not wait where it is short", 3, [0, 200], 100],
  ["never waits for more than a second", 900, [0, 200], 1000],
  ["stops waiting after the burst", 50, [0, 200, 3000], 100],
])("work %s", (_, work, edits, pause) => {
  const pacer = new Pacer();
  pacer.workMilliseconds = work;
  for (const time of edits) pacer.noteEdit(time);
  expect(pacer.pause).toBe(pause);
});
