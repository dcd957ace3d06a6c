import { expect, test } from "vitest";
import { timedPath } from "./pathVertices";

test("times follow from the distance and the speed", () => {
  const path = timedPath(
    { x: 0, y: 0, heading: 0 },
    [
      { x: 30, y: 40 },
      { x: 30, y: 50 },
    ],
    10,
  );
  expect(path.map(({ time }) => time)).toEqual([0, 5, 6]);
});

test("headings keep growing round a full circle, rather than jumping at π", () => {
  const circle = Array.from({ length: 16 }, (_, index) => ((index + 1) * Math.PI) / 8);
  const points = circle.map((angle) => ({ x: 10 * Math.sin(angle), y: 10 - 10 * Math.cos(angle) }));
  const headings = timedPath({ x: 0, y: 0, heading: 0 }, points, 5).map(({ heading }) => heading);
  expect(headings.slice(1, -1)).toEqual(circle.slice(0, -1).map((angle) => expect.closeTo(angle, 3)));
});
