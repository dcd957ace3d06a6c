import { expect, it } from "vitest";
import { event, inLane, mapOf, reportOf, runSketch, speed, start, straightRoad } from "./testing";
import { teleport, when } from "./testing";

const HITS = '<CollisionCondition><EntityRef entityRef="Above"/></CollisionCondition>';

it.each([
  [0, [2.5]],
  [2, [2.5]],
  [6, []],
])("a car on a crossing road %s m higher is hit at %j", (height, times) => {
  const raised = straightRoad({ id: 2, x: 30, heading: -Math.PI / 2, length: 50 }).replace(
    "</planView>",
    `</planView><elevationProfile><elevation s="0" a="${height}" b="0" c="0" d="0"/></elevationProfile>`,
  );
  const run = runSketch({
    map: mapOf(straightRoad(), raised),
    cars: { Ego: start(-2, 0, 10), Above: teleport(inLane(-1, 5, 2)) },
    events: event("Hit", when(HITS, { by: ["Ego"] }), speed(0)),
  });
  expect(run.collisions.map(({ time }) => time)).toEqual(times);
  expect(reportOf(run, "Hit").times).toEqual(times);
});
