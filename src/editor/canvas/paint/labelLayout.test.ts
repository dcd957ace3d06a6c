import { expect, test } from "vitest";
import { type Bounds, boundsIntersect } from "../../../geometry/bounds";
import { screenPoint } from "../view/camera";
import { placeLabel } from "./labelLayout";

const room = { minX: 0, minY: 0, maxX: 800, maxY: 600 };
const labelAt = (x: number, y: number) => ({
  at: screenPoint(x, y),
  clearance: { x: 20, y: 10 },
  width: 90,
  height: 20,
});

test("labels of one place never overlap, and those without room are left out", () => {
  const taken: Bounds[] = [];
  for (let count = 0; count < 20; count++) {
    const place = placeLabel(labelAt(400, 300), taken, room);
    if (place) taken.push(place.bounds);
  }
  expect(taken.length).toBeGreaterThanOrEqual(6);
  expect(taken.filter((a) => taken.some((b) => a !== b && boundsIntersect(a, b)))).toEqual([]);
});

test("a label in a corner stays inside the view", () => {
  expect(placeLabel(labelAt(5, 5), [], room)?.bounds).toEqual({ minX: 0, minY: 20, maxX: 90, maxY: 40 });
});

test("a label keeps its side when the better one becomes free", () => {
  expect(placeLabel({ ...labelAt(400, 300), lastSpot: 1 }, [], room)?.spot).toBe(1);
});
