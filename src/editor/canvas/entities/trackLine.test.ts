import { expect, test } from "vitest";
import { distanceToSegment } from "../../../geometry/vector";
import { trackLines } from "./trackLine";

const linesThrough = (points) =>
  trackLines({ x: Float64Array.from(points, ({ x }) => x), y: Float64Array.from(points, ({ y }) => y) });
const samplesOf = (...xs) =>
  linesThrough(xs.map((x) => ({ x, y: 0 }))).map((line) => line.map(({ sample }) => sample));

test("a straight drive keeps its ends and where it turns back", () => {
  expect(samplesOf(0, 1, 2, 2, 3)).toEqual([[0, 4]]);
  expect(samplesOf(0, 1, 2, 1, 0)).toEqual([[0, 2, 4]]);
});

test("an absence or a teleport breaks the line", () => {
  expect(samplesOf(NaN, 0, 1, 2, NaN, 3, 4, 90, 91)).toEqual([
    [1, 3],
    [5, 6],
    [7, 8],
  ]);
});

test("a bend needs few points, and the line stays within 2 cm of it", () => {
  const bend = Array.from({ length: 500 }, (_, step) => ({
    x: 200 * Math.cos(step / 400),
    y: 200 * Math.sin(step / 400),
  }));
  const [line] = linesThrough(bend);
  const strays = line
    .slice(1)
    .flatMap((to, index) =>
      bend.slice(line[index].sample, to.sample).map((point) => distanceToSegment(point, line[index], to)),
    );
  expect(line.length).toBeLessThan(80);
  expect(Math.max(...strays)).toBeLessThan(0.02);
});
