import { describe, expect, test } from "vitest";
import { checkInFull } from "../../checks/checkInFull";
import { simulate } from "../../sim/simulate";
import { resolveProject } from "../resolve";
import { networkOf, textsOf } from "../testing";
import { cutInProject } from "./cutInProject";
import { exampleProject } from "./examples";
import { EXAMPLE_IDS, EXAMPLE_TITLES } from "./titles";

test("the first screen's example is the menu's cut-in", async () => {
  const texts = textsOf(exampleProject("cutIn"));
  await expect(texts["Bend.xodr"]).toMatchFileSnapshot("Bend.xodr");
  expect(textsOf(cutInProject())).toEqual(texts);
});

describe.each(EXAMPLE_IDS)("%s", (id) => {
  const project = exampleProject(id);
  const { scenario } = resolveProject(project);
  const motions = EXAMPLE_TITLES[id].group === "Standard" ? ["scripted"] : ["scripted", "driver"];

  test("has no error and no warning", () => {
    expect(checkInFull(project).filter(({ severity }) => severity !== "info")).toEqual([]);
  });

  test.each(motions)("tells its story when %s", (motion) => {
    const { events, collisions, tracks } = simulate(scenario, networkOf(project), { motion });
    expect(events.map(({ times }) => times.length)).toEqual(events.map(() => (id === "neverFires" ? 0 : 1)));
    expect(collisions.length).toBe(id === "brakingLead" && motion === "scripted" ? 1 : 0);
    expect(tracks.filter(({ x }) => x.some(Number.isNaN))).toEqual([]);
  });
});

test.each(["scripted", "driver"])("Ego does turn left, and ahead of the bus, when %s", (motion) => {
  const project = exampleProject("junctionTurn");
  const [ego, bus] = simulate(resolveProject(project).scenario, networkOf(project), { motion }).tracks;
  expect(ego.heading.at(-1)).toBeCloseTo(Math.PI / 2, 1);
  expect(ego.y.findIndex((y) => y > 5)).toBeLessThan(bus.x.findIndex((x) => x < 12));
});
