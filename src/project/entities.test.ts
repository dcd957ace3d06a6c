import { describe, expect, test } from "vitest";
import { checkInFull } from "../checks/checkInFull";
import { crossroads } from "../road/templates/intersections";
import { lanePosition } from "../scenario/tags/positions";
import { simulate } from "../sim/simulate";
import { addEntityOfCategory } from "./entities";
import { newProject } from "./newProject";
import { resolveProject } from "./resolve";
import { networkOf } from "./testing";

const road = { path: "maps/Town.xodr", bytes: crossroads.write({ length: 400 }) };
const OPENPASS = { target: "openpass", version: "1.0" };
const CAST = [
  ["truck", "1", -1],
  ["car", "2", -1],
  ["bus", "3", -1],
  ["bicycle", "4", -1],
  ["pedestrian", "1", -2],
];

function populated(dialect) {
  return CAST.reduce(
    (project, [category, road, lane]) =>
      addEntityOfCategory(project, category, lanePosition({ road, lane, s: 20 }), "town").project,
    newProject({ name: "A: test", dialect, road }),
  );
}

describe.each([
  OPENPASS,
  ...["1.0", "1.1", "1.2", "1.3"].map((version) => ({ target: "standard", version })),
])("a new $target $version scenario with one of each category", (dialect) => {
  const project = populated(dialect);
  const { scenario } = resolveProject(project);

  test("has no error and no warning", () => {
    expect([project.scenarioPath, scenario.target, scenario.version]).toEqual([
      "A- test.xosc",
      dialect.target,
      dialect.version,
    ]);
    expect(checkInFull(project).filter(({ severity }) => severity !== "info")).toEqual([]);
  });

  test("names them, and gives each a fitting speed", () => {
    const { tracks } = simulate(scenario, networkOf(project));
    expect(
      tracks.map(({ entity, category, speed }) => [entity, category, Math.round(speed.at(-1) * 3.6)]),
    ).toEqual([
      ["Truck", "truck", 30],
      ["Ego", "car", 30],
      ["Bus", "bus", 30],
      ["Cyclist", "bicycle", 18],
      ["Pedestrian", "pedestrian", 5],
    ]);
  });
});

test("openPASS's driver moves each of them as the scenario reads", () => {
  const project = populated(OPENPASS);
  const [written, driven] = ["scripted", "driver"].map(
    (motion) => simulate(resolveProject(project).scenario, networkOf(project), { motion }).tracks,
  );
  written.forEach(({ entity, x, y }, index) => {
    expect(
      Math.hypot(x.at(-1) - driven[index].x.at(-1), y.at(-1) - driven[index].y.at(-1)),
      entity,
    ).toBeLessThan(0.1);
  });
});

test("a further car has another width, and on a road of no known type keeps pace with Ego", () => {
  const { project, node } = addEntityOfCategory(
    populated(OPENPASS),
    "car",
    lanePosition({ road: "2", lane: -1, s: 90 }),
  );
  const { entities, storyboard } = resolveProject(project).scenario;
  expect(entities.at(-1)).toMatchObject({ node, name: "Car" });
  expect(entities.at(-1).model.box.width).not.toBe(entities[1].model.box.width);
  expect(storyboard.init.actions.at(-1).action.target.value).toBe(8.333);
});
