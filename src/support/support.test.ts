import { expect, test } from "vitest";
import { lookupTable } from "./lookupTable";
import { rounded } from "./numbers";
import { countOf, formatCount, inWords, listOf } from "./wording";

test("a lookup table holds only what it was given", () => {
  const table = lookupTable({ car: 1 });
  expect(["car", "constructor", "__proto__"].map((key) => table[key])).toEqual([1, undefined, undefined]);
});

test("rounding gives neither −0 nor an overflow", () => {
  expect([rounded(-0.001, 2), rounded(1.236, 2), rounded(1e308, 2)]).toEqual([0, 1.24, 1e308]);
});

test("counts, lists and names read as English", () => {
  expect([0, 1, 2000].map((count) => countOf(count, "run"))).toEqual(["0 runs", "1 run", "2,000 runs"]);
  expect([999, 1_234_567, -1000, 1234.5678].map(formatCount)).toEqual([
    "999",
    "1,234,567",
    "-1,000",
    "1,234.5678",
  ]);
  expect(countOf(2, "entity", "entities")).toBe("2 entities");
  expect([listOf([]), listOf(["a"]), listOf(["a", "b", "c"], "or")]).toEqual(["", "a", "a, b or c"]);
  expect(inWords("ManeuverGroup")).toBe("maneuver group");
});
