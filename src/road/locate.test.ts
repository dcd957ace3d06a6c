import fc from "fast-check";
import { expect, test } from "vitest";
import { distance } from "../geometry/vector";
import { drivingPose, lanePose, laneWidth } from "./lanes";
import { isDrivable } from "./laneTypes";
import { locate, locateAll } from "./locate";
import type { RoadNetwork } from "./network";
import { readRoadNetwork } from "./read/readRoadNetwork";
import { crossroads } from "./templates/intersections";
import { roadTemplates } from "./templates/roadTemplates";
import { geometry, lane, pointOn, readMap, road, roadOf, section } from "./testMaps";

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);
const place = fc.record({ pick: fc.nat(), along: between(0.001, 0.999), across: between(-0.49, 0.49) });

function expectRoundTrip(
  network: RoadNetwork,
  { pick, along, across }: { pick: number; along: number; across: number },
) {
  const lanes = [...network.roads.values()].flatMap(({ sections }) => sections.flatMap((each) => each.lanes));
  const start = lanes[pick % lanes.length]!;
  const s = start.section.s + along * (start.section.end - start.section.s);
  fc.pre(laneWidth(start, s) > 0.01);
  const offset = across * laneWidth(start, s);
  const point = lanePose(start, s, offset);
  const own = locateAll(network, point).find((found) => found.lane === start);
  expect([own?.s, own?.offset]).toEqual([expect.closeTo(s, 3), expect.closeTo(offset, 3)]);
  const best = locate(network, point)!;
  expect(distance(lanePose(best.lane, best.s, best.offset), point)).toBeLessThan(1e-3);
}

test.each(roadTemplates)("lane → world → lane on the built-in $label", (template) => {
  const network = readRoadNetwork(template.write(), template.id);
  fc.assert(
    fc.property(place, (chosen) => expectRoundTrip(network, chosen)),
    { seed: 3, numRuns: 200 },
  );
});

test("lane → world → lane on random curves, offsets, widths and banking", () => {
  const curvature = between(-0.03, 0.03);
  const shape = fc.oneof(
    curvature.map((k) => `<arc curvature="${k}"/>`),
    fc.tuple(curvature, curvature).map(([from, to]) => `<spiral curvStart="${from}" curvEnd="${to}"/>`),
    curvature.map((k) => `<poly3 c="${k / 2}" d="${-k / 400}"/>`),
    curvature.map(
      (k) => `<paramPoly3 bU="90" cU="-10" cV="${k * 2000}" dV="${-k * 900}" pRange="normalized"/>`,
    ),
  );
  const map = fc.record({
    shape,
    heading: between(-7, 7),
    x: between(-6e6, 6e6),
    shift: between(-3, 3),
    roll: between(-0.4, 0.4),
  });
  fc.assert(
    fc.property(map, place, ({ shape, heading, x, shift, roll }, chosen) => {
      const lanes = `<laneOffset s="0" a="${shift}" b="${-shift / 60}"/>${section(0, lane(1), lane(-1))}${section(37, lane(1), lane(-1) + lane(-2, "", 'c="0.0025" d="-0.000026"'))}`;
      const rest = `<lateralProfile><superelevation s="0" a="${roll}"/></lateralProfile>`;
      expectRoundTrip(
        readMap(road("1", { geometry: geometry(shape, { x, y: x, heading }), lanes, rest })),
        chosen,
      );
    }),
    { seed: 4, numRuns: 600 },
  );
});

test("in a junction, the heading or the current road chooses among overlapping lanes", () => {
  const network = readRoadNetwork(crossroads.write(), "crossroads");
  const crossing = { x: 1.75, y: -1.75 };
  expect(locate(network, crossing, { heading: 0 })?.road.id).toBe("113");
  expect(locate(network, crossing, { heading: Math.PI / 2 })?.road.id).toBe("124");
  const turning = drivingPose(pointOn(roadOf(network, "114"), -1, 1).lane, 1, -0.5);
  expect(locate(network, turning, { road: roadOf(network, "114") })?.road.id).toBe("114");
});

test("a point off the road gets the nearest accepted lane", () => {
  const network = readMap(
    road("1", { lanes: section(0, lane(1), lane(-1) + lane(-2, "", 'a="2"', "sidewalk")) }),
  );
  expect(locate(network, { x: 30, y: -50 })).toMatchObject({
    lane: { id: -2 },
    s: 30,
    offset: -45,
    outside: 44,
  });
  expect(locate(network, { x: 30, y: -5 }, { accepts: isDrivable })).toMatchObject({
    lane: { id: -1 },
    offset: -3,
  });
  expect(locate(network, { x: 103, y: 8 })).toMatchObject({ lane: { id: 1 }, s: 100, outside: 5 });
  expect(locate(network, { x: 0, y: 0 }, { accepts: () => false })).toBeUndefined();
  expect(locate(network, { x: NaN, y: 0 })).toBeUndefined();
  expect(locate(readMap(), { x: 0, y: 0 })).toBeUndefined();
});

test("a bridge wins over the road below, unless one is already on that road", () => {
  const bridge = {
    geometry: geometry("<line/>", { x: 50, y: -50, heading: Math.PI / 2 }),
    rest: '<elevationProfile><elevation s="0" a="6"/></elevationProfile>',
  };
  const network = readMap(road("below"), road("bridge", bridge));
  expect(locate(network, { x: 51, y: -2 })?.road.id).toBe("bridge");
  expect(locate(network, { x: 51, y: -2 }, { road: roadOf(network, "below") })?.road.id).toBe("below");
});
