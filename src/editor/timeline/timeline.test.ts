import { expect, test } from "vitest";
import { stack } from "./bars";
import { ticksOf } from "./scale";
import { durationHandle } from "./timeHandles";

test("bars that overlap get lines of their own, as far as there are any", () => {
  const extents = [
    [50, 90],
    [0, 60],
    [60, 70],
    [65, 80],
  ].map(([left, right]) => ({ left, right }));
  expect(stack(extents, 6)).toEqual([1, 0, 0, 2]);
  expect(stack(extents, 2)).toEqual([1, 0, 0, 1]);
});

test("ticks fall on round times", () => {
  expect(ticksOf({ pixelsPerSecond: 600, width: 200 })).toEqual([0, 0.1, 0.2, 0.3]);
  expect(ticksOf({ pixelsPerSecond: 2, width: 250 })).toEqual([0, 50, 100]);
});

test.each([
  ["time", 2, 4],
  ["distance", 50, 100],
  ["rate", 3, 1.5],
])("doubling an action given by %s turns %d into %d", (dimension, value, stretched) => {
  const action = { kind: "speed", dynamics: { shape: "linear", dimension, value } };
  expect(durationHandle({ action, event: { name: "Go" }, start: 1, end: 3, count: 1 }).valueAfter(2)).toBe(
    stretched,
  );
});
