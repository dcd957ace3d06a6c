import fc from "fast-check";
import { expect, test } from "vitest";
import { normalizeAngle, turnBetween } from "./angle";
import { boxCorners, boxDistance, boxesOverlap } from "./box";
import { slopeAt, valueAt } from "./cubic";
import { distance, offsetPose, toLocal } from "./vector";

const car = { x: 0, y: 0, heading: 0, length: 4, width: 2 };

test("angles fall within (−π, π], and turns take the short way", () => {
  expect([Math.PI, -Math.PI, 3 * Math.PI].map(normalizeAngle)).toEqual([Math.PI, Math.PI, Math.PI]);
  expect(turnBetween(3, -3)).toBeCloseTo(2 * Math.PI - 6);
});

test("toLocal undoes offsetPose", () => {
  const number = fc.double({ min: -100, max: 100, noNaN: true });
  fc.assert(
    fc.property(fc.record({ x: number, y: number, heading: number }), number, number, (frame, x, y) => {
      expect(distance(toLocal(frame, offsetPose(frame, x, y)), { x, y })).toBeLessThan(1e-9);
    }),
    { seed: 1 },
  );
});

test("corners run counter-clockwise from the front left", () => {
  expect(boxCorners(car).map(({ x, y }) => [x, y])).toEqual([
    [2, 1],
    [-2, 1],
    [-2, -1],
    [2, -1],
  ]);
});

test("boxes overlap when they touch or cross, but not when only their bounds do", () => {
  expect(boxesOverlap(car, { ...car, x: 4 })).toBe(true);
  expect(boxesOverlap(car, { ...car, heading: Math.PI / 2, length: 10, width: 1 })).toBe(true);
  expect(boxesOverlap(car, { ...car, x: 3.2, y: 2.2, heading: -Math.PI / 4 })).toBe(false);
});

test("the distance between boxes runs from corner to corner or to a side", () => {
  expect(boxDistance(car, { ...car, x: 7, y: 6 })).toBeCloseTo(5);
  expect(boxDistance(car, { x: 5, y: 0, heading: Math.PI / 4, length: 2, width: 2 })).toBeCloseTo(
    3 - Math.SQRT2,
  );
  expect(boxDistance(car, { ...car, x: 1 })).toBe(0);
});

test("a piecewise cubic is 0 before its first piece, and each piece counts from its own start", () => {
  const pieces = [
    { s: 10, a: 1, b: 0, c: 0, d: 0 },
    { s: 20, a: 1, b: 2, c: 3, d: 4 },
  ];
  expect([5, 15, 20, 22].map((s) => valueAt(pieces, s))).toEqual([0, 1, 1, 49]);
  expect(slopeAt(pieces, 22)).toBe(62);
});
