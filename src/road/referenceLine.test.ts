import { describe, expect, test } from "vitest";
import { distance } from "../geometry/vector";
import { curvatureAt, referencePose, roadPose } from "./referenceLine";
import { geometry, readRoad } from "./testMaps";

const curve = (shape: string, length = 100) => readRoad({ geometry: geometry(shape, { length }) });
const close = (x: number, y: number) => ({ x: expect.closeTo(x, 4), y: expect.closeTo(y, 4) });
/** The arc length of y = x² / 100. */
const parabolaLength = (x: number) => (x * Math.hypot(1, x / 50)) / 2 + 25 * Math.asinh(x / 50);

test("an arc follows its circle, and one of next to no curvature stays straight", () => {
  expect(referencePose(curve('<arc curvature="-0.02"/>'), 25 * Math.PI)).toMatchObject(close(50, -50));
  expect(referencePose(curve('<arc curvature="1e-18"/>'), 100)).toMatchObject(close(100, 0));
});

test("a spiral ends at the Fresnel integrals C(1) and S(1)", () => {
  const spiral = curve(`<spiral curvStart="0" curvEnd="${Math.PI / 100}"/>`);
  expect(referencePose(spiral, 100)).toMatchObject({
    ...close(77.98934, 43.825915),
    heading: expect.closeTo(Math.PI / 2),
  });
  expect(curvatureAt(spiral, 50)).toBeCloseTo(Math.PI / 200, 9);
});

test("a spiral of constant curvature is an arc", () => {
  expect(referencePose(curve('<spiral curvStart="0.02" curvEnd="0.02"/>'), 25 * Math.PI)).toMatchObject(
    close(50, 50),
  );
});

describe("polynomials are walked by arc length", () => {
  const length = parabolaLength(60);
  const normalized = 'bU="60" cV="36"';
  const byLength = `bU="${60 / length}" cV="${36 / length ** 2}"`;
  test.each([
    '<poly3 c="0.01"/>',
    `<paramPoly3 ${normalized} pRange="normalized"/>`,
    `<paramPoly3 ${byLength} pRange="arcLength"/>`,
    `<paramPoly3 ${normalized}/>`,
    `<paramPoly3 ${byLength}/>`,
  ])("%s", (shape) => {
    const road = curve(shape, length);
    for (const x of [0, 13, 41, 60])
      expect(referencePose(road, parabolaLength(x))).toMatchObject(close(x, x ** 2 / 100));
    expect(curvatureAt(road, 0)).toBeCloseTo(0.02, 6);
    const pastEnd = referencePose(road, length + 0.5);
    expect(distance(pastEnd, { x: 60, y: 36 })).toBeCloseTo(0.5, 4);
    expect(pastEnd.heading).toBeCloseTo(Math.atan(1.2), 6);
  });

  test("also where the parameter starts at a standstill", () => {
    expect(referencePose(curve('<paramPoly3 cU="100" pRange="normalized"/>'), 0.3)).toMatchObject(
      close(0.3, 0),
    );
  });
});

test("a banked road is narrower from above", () => {
  const road = readRoad({
    rest: `<lateralProfile><superelevation s="0" a="${Math.PI / 3}"/></lateralProfile>`,
  });
  expect(roadPose(road, 10, -4)).toMatchObject(close(10, -2));
});
