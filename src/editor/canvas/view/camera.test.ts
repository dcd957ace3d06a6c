import { expect, test } from "vitest";
import { fitted, isInView, screenPoint, toScreen, toWorld, zoomed } from "./camera";

const camera = { x: 500_000, y: 5_400_000, scale: 4, width: 800, height: 600 };

test("north is up", () => {
  expect(toScreen(camera, { x: 500_010, y: 5_400_010 })).toEqual({ x: 440, y: 260 });
});

test.each([1.5, 0.2, 1e9])("zooming by %d keeps what is under the pointer there", (factor) => {
  const pointer = screenPoint(123, 456);
  const { x, y } = toScreen(zoomed(camera, factor, pointer), toWorld(camera, pointer));
  expect([x, y]).toEqual([expect.closeTo(123), expect.closeTo(456)]);
});

test("a fit shows the corners, and a single point at the largest scale", () => {
  const wide = fitted(camera, { minX: 0, minY: 0, maxX: 1000, maxY: 10 }, 12);
  expect([isInView(wide, { x: 0, y: 0 }, 60), isInView(wide, { x: -100, y: 0 })]).toEqual([true, false]);
  expect(fitted(camera, { minX: 5, minY: 5, maxX: 5, maxY: 5 }, 12)).toMatchObject({ x: 5, y: 5, scale: 12 });
});
