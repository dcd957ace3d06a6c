import { describe, expect, test } from "vitest";
import { HALT, HAND_BACK, settledSpeed } from "../../scenario/profiles/driver";
import { lanePosition } from "../../scenario/tags/positions";
import { assignParameters } from "../assignments";
import { addEntityOfCategory } from "../entities";
import { editScenario } from "../project";
import { resolveProject } from "../resolve";
import { findingsOf, openTexts, SCENARIO, textsOf, textsOfExample } from "../testing";
import { holdSpeed, setDriverValues, setFollower, setModel } from "./edits";
import { followStartSpeeds } from "./followStartSpeeds";

const PROFILES = "ProfilesCatalog.xml";
const own = textsOfExample("cutIn");
const stock = own[SCENARIO].replace(/entryName="\w+"/g, 'entryName="MiddleClassCarAgent"');
const shared = () => openTexts({ [SCENARIO]: stock, "Bend.xodr": own["Bend.xodr"] });
const entities = (project) => resolveProject(project).scenario.entities;
const driverOf = (entity) => entity.profile.drivers[0].value;
const cruise = (entity) => settledSpeed(driverOf(entity), entity.model);

test("a value of an entity's own profile changes one line", () => {
  const project = openTexts(own);
  const edited = setDriverValues(project, entities(project)[0].node, { timeGap: 0.9 });
  expect(textsOf(edited)).toEqual({
    ...own,
    [PROFILES]: own[PROFILES].replace('Value="0.6"', 'Value="0.9"'),
  });
});

test("an edit of one profile renews just the entity that uses it", () => {
  const project = openTexts(own);
  const before = entities(project);
  const after = entities(setDriverValues(project, before[1].node, { timeGap: 0.9 }));
  expect(after.map((entity, index) => entity === before[index])).toEqual([true, false, true]);
  expect(driverOf(after[1]).timeGap).toBe(0.9);
});

describe("a shared profile is copied first", () => {
  test.each([
    [
      "driver",
      (project, node) => setDriverValues(project, node, { timeGap: 0.9 }),
      { drivers: [{ value: { timeGap: 0.9, velocityWish: 36.11 } }] },
    ],
    [
      "model",
      (project, node) => setModel(project, node, "truck"),
      { vehicles: [{ probability: 1, value: { model: { name: "truck" } } }] },
    ],
    [
      "follower",
      (project, node) => setFollower(project, node, HALT),
      { vehicles: Array(3).fill({ value: { follower: HALT } }) },
    ],
  ])("for its %s", (_, edit, profile) => {
    const project = shared();
    const [ego, cutter] = entities(project);
    const edited = edit(project, cutter.node);
    expect(entities(edited)[1].profile).toMatchObject({ name: "Cutter", ...profile });
    expect(entities(edited)[0].profile).toEqual(ego.profile);
    expect(edited.files.get(PROFILES).standIn).toBeUndefined();
    expect(findingsOf(edited)).toEqual(["info stand-in"]);
    expect(textsOf(edit(edited, cutter.node))).toEqual(textsOf(edited));
  });
});

test("the follower can be changed and taken away", () => {
  const project = openTexts(own);
  const { node } = entities(project)[0];
  const followers = (edited) =>
    entities(edited).map(({ profile }) => profile.vehicles[0].value.follower?.automaticDeactivation);
  expect(followers(setFollower(project, node, HALT))).toEqual([false, true, true]);
  expect(followers(setFollower(project, node, undefined))).toEqual([undefined, true, true]);
  expect(textsOf(setFollower(project, node, HAND_BACK))).toEqual(own);
});

test("the driver is made to keep the start speed against drag, whatever the model", () => {
  const project = shared();
  const { node } = entities(project)[0];
  const held = holdSpeed(project, node);
  expect(cruise(entities(held)[0])).toBeCloseTo(27.778, 2);
  expect(cruise(entities(setModel(held, node, "bus"))[0])).toBeCloseTo(27.778, 2);
});

test("a driver that can only coast stays so, until it is asked to keep a speed", () => {
  const project = openTexts(own);
  const { node } = entities(project)[0];
  const coasting = setDriverValues(project, node, { maxAcceleration: 0, delta: 0 });
  expect(driverOf(entities(coasting)[0])).toMatchObject({ maxAcceleration: 0, velocityWish: 27.778 });
  expect(cruise(entities(holdSpeed(coasting, node, 20))[0])).toBeCloseTo(20, 2);
});

test("a driver that the editor made follows the start speed, and a hand-written one does not", () => {
  const slower = (project) =>
    editScenario(project, (scenario) =>
      assignParameters(scenario, new Map([["CutterSpeed", "12"]]), SCENARIO),
    );
  const project = openTexts(own);
  expect(cruise(entities(followStartSpeeds(project, slower(project)))[1])).toBeCloseTo(12, 2);

  const handWritten = shared();
  const edited = slower(handWritten);
  expect(followStartSpeeds(handWritten, edited)).toBe(edited);
});

describe("a pedestrian in a folder of the user's", () => {
  const addPedestrian = (project) =>
    addEntityOfCategory(project, "pedestrian", lanePosition({ road: "1", lane: -4, s: 10 })).project;

  test("gets the properties that Common's model lacks", () => {
    const project = shared();
    const { properties } = entities(addPedestrian(project)).at(-1).model;
    expect(properties).toMatchObject({ Mass: "70", NumberOfGears: "1", GearRatio1: "1" });
  });

  test("gets a catalog where the scenario names none", () => {
    const project = addPedestrian(
      openTexts({ ...own, [SCENARIO]: own[SCENARIO].replace("PedestrianModelsCatalog.xosc", "") }),
    );
    expect(entities(project).at(-1).model.type).toBe("pedestrian");
    expect(findingsOf(project)).toEqual([]);
  });
});
