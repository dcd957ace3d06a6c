import { expect, it } from "vitest";
import { readRoadNetwork } from "../../road/read/readRoadNetwork";
import { countryRoad } from "../../road/templates/singleRoads";
import { outlookFrom } from "./outlook";

// The road runs along the x axis, with lane −1 on its right and lane 1 on its left.
const network = readRoadNetwork(countryRoad.write(), "Road.xodr");
const ahead = (target, pose, distance) => outlookFrom(target, network, undefined, pose).ahead(distance);

it("names the very place and heading that it is given", () => {
  const spot = ahead("standard", { x: 20, y: -1, heading: 0.1 }, 0);
  expect(spot).toMatchObject({ x: 20, y: -1, heading: 0.1, lane: -1, s: 20, t: -1, turn: { inLane: 0.1 } });
  expect(spot.offset).toBeGreaterThan(0.5);
});

it("follows an oncoming lane, which only openPASS must be told to face", () => {
  const oncoming = { x: 50, y: 1.5, heading: Math.PI };
  expect(ahead("standard", oncoming, 30)).toMatchObject({
    s: 20,
    t: 1.5,
    direction: -1,
    turn: { inLane: 0, onRoad: 3.141593 },
  });
  expect(ahead("openpass", oncoming, 30).turn.inLane).toBe(3.141593);
});

it("goes straight on for someone who crosses the road", () => {
  expect(ahead("openpass", { x: 20, y: -3, heading: Math.PI / 2 }, 5)).toMatchObject({
    x: 20,
    y: 2,
    lane: 1,
  });
});
