import { describe, expect, test } from "vitest";
import { nextLanes } from "./links";
import type { Direction, RoadNetwork } from "./network";
import { readRoadNetwork } from "./read/readRoadNetwork";
import { shortestRoadPath } from "./roadPath";
import { routePoints, shortestRoute } from "./route";
import { crossroads } from "./templates/intersections";
import { onRamp } from "./templates/onRamp";
import { geometry, lane, pointOn, readMap, road, roadOf, section } from "./testMaps";

const junction = readRoadNetwork(crossroads.write(), "crossroads");
const at = (network: RoadNetwork, id: string, laneId: number, s: number) =>
  pointOn(roadOf(network, id), laneId, s);
const after = (network: RoadNetwork, id: string, laneId: number, s: number, way: Direction) =>
  nextLanes(network, at(network, id, laneId, s).lane, way).map((next) => [
    next.lane.road.id,
    next.lane.id,
    next.direction,
  ]);
const link = (name: string, id: number) => `<link><${name} id="${id}"/></link>`;

describe("lane links", () => {
  test("carry a lane to another id in the next section, also when only one side states them", () => {
    const lanes =
      section(0, "", lane(-1, link("successor", -2))) + section(50, "", lane(-1, "", 'b="0.08"') + lane(-2));
    const network = readMap(road("1", { lanes }));
    expect(after(network, "1", -1, 10, 1)).toEqual([["1", -2, 1]]);
    expect(after(network, "1", -2, 60, -1)).toEqual([["1", -1, -1]]);
    expect(after(network, "1", -1, 60, -1)).toEqual([]);
  });

  test.each(['contactPoint="end"', ""])("flip sides where two roads meet end to end (%s)", (contact) => {
    const network = readMap(
      road("a", {
        link: `<successor elementType="road" elementId="b" ${contact}/>`,
        lanes: section(0, lane(1), lane(-1, link("successor", 1))),
      }),
      road("b", { geometry: geometry("<line/>", { x: 200, heading: Math.PI }) }),
    );
    expect(after(network, "a", -1, 10, 1)).toEqual([["b", 1, -1]]);
  });

  test("lead through a junction in the file's order, and backwards too", () => {
    expect(after(junction, "1", -1, 10, 1)).toEqual([
      ["113", -1, 1],
      ["112", -1, 1],
      ["114", -1, 1],
    ]);
    expect(after(junction, "1", 1, 10, 1)).toEqual([
      ["121", -1, -1],
      ["131", -1, -1],
      ["141", -1, -1],
    ]);
  });

  test("join roads both ways at a direct junction", () => {
    const network = readMap(
      road("a", { link: '<successor elementType="junction" elementId="j"/>' }),
      road("b", {
        link: '<predecessor elementType="junction" elementId="j"/>',
        geometry: geometry("<line/>", { x: 100 }),
        lanes: section(0, "", lane(-1) + lane(-2)),
      }),
      '<junction id="j" type="direct"><connection incomingRoad="a" linkedRoad="b" contactPoint="start"><laneLink from="-1" to="-2"/></connection></junction>',
    );
    expect(after(network, "a", -1, 10, 1)).toEqual([["b", -2, 1]]);
    expect(after(network, "b", -2, 10, -1)).toEqual([["a", -1, -1]]);
  });
});

describe("the shortest route", () => {
  test("fills in the junction's connecting road", () => {
    const route = shortestRoute(junction, at(junction, "1", -1, 100), at(junction, "4", 1, 140))!;
    expect(route.legs.map((leg) => leg.lane.road.id)).toEqual(["1", "114", "4"]);
    expect(route.length).toBeCloseTo(50 + (11.5 * Math.PI) / 2 + 10);
    expect(routePoints(route).at(-1)).toMatchObject({ x: expect.closeTo(1.75), y: expect.closeTo(21.5) });
  });

  test("does not go against the traffic", () => {
    expect(shortestRoute(junction, at(junction, "1", -1, 100), at(junction, "1", -1, 50))).toBeUndefined();
    expect(shortestRoute(junction, at(junction, "1", -1, 100), at(junction, "4", -1, 50))).toBeUndefined();
  });

  test("changes lanes where it must, unless that is ruled out", () => {
    const network = readRoadNetwork(onRamp.write(), "on-ramp");
    const [from, to] = [at(network, "3", -1, 0), at(network, "2", -1, 600)];
    const ids = shortestRoute(network, from, to)!.legs.map((leg) => leg.lane.id);
    expect(ids.filter((id, index) => id !== ids[index - 1])).toEqual([-1, -3, -2, -1]);
    expect(shortestRoute(network, from, to, { laneChanges: false })).toBeUndefined();
  });

  const ring = readMap(
    road("1", {
      link: '<predecessor elementId="1" contactPoint="end"/><successor elementId="1" contactPoint="start"/>',
      geometry: geometry(`<arc curvature="${Math.PI / 50}"/>`),
      lanes: section(0, "", lane(-1, link("successor", -1))),
    }),
  );

  test("goes round a ring to a goal behind the start", () => {
    expect(shortestRoute(ring, at(ring, "1", -1, 60), at(ring, "1", -1, 50))?.length).toBe(90);
  });

  test("along the road ignores the traffic's direction, and takes the shorter way", () => {
    const along = (from: number, to: number, limit?: number) =>
      shortestRoadPath(ring, { road: roadOf(ring, "1"), s: from }, { road: roadOf(ring, "1"), s: to }, limit);
    expect(along(60, 50)).toMatchObject({ length: 10, departure: -1 });
    expect(along(95, 10)).toMatchObject({ length: 15, departure: 1 });
    expect(along(95, 10, 14)).toBeUndefined();
  });
});
