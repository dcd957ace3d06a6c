import { expect, it } from "vitest";
import { absoluteLaneWords, relativeLaneWords } from "./laneWords";

it("says left for +1, except for an oncoming entity in openPASS", () => {
  const words = (target) => [1, -1].map((direction) => relativeLaneWords(1, target, { direction }));
  expect(words("standard")).toEqual(["1 lane left", "1 lane left"]);
  expect(words("openpass")).toEqual(["1 lane left", "1 lane right"]);
});

it("places a lane id as the driver sees it, with no lane 0 between the sides", () => {
  expect(absoluteLaneWords(-3, { lane: -1, direction: 1 })).toBe("−3 · 2 lanes right");
  expect(absoluteLaneWords(1, { lane: -1, direction: 1 })).toBe("1 · 1 lane left");
  expect(absoluteLaneWords(2, { lane: 1, direction: -1 })).toBe("2 · 1 lane right");
});
