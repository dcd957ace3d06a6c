import { expect } from "@playwright/test";
import { inspector, openEditor, test, treeRow } from "./support/editor";
import { exported, field, fillIn, press, previewOf } from "./support/inspector";

// In the example, Ego starts at s = 60 with 100 km/h in lane −2, and Lorry at s = 90 with 80 km/h in lane −3.

const scenarioOf = async (page) => (await exported(page))["Cut-in.xosc"];
const at = (samples, time) => samples.find((sample) => Math.abs(sample.time - time) < 0.01);
const apart = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);

async function newLorryEvent(page) {
  await openEditor(page);
  await treeRow(page, "Lorry").click();
  const untouched = await previewOf(page, "Lorry");
  await press(page, "Add event");
  return untouched;
}

async function expectFiring(page, time) {
  await expect(inspector(page)).toContainText(new RegExp(`Fired at ${time} s`));
}

test("each condition is built, exported and fires when it should", async ({ page }) => {
  await newLorryEvent(page);
  await fillIn(page, { Action: "Send a command", Command: "NoOperation" });
  const builds = async (values, xml, time) => {
    await fillIn(page, values);
    await expectFiring(page, time);
    expect(await scenarioOf(page)).toContain(xml);
  };

  await builds({ Time: "3" }, '<SimulationTimeCondition value="3" rule="greaterThan"/>', 3.1);
  await builds(
    { Condition: "Reaches a position", "Along (s)": "136", Within: "2" },
    '<ReachPositionCondition tolerance="2"><Position><RoadPosition roadId="1" s="136"',
    2,
  );
  // Ego closes the 30 m at 5.6 m/s, so Lorry is less than 19.8 m ahead after 1.84 s.
  await builds(
    { Zone: "Lanes from an entity", "Lanes aside": "-1", Ahead: "17.8" },
    '<RelativeLanePosition entityRef="Ego" dLane="-1" ds="17.8"/>',
    1.9,
  );
  await builds(
    { Condition: "Relative speed", Comparison: "<", "Faster by": "-18" },
    '<RelativeSpeedCondition entityRef="Ego" value="-5" rule="lessThan"/>',
    0,
  );
  await builds(
    { Condition: "Time headway", Headway: "0.5", Measured: "Reference points" },
    '<EntityRef entityRef="Ego"/></TriggeringEntities><EntityCondition><TimeHeadwayCondition entityRef="Lorry" value="0.5" freespace="false" alongRoute="true" rule="lessThan"/>',
    2.9,
  );
  // Ego would reach Cutter after 14.4 s; the bend blurs that a little.
  await builds(
    { Condition: "Time to collision", With: "Cutter", "Time left": "3" },
    '<TimeToCollisionCondition value="3" freespace="true" alongRoute="false" rule="lessThan"><TimeToCollisionConditionTarget><EntityRef entityRef="Cutter"/>',
    "11.[4-6]",
  );
});

test("several conditions hold together, for several entities and more than once", async ({ page }) => {
  await newLorryEvent(page);
  await fillIn(page, { Action: "Send a command" });
  await press(page, /^And/);
  await page.getByRole("menuitem", { name: "Relative speed" }).click();
  await fillIn(page, { "Compared to": "Cutter" });
  await expect(treeRow(page, "Event 1")).toContainText("never");

  await fillIn(page, { Who: "and Ego", Actors: "Whoever triggers it" });
  await inspector(page).getByRole("button", { name: /^More/ }).first().click();
  await fillIn(page, { Repetitions: "-1" });
  await expectFiring(page, 2.1);
  const xml = await scenarioOf(page);
  expect(xml).toContain('maximumExecutionCount="-1"><Actors selectTriggeringEntities="true">');
  expect(xml).toContain('<EntityRef entityRef="Lorry"/><EntityRef entityRef="Ego"/></TriggeringEntities>');
});

test("a lane change goes to a given or a neighbouring lane, by time or by distance", async ({ page }) => {
  const untouched = await newLorryEvent(page);
  await fillIn(page, { Lane: "−1 · 2 lanes left", Over: "2" });
  expect(await scenarioOf(page)).toContain(
    'value="2" dynamicsDimension="time"/><LaneChangeTarget><AbsoluteTargetLane value="-1"/>',
  );
  expect(at(await previewOf(page, "Lorry"), 4.2).y - at(untouched, 4.2).y).toBeCloseTo(7.5, 0);

  await fillIn(page, { To: "Beside its own lane", Side: "1 lane right", "Given by": "Distance", Over: "50" });
  expect(await scenarioOf(page)).toContain(
    'value="50" dynamicsDimension="distance"/><LaneChangeTarget><RelativeTargetLane entityRef="Lorry" value="-1"/>',
  );
  expect(at(await previewOf(page, "Lorry"), 4.5).y - at(untouched, 4.5).y).toBeLessThan(-3);
});

