import { expect, test } from "vitest";
import { boundsOf } from "../../geometry/bounds";
import { boxesOverlap } from "../../geometry/box";
import { headwayBelow } from "../../project/examples/example";
import { resolveProject } from "../../project/resolve";
import { networkOf } from "../../project/testing";
import { crossroads } from "../../road/templates/intersections";
import { eventsOf } from "../../scenario/model/storyboard";
import { assignRouteAction } from "../../scenario/tags/actions";
import { condition, entityRef } from "../../scenario/tags/conditions";
import { relativeLanePosition, roadPosition } from "../../scenario/tags/positions";
import { nest, tag, type Tag } from "../../xml/tag";
import { sceneAt } from "../scene";
import { startPoses } from "../startPoses";
import { car, notesOf, projectOf, runProject, when } from "../testing";
import { resolveRoute } from "./agents/itinerary";
import { openpassGeometry } from "./geometry";

const byEgo = (test: Tag) => condition("Test", test, { triggering: ["Ego"] });

function figuresOf(written: Tag, time: number) {
  const project = projectOf([car("Ego", -1, 10, 20, when(written)), car("Lead", -1, 60, 10)]);
  const { scenario } = resolveProject(project);
  const [{ event }] = eventsOf(scenario.storyboard);
  return openpassGeometry.condition(
    sceneAt(scenario, networkOf(project), runProject(project), time),
    event.startTrigger!.groups[0].conditions[0],
  );
}

test("a headway is a line from bumper to bumper", () => {
  const [line] = figuresOf(headwayBelow(1, "Ego", "Lead"), 1);
  const { minX, maxX } = boundsOf(line.kind === "line" ? line.points : []);
  expect(line).toMatchObject({ label: `${(maxX - minX).toFixed(1)} m · 1.77 s` });
  expect(minX).toBeGreaterThan(33);
  expect(maxX).toBeLessThan(70);
});

test("a zone on a road spans the road, and a relative one its lane", () => {
  const zone = (position: Tag) => {
    const [figure] = figuresOf(
      byEgo(tag("ReachPositionCondition", { tolerance: 5 }, nest("Position", position))),
      2,
    );
    return boundsOf(figure.kind === "zone" ? figure.points : []);
  };
  expect(zone(roadPosition({ road: "1", s: 200, t: -2 }))).toEqual({
    minX: 195,
    maxX: 205,
    minY: -12,
    maxY: 8,
  });
  expect(zone(relativeLanePosition({ entity: "Lead", dLane: -1, ds: -10 }))).toEqual({
    minX: expect.closeTo(65),
    maxX: expect.closeTo(75),
    minY: -8,
    maxY: -4,
  });
});

test("time to collision shows both boxes where they meet", () => {
  const test = tag(
    "TimeToCollisionCondition",
    { value: 2, rule: "lessThan" },
    nest("TimeToCollisionConditionTarget", entityRef("Lead")),
  );
  const [ego, lead] = figuresOf(byEgo(test), 1).filter((figure) => figure.kind === "box");
  expect([ego.label, boxesOverlap(ego.box, lead.box)]).toEqual(["Contact in 3.6 s", true]);
});

test("a route is filled in with its connector, though openPASS would refuse it", () => {
  const route = assignRouteAction("Turn", [
    roadPosition({ road: "1", s: 0, t: -1 }),
    roadPosition({ road: "4", s: 0, t: 1 }),
  ]);
  const project = projectOf([{ ...car("Ego", -1, 120, 5), route }], { map: crossroads.write() });
  const { scenario } = resolveProject(project);
  const action = scenario.storyboard.init.actions
    .map(({ action }) => action)
    .find((action) => action.kind === "assignRoute")!;
  expect(resolveRoute(networkOf(project)!, action.route).legs.map(({ road }) => road.id)).toEqual([
    "1",
    "114",
    "4",
  ]);
  expect(notesOf(runProject(project))).toEqual(["error route-not-connected"]);
});

test("a start in an oncoming lane faces +s, as in openPASS", () => {
  const project = projectOf([car("Ego", 1, 30, 5)]);
  expect(startPoses(resolveProject(project).scenario, networkOf(project)).get("Ego")).toMatchObject({
    x: 30,
    y: 2,
    heading: 0,
  });
});
