import { expect, test } from "vitest";
import { geometry, pointOn, readRoad } from "../../../road/testMaps";
import { placeInLane } from "./place";
import { Straight } from "./straight";

const bend = { s: 80, length: 20, x: 80 * Math.cos(0.7), y: 80 * Math.sin(0.7), heading: 0.7 };
const road = readRoad({
  geometry: geometry("<line/>", { heading: 0.7, length: 80 }) + geometry('<arc curvature="0.01"/>', bend),
});
const { lane } = pointOn(road, -1, 0);

test.each([
  [0.1, 70],
  [Math.PI, 30],
])(
  "with a skew of %d, 20 m along a straight end at s = %d, where the road's geometry puts them",
  (skew, s) => {
    const from = placeInLane(lane, 50, 0.4, skew);
    const { x, y, ...rest } = placeInLane(lane, s, 0.4, skew);
    expect(Straight.through(from).placeAfter(from, 20)).toEqual({
      ...rest,
      x: expect.closeTo(x, 9),
      y: expect.closeTo(y, 9),
    });
  },
);

test("a straight ends where the road bends, and holds only what keeps its offset", () => {
  const from = placeInLane(lane, 70, 0, 0);
  const straight = Straight.through(from);
  expect(straight.placeAfter(from, 11)).toBeUndefined();
  expect([0, 0.5].map((offset) => straight.holds(placeInLane(lane, 75, offset, 0)))).toEqual([true, false]);
  expect(Straight.through(placeInLane(lane, 90, 0, 0))).toBeUndefined();
});
