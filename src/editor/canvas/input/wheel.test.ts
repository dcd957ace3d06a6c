import { expect, test } from "vitest";
import { isMouseWheel } from "./wheel";

test.each([
  ["a wheel in Chrome", { deltaY: 100, wheelDeltaY: -120 }, true],
  ["a wheel on a Mac", { deltaY: 4.000244, wheelDeltaY: -120 }, true],
  ["a wheel in Firefox", { deltaY: 3, deltaMode: 1 }, true],
  ["a trackpad", { deltaY: 3, wheelDeltaY: -9 }, false],
  ["a quick, slanted swipe", { deltaX: 2, deltaY: 80, wheelDeltaY: -240 }, false],
])("%s", (_, event, expected) => {
  expect(isMouseWheel({ deltaX: 0, deltaMode: 0, ...event })).toBe(expected);
});
