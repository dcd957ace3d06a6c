import { describe, expect, test } from "vitest";
import { headwayBelow } from "../../project/examples/example";
import { editScenario } from "../../project/project";
import { resolveProject } from "../../project/resolve";
import { followTrajectoryAction, laneChangeAction, vertex } from "../../scenario/tags/actions";
import { afterTime, condition } from "../../scenario/tags/conditions";
import { worldPosition } from "../../scenario/tags/positions";
import { removeElement } from "../../xml/edit";
import { tag } from "../../xml/tag";
import { descendants } from "../../xml/tree";
import { simulate } from "../simulate";
import {
  after,
  car,
  notesOf,
  projectOf,
  runProject,
  stateOf,
  when,
  wideRoad,
  withStochastics,
  withValues,
} from "../testing";

const change = (seconds: number, lane = -2) => after(1, laneChangeAction({ lane, seconds }));
const path = (speed: number) =>
  followTrajectoryAction(
    "Path",
    [0, 20].map((time) => vertex(time, worldPosition({ x: 10 + speed * time, y: -2, heading: 0 }))),
  );
const leaver = car("Lead", -2, 950, 20);

test.each([
  ["error spawn-off-road", [{ ...car("Ego", -1, 0, 0), position: worldPosition({ x: 5, y: 50 }) }]],
  ["warning spawn-at-origin", [car("Ego", -7, 10, 10)]],
  ["warning spawn-overlap", [car("Ego", -1, 10, 0), { ...car("Truck", -1, 11, 0), model: "truck" as const }]],
  ["warning left-road", [leaver]],
  ["error reference-missing", [car("Ego", -1, 10, 20, when(headwayBelow(0.1, "Ego", "Lead"))), leaver]],
  ["error lane-change-past-road-end", [car("Ego", -1, 900, 20, change(6))]],
  ["error lane-change-at-standstill", [car("Ego", -1, 10, 0, change(3))]],
  ["error lane-change-zero-length", [car("Ego", -1, 10, 20, change(0))]],
  ["error lane-change-with-trajectory", [car("Ego", -1, 10, 20, change(3), after(1, path(20), "Path"))]],
  [
    "error trajectory-times",
    [
      car(
        "Ego",
        -1,
        10,
        20,
        after(
          1,
          followTrajectoryAction(
            "Path",
            [0, 1, 1].map((time, index) =>
              vertex(time, worldPosition({ x: 30 + 20 * index, y: -2, heading: 0 })),
            ),
          ),
        ),
      ),
    ],
  ],
  ["warning lane-change-no-lane", [car("Ego", -3, 10, 20, change(3, -4))]],
  [
    "warning equal-width-pass-through",
    [car("Ego", -1, 10, 20, after(-1, path(20))), car("Parked", -1, 60, 0)],
  ],
])("the driver's run reports %s, and still runs to its end", (note, actors) => {
  const run = runProject(projectOf(actors), { motion: "driver" });
  expect(notesOf(run)).toContain(note);
  expect(run.duration).toBe(10);
});

test("a missing reference does no harm where evaluation never reaches it, explained or not", () => {
  const guard = condition("Early", tag("SimulationTimeCondition", { value: 1, rule: "lessThan" }));
  const project = projectOf([car("Ego", -1, 10, 20, when(guard, headwayBelow(0.1, "Ego", "Lead"))), leaver]);
  expect(notesOf(runProject(project, { motion: "driver", explain: true }))).toEqual(["warning left-road"]);
});

test("a start that no draw can satisfy is an error even without a seed", () => {
  const project = withStochastics(
    projectOf([car("Ego", -1, 50, 0), car("Other", -1, 51, 0)]),
    "s",
    [1, 49, 52],
    1,
  );
  expect(notesOf(runProject(project))).toContain("error spawn-failed");
});

test("a driver crawls up to an object in its lane, and a scripted car is marked as hitting it", () => {
  const object = '<objects><object id="7" s="150" t="-2" zOffset="0" length="2" width="2"/></objects>';
  const project = projectOf([car("Ego", -1, 10, 20)], {
    map: wideRoad("<line/>", 1000, object),
    endTime: 15,
  });
  const driven = runProject(project, { motion: "driver" });
  expect([driven.collisions, stateOf(driven, "Ego", 15)!.speed < 1]).toEqual([[], true]);
  expect(runProject(project).collisions).toMatchObject([{ entities: ["Ego", "object 7"] }]);
});

describe.each(["scripted", "driver"] as const)("a bounded run (%s)", (motion) => {
  const parked = [car("Ego", -1, 10, 0)];

  test("without an end time", () => {
    const project = editScenario(projectOf(parked), (document) =>
      removeElement(document, descendants(document.root, "StopTrigger")[0].id),
    );
    const run = runProject(project, { motion });
    expect([run.duration, run.endedBy, notesOf(run)]).toEqual([60, "limit", ["warning no-end-time"]]);
  });

  test("with a huge end time, unless `until` comes first", () => {
    const project = projectOf(parked, { endTime: 1e15 });
    const run = runProject(project, { motion });
    expect([run.duration, notesOf(run)]).toEqual([3600, ["warning run-too-long"]]);
    expect(runProject(project, { motion, until: 2 })).toMatchObject({
      duration: 2,
      endedBy: "until",
      notes: [],
    });
  });

  test.each([
    [0, 3],
    [20, 0],
    [20, 1e12],
    [1e-9, 3],
  ])("with a lane change on every step, at %d m/s over %d s", (speed, seconds) => {
    const project = withValues(projectOf([car("Ego", -1, 10, speed, change(seconds))]), "ManeuverGroup", {
      maximumExecutionCount: -1,
    });
    const {
      tracks: [{ x, y, heading }],
      events,
    } = runProject(project, { motion, explain: true });
    expect([...x, ...y, ...heading].every(Number.isFinite)).toBe(true);
    expect(events[0].times).toHaveLength(90);
  });

  test("without a road", () => {
    const { scenario } = resolveProject(projectOf([car("Ego", -1, 10, 20, when(afterTime(1)))]));
    const run = simulate(scenario, undefined, { motion });
    expect([stateOf(run, "Ego", 10)!.x, run.events[0].times, notesOf(run)]).toEqual([
      210,
      [1.1],
      ["warning no-road"],
    ]);
  });
});
