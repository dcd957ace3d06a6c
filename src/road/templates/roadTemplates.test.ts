import { describe, expect, test } from "vitest";
import { turnBetween } from "../../geometry/angle";
import { distance } from "../../geometry/vector";
import { drivingPose, laneWidth } from "../lanes";
import { isDrivable } from "../laneTypes";
import { entryS, exitS, linkAhead, nextLanes } from "../links";
import { readRoadNetwork } from "../read/readRoadNetwork";
import { referencePose } from "../referenceLine";
import { roadTemplates } from "./roadTemplates";
import { countryRoad, motorway } from "./singleRoads";

describe.each(roadTemplates)("$label", ({ settings, write }) => {
  test.each(["initial", "min", "max"] as const)("is sound and seamless with %s settings", (which) => {
    const chosen = Object.fromEntries(settings.map((setting) => [setting.name, setting[which]]));
    const network = readRoadNetwork(write(chosen), "built-in");
    expect(network.problems).toEqual([]);
    for (const road of network.roads.values()) {
      expect(road.length).toBeCloseTo(Number(road.attributes.length), 5);
      for (const curve of road.curves)
        expect(distance(referencePose(road, curve.s - 1e-6), curve)).toBeLessThan(1e-4);
      for (const lane of road.sections.flatMap((section) => section.lanes).filter(isDrivable)) {
        const end = exitS(lane.section, lane.direction);
        const onward = nextLanes(network, lane, lane.direction);
        const mustGoOn =
          linkAhead(road, lane.direction) ?? road.sections[lane.section.index + lane.direction];
        expect(onward.length > 0).toBe(mustGoOn !== undefined && laneWidth(lane, end) > 0.01);
        for (const next of onward) {
          const [here, there] = [
            drivingPose(lane, end),
            drivingPose(next.lane, entryS(next.lane.section, next.direction)),
          ];
          expect(distance(here, there)).toBeLessThan(1e-4);
          expect(turnBetween(here.heading, there.heading)).toBeCloseTo(0, 4);
        }
      }
    }
  });
});

test("the settings shape the road", () => {
  const road = readRoadNetwork(
    countryRoad.write({ lanes: 2, laneWidth: 3, length: 777, radius: 100 }),
    "road",
  ).roads.get("1")!;
  expect(road.length).toBeCloseTo(777);
  expect(road.sections[0]!.lanes.filter(isDrivable).map((lane) => [lane.id, laneWidth(lane, 0)])).toEqual([
    [2, 3],
    [1, 3],
    [-1, 3],
    [-2, 3],
  ]);
  expect(road.curves[2]).toMatchObject({ kind: "arc", curvature: 0.01 });
});

test("a setting outside its range is refused", () => {
  expect(() => motorway.write({ lanes: 2.5 })).toThrow("Lanes must be a whole number from 1 to 6.");
  expect(() => motorway.write({ length: NaN })).toThrow("Length must be from 100 to 50000 m.");
});
