import { expect, test } from "vitest";
import { exampleProject } from "../../../project/examples/examples";
import { networkOf } from "../../../project/testing";
import { locate } from "../../../road/locate";
import { crossroads } from "../../../road/templates/intersections";
import { lane, mapText, road, section } from "../../../road/testMaps";
import {
  followTrajectoryAction,
  laneChangeAction,
  speedAction,
  vertex,
} from "../../../scenario/tags/actions";
import { lanePosition, worldPosition } from "../../../scenario/tags/positions";
import { nest, tag } from "../../../xml/tag";
import { after, car, notesOf, projectOf, runProject, stateOf, wideRoad } from "../../testing";

const near = (value: number) => expect.closeTo(value, 2);

test("the Init speed is held, along the lane's own length in a bend", () => {
  const run = runProject(projectOf([car("Ego", -1, 0, 20)], { map: wideRoad('<arc curvature="0.005"/>') }));
  const turn = 200 / 202;
  expect(stateOf(run, "Ego", 10)).toEqual({
    x: near(202 * Math.sin(turn)),
    y: near(200 - 202 * Math.cos(turn)),
    heading: near(turn),
    speed: 20,
  });
});

test("a speed action ramps at its rate from the firing step, and a step is immediate", () => {
  const brake = after(1, speedAction(10, { shape: "linear", dimension: "rate", value: 5 }));
  const run = runProject(projectOf([car("Ego", -1, 10, 20, brake, after(5, speedAction(30)))]));
  expect([1.1, 2.1, 3.1, 5.1, 5.2].map((time) => stateOf(run, "Ego", time)!.speed)).toEqual(
    [20, 15, 10, 10, 30].map(near),
  );
  expect(run.events[0].spans).toMatchObject([{ entity: "Ego", start: 1.1, end: 3.1, outcome: "completed" }]);
});

test("a second lane change is performed, where openPASS's follower is spent", () => {
  const out = after(1, laneChangeAction({ lane: -1, seconds: 2 }));
  const back = after(5, laneChangeAction({ lane: -2, relativeTo: "Ego", seconds: 2 }));
  const project = projectOf([car("Ego", -2, 10, 20, out, back)]);
  expect([2.1, 4, 8].map((time) => stateOf(runProject(project), "Ego", time)!.y)).toEqual(
    [-4, -2, -10].map(near),
  );
  const driven = runProject(project, { motion: "driver" });
  expect(stateOf(driven, "Ego", 8)!.y).toBeCloseTo(-2, 1);
  expect(notesOf(driven)).toEqual(["warning follower-spent"]);
});

test("an oncoming car changes lane without turning round", () => {
  const position = lanePosition({ road: "1", lane: 1, s: 500, relativeHeading: Math.PI });
  const project = projectOf([
    { ...car("Ego", 1, 0, 20, after(1, laneChangeAction({ lane: 2, seconds: 3 }))), position },
  ]);
  const { x, y, heading } = stateOf(runProject(project), "Ego", 10)!;
  expect([Math.round(x), y, Math.cos(heading)]).toEqual([300, near(6), near(-1)]);
  expect(notesOf(runProject(project, { motion: "driver" }))).toContain("warning lane-change-against-s");
});

test("a trajectory is met at its times, and the entity then goes on at its last speed", () => {
  const vertices = [
    [0, 10],
    [2, 20],
    [4, 40],
  ].map(([time, x]) => vertex(time, worldPosition({ x, y: -2, heading: 0 })));
  const run = runProject(
    projectOf([car("Ego", -1, 10, 0, after(-1, followTrajectoryAction("Path", vertices)))]),
  );
  expect([1, 2, 4, 6].map((time) => stateOf(run, "Ego", time)!.x)).toEqual([15, 20, 40, 60].map(near));
});

test("an entity that faces across the road crosses it", () => {
  const position = worldPosition({ x: 50, y: -10, heading: Math.PI / 2 });
  const run = runProject(projectOf([{ ...car("Walker", -1, 0, 1.5), position }]));
  expect(stateOf(run, "Walker", 10)).toMatchObject({ x: near(50), y: near(5) });
});

test("a lane is kept where its id changes, and the next one is taken where it ends", () => {
  const lanes =
    section(0, "", lane(-1, '<link><successor id="-2"/></link>') + lane(-2)) +
    section(20, "", lane(-1, "", 'a="0"') + lane(-2));
  const run = runProject(
    projectOf([car("Kept", -1, 10, 5), car("Merging", -2, 2, 5)], { map: mapText(road("1", { lanes })) }),
  );
  expect([
    stateOf(run, "Kept", 10)!.y,
    stateOf(run, "Merging", 3.5)!.y,
    stateOf(run, "Merging", 10)!.y,
  ]).toEqual([-2, -6, -2].map(near));
});

test.each(["scripted", "driver"] as const)("a route leads through a junction (%s)", (motion) => {
  const project = exampleProject("junctionTurn");
  const run = runProject(project, { motion });
  expect(locate(networkOf(project)!, stateOf(run, "Ego", run.duration)!)?.road.id).toBe("4");
});

test("without a route it goes straight on, and AcquirePosition makes it turn", () => {
  const map = crossroads.write();
  const goal = stateOf(runProject(exampleProject("junctionTurn")), "Ego", 16)!;
  const acquire = after(
    0,
    nest("PrivateAction/RoutingAction/AcquirePositionAction/Position", worldPosition(goal)),
  );
  const roads = [[], [acquire]].map((events) => {
    const project = projectOf([car("Ego", -1, 120, 10, ...events)], { map });
    return locate(networkOf(project)!, stateOf(runProject(project), "Ego", 10)!)?.road.id;
  });
  expect(roads).toEqual(["3", "4"]);
});

test("a collision is marked and moves nothing", () => {
  const run = runProject(projectOf([car("Ego", -1, 10, 20), car("Ahead", -1, 60, 10)]));
  expect(run.collisions).toMatchObject([{ time: 4.6, entities: ["Ahead", "Ego"] }]);
  expect(stateOf(run, "Ego", 10)).toMatchObject({ x: near(210), speed: 20 });
});

test("a deletion removes the entity that it names, where openPASS removes the actor", () => {
  const remove = after(
    1,
    nest("GlobalAction", tag("EntityAction", { entityRef: "Other" }, tag("DeleteEntityAction"))),
  );
  const project = projectOf([car("Ego", -1, 10, 20, remove), car("Other", -2, 10, 20)]);
  const left = (motion: "scripted" | "driver") =>
    ["Ego", "Other"].filter((name) => stateOf(runProject(project, { motion }), name, 1.2));
  expect([left("scripted"), left("driver")]).toEqual([["Ego"], ["Other"]]);
});
