import { expect, test, vi } from "vitest";
import { addEntityOfCategory } from "../../project/entities";
import { textsOf } from "../../project/testing";
import { lanePosition } from "../../scenario/tags/positions";
import { car, open, selectFirst } from "../canvas/testing";
import { edit } from "../store/edit";
import { select } from "../store/selection";
import { useEditor } from "../store/store";
import { PART_MENU } from "./partCommands";

vi.hoisted(() => {
  vi.stubGlobal("navigator", { userAgent: "" });
  vi.stubGlobal("isSecureContext", false);
});

const at = (s: number) => lanePosition({ road: "1", lane: -1, s });
const run = (command: string) => PART_MENU.find(({ name }) => name === command)!.run(useEditor.getState());
const entities = () => useEditor.getState().resolved.scenario.entities;
const profiles = () => textsOf(useEditor.getState().project)["ProfilesCatalog.xml"];

async function pasteTruckInto(target: "openpass" | "standard") {
  open([car("Ego", at(60), { model: "truck", driver: { timeGap: 2.5 } })]);
  const [original] = entities();
  selectFirst("ScenarioObject");
  await run("copy");
  open([car("Ego", at(20))], { target });
  await run("paste");
  return original!;
}

test("an entity takes its model and driver into a scenario that has another profile of that name", async () => {
  const { timeGap, velocityWish } = (await pasteTruckInto("openpass")).profile!.drivers[0]!.value;
  expect(entities().map(({ model }) => model.name)).toEqual(["car_bmw_3", "truck"]);
  expect(entities()[1]!.profile!.drivers[0]!.value).toMatchObject({ timeGap, velocityWish });
});

test("in a standard scenario it holds its model", async () => {
  await pasteTruckInto("standard");
  expect(entities()[1]).toMatchObject({ model: { category: "truck" } });
  expect(useEditor.getState().resolved.findings).toEqual([]);
});

test("a deleted entity takes along the profile that was made for it, but none that the file had", async () => {
  open([car("Ego", at(20))]);
  const before = profiles();
  edit("add", (project) => addEntityOfCategory(project, "bus", at(60)));
  expect(profiles()).toContain('Name="Bus"');
  select(...entities().map(({ node }) => node));
  await run("delete");
  expect(entities()).toEqual([]);
  expect(profiles()).toBe(before);
});
