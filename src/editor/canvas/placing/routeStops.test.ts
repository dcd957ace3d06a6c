import { expect, test } from "vitest";
import { laneAt } from "../../../road/lanes";
import { readRoadNetwork } from "../../../road/read/readRoadNetwork";
import { crossroads } from "../../../road/templates/intersections";
import { waypointPositions } from "./routeStops";

const network = readRoadNetwork(crossroads.write(), "Crossroads.xodr");
const stop = (road: string, lane: number, s: number) => ({
  lane: laneAt(network.roads.get(road)!, lane, s)!,
  s,
});
const roadsOf = (...parameters: [target: "openpass" | "standard", stops: ReturnType<typeof stop>[]]) =>
  waypointPositions(network, ...parameters)?.map(({ attributes }) => attributes.roadId);

test("openPASS gets each road once, with the junction's connector", () => {
  expect(roadsOf("openpass", [stop("1", -1, 10), stop("1", -1, 50), stop("4", 1, 50)])).toEqual([
    "1",
    "114",
    "4",
  ]);
  expect(roadsOf("openpass", [stop("1", -1, 10), stop("1", -1, 50)])).toEqual(["1"]);
});

test("a standard file gets just the stops", () => {
  expect(roadsOf("standard", [stop("1", -1, 10), stop("4", 1, 50)])).toEqual(["1", "4"]);
});

test("there is no route against the traffic", () => {
  expect(roadsOf("openpass", [stop("1", -1, 10), stop("4", -1, 50)])).toBeUndefined();
});
