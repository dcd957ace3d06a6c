import { expect, test } from "vitest";
import { drivingPose, laneCenter, lanePose, laneWidth, nearestLane, shiftLaneId } from "./lanes";
import { isDrivable } from "./laneTypes";
import { roadPose } from "./referenceLine";
import { lane, pointOn, readRoad, section } from "./testMaps";

test("t counts from the reference line, and laneOffset moves only the lanes", () => {
  const road = readRoad({ lanes: `<laneOffset s="0" a="3"/>${section(0, lane(1), lane(-1))}` });
  expect(roadPose(road, 10, -2).y).toBe(-2);
  expect(lanePose(pointOn(road, -1, 10).lane, 10).y).toBe(1);
});

test("a lane keeps its own laneOffset up to the very end of its section", () => {
  const offsets = '<laneOffset s="0" a="0"/><laneOffset s="50" a="4"/>';
  const road = readRoad({ lanes: offsets + section(0, "", lane(-1)) + section(50, "", lane(-1) + lane(-2)) });
  expect(laneCenter(pointOn(road, -1, 10).lane, 50)).toBe(-2);
  expect(laneCenter(pointOn(road, -2, 50).lane, 50)).toBe(-2);
});

test("widths count from their section, and the heading follows the lane's middle", () => {
  const road = readRoad({
    lanes: section(0, "", lane(-1)) + section(50, "", lane(-1, "", 'a="4" b="0.1"') + lane(-2)),
  });
  expect(lanePose(pointOn(road, -2, 60).lane, 60, 0.5)).toEqual({ x: 60, y: -6.5, heading: Math.atan(-0.1) });
});

test.each(["-7", "7"])("a border of %s gives the outer edge", (a) => {
  const bordered = `<lane id="-2" type="driving"><border sOffset="0" a="${a}"/></lane>`;
  const road = readRoad({ lanes: section(0, "", lane(-1) + bordered + lane(-3)) });
  expect(laneWidth(pointOn(road, -2, 5).lane, 5)).toBe(3);
  expect(laneCenter(pointOn(road, -3, 5).lane, 5)).toBe(-9);
});

test("the direction of traffic follows the road's rule and the lane's own direction", () => {
  const headingOn = (parts: Parameters<typeof readRoad>[0]) =>
    drivingPose(pointOn(readRoad(parts), -1, 0).lane, 0).heading;
  expect(headingOn({})).toBeCloseTo(0);
  expect(headingOn({ attributes: 'rule="LHT"' })).toBeCloseTo(Math.PI);
  expect(
    headingOn({ lanes: section(0, "", lane(-1).replace("type", 'direction="reversed" type')) }),
  ).toBeCloseTo(Math.PI);
});

test("a single-sided section leaves the other side's lanes running on", () => {
  const rightOnly = `<laneSection s="50" singleSide="true"><right>${lane(-1)}${lane(-2)}</right></laneSection>`;
  const road = readRoad({ lanes: section(0, lane(1, "", 'a="2" b="0.02"'), lane(-1)) + rightOnly });
  expect(laneWidth(pointOn(road, 1, 75).lane, 75)).toBeCloseTo(3.5);
});

test("the nearest lane skips those without width, and those not accepted", () => {
  const road = readRoad({
    lanes: section(0, "", lane(-1) + lane(-2, "", 'a="0"') + lane(-3, "", 'a="2"', "sidewalk")),
  });
  expect(nearestLane(road, 5, -5)?.id).toBe(-3);
  expect(nearestLane(road, 5, -5, isDrivable)?.id).toBe(-1);
});

test("shifting a lane id skips the centre lane", () => {
  expect([shiftLaneId(-2, 1), shiftLaneId(-1, 1), shiftLaneId(1, -3), shiftLaneId(2, 0)]).toEqual([
    -1, 1, -3, 2,
  ]);
});