test("a speed change is absolute or relative, even or at once", async ({ page }) => {
  await newLorryEvent(page);
  await fillIn(page, { Action: "Change speed", Speed: "36", Acceleration: "4" });
  expect(await scenarioOf(page)).toContain(
    'dynamicsShape="linear" value="4" dynamicsDimension="rate"/><SpeedActionTarget><AbsoluteTargetSpeed value="10"/>',
  );
  const braking = await previewOf(page, "Lorry");
  expect(at(braking, 3).speed - at(braking, 4).speed).toBeCloseTo(4);
  expect(at(braking, 8).speed).toBeCloseTo(10);

  await fillIn(page, {
    Target: "Relative to an entity",
    "Differs by": "A factor",
    Factor: "0.5",
    Transition: "At once",
  });
  expect(await scenarioOf(page)).toContain(
    '<RelativeTargetSpeed entityRef="Ego" value="0.5" speedTargetValueType="factor" continuous="false"/>',
  );
  expect(at(await previewOf(page, "Lorry"), 2.3).speed).toBeCloseTo(13.89, 1);
});

test("a trajectory is timed from a speed or by hand, and moves to a catalog and back", async ({ page }) => {
  await newLorryEvent(page);
  await fillIn(page, { Action: "Follow a trajectory", "Time by speed": "36" });
  expect(at(await previewOf(page, "Lorry"), 4).speed).toBeCloseTo(10, 1);

  await press(page, "Add point");
  await fillIn(page, { "Time of point 2": "1", "x of point 2": "160", "y of point 2": "-2" });
  const inline = await previewOf(page, "Lorry");
  expect(apart(at(inline, 3.1), { x: 160, y: -2 })).toBeLessThan(0.01);
  expect(await scenarioOf(page)).toContain('<Vertex time="1"><Position><WorldPosition x="160" y="-2"');

  await fillIn(page, { Stored: "In a catalog" });
  const files = await exported(page);
  expect(files["Cut-in.xosc"]).toContain(
    '<CatalogReference catalogName="TrajectoryCatalog" entryName="Lorry path"/>',
  );
  expect(files["TrajectoryCatalog.xosc"].match(/<Vertex /g)).toHaveLength(4);
  expect(await previewOf(page, "Lorry")).toEqual(inline);

  await fillIn(page, { Stored: "In the scenario" });
  expect(await scenarioOf(page)).toContain('<FollowTrajectoryAction><Trajectory name="Lorry path"');
});

test("relayed actions are exported and marked, and a removed entity is gone", async ({ page }) => {
  await newLorryEvent(page);
  const relays = async (values, xml, marker) => {
    await fillIn(page, values);
    await expect(page.getByRole("button", { name: `Event 1: ${marker}` })).toBeVisible();
    expect(await scenarioOf(page)).toContain(xml);
  };
  await relays(
    { Action: "Head for a position", x: "200", y: "-5" },
    '<AcquirePositionAction><Position><WorldPosition x="200" y="-5"',
    "head for x 200 m",
  );
  await relays(
    { Destination: "Seen from an entity", "To the left": "2" },
    '<RelativeObjectPosition entityRef="Ego" dx="20" dy="2"/>',
    "head for 20 m ahead of Ego",
  );
  await relays(
    { Action: "Switch a component", State: "Armed" },
    ">SetComponentState Dynamics_TrajectoryFollower Armed<",
    "Dynamics_TrajectoryFollower armed",
  );
  await relays(
    { Action: "Send a command", Command: 'Say {"a": "<b> & c"}' },
    '>Say {"a": "&lt;b&gt; &amp; c"}<',
    "“Say",
  );

  await relays(
    { Action: "Remove an entity" },
    '<EntityAction entityRef="Lorry"><DeleteEntityAction/>',
    "remove Lorry",
  );
  expect((await previewOf(page, "Lorry")).at(-1).time).toBe(2.1);
});

test("an entity's start is set in full", async ({ page }) => {
  await openEditor(page);
  await treeRow(page, "Lorry").click();
  await fillIn(page, { Lane: "−1", "Along (s)": "20", "Off centre": "0.5", Speed: "54" });
  for (const fold of [/^More.*Vary speed/, /^More.*Facing/]) await press(page, fold);
  for (const value of ["s", "offset", "speed", "acceleration"]) await press(page, `Vary ${value} at random`);
  await expect(
    inspector(page).getByRole("img", { name: "Normal distribution around 54 km/h, from 36 km/h to 72 km/h" }),
  ).toBeVisible();
  await fillIn(page, { Facing: "Turned", Heading: "1", "Route or visibility": "Take a route" });
  await press(page, "Make the size adjustable");
  await fillIn(page, { Length: "12" });
  await expect(inspector(page)).toContainText("12 × ");

  const xml = await scenarioOf(page);
  expect(xml).toContain('<LanePosition roadId="1" laneId="-1" s="20" offset="0.5">');
  expect(xml).toContain('<Orientation type="relative" h="0.017453"/>');
  expect(xml).toContain('<Stochastics value="s" stdDeviation="5" lowerBound="10" upperBound="30"/>');
  expect(xml.match(/(?<=<Stochastics value=")\w+/g)).toEqual(["s", "offset", "velocity", "rate"]);
  expect(xml).toContain('<ParameterAssignment parameterRef="Length" value="12"/>');
  expect(xml).toContain('<Waypoint routeStrategy="shortest"><Position><RoadPosition roadId="1"');

  const [inLane] = await previewOf(page, "Lorry");
  await fillIn(page, { Position: "World coordinates" });
  await expect(field(page, "Heading")).toHaveValue("1");
  expect(apart((await previewOf(page, "Lorry"))[0], inLane)).toBeLessThan(0.01);

  await fillIn(page, { "Route or visibility": "Set visibility", "Is spawned": "No" });
  expect(await previewOf(page, "Lorry")).toEqual([]);
});
