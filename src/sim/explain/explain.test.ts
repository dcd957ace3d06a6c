import { expect, test } from "vitest";
import { headwayBelow } from "../../project/examples/example";
import { editScenario, type Project } from "../../project/project";
import { afterTime, condition } from "../../scenario/tags/conditions";
import { roadPosition } from "../../scenario/tags/positions";
import { setAttributes } from "../../xml/edit";
import { nest, tag, type Tag } from "../../xml/tag";
import { car, projectOf, runProject, when, withValues } from "../testing";

const closingIn = (...conditions: Tag[]) =>
  projectOf([car("Ego", -1, 10, 20, when(...conditions)), car("Lead", -1, 100, 15)]);
const before = (value: number) =>
  condition("Before", tag("SimulationTimeCondition", { value, rule: "lessThan" }));
const reach = (s: number, tolerance: number, entity = "Ego") =>
  condition(
    "Reach",
    tag("ReachPositionCondition", { tolerance }, nest("Position", roadPosition({ road: "1", s, t: 0 }))),
    { triggering: [entity] },
  );
const timeToCollision = (value: number) =>
  condition(
    "Close",
    tag(
      "TimeToCollisionCondition",
      { value, rule: "lessThan" },
      nest("TimeToCollisionConditionTarget", tag("EntityRef", { entityRef: "Lead" })),
    ),
    { triggering: ["Ego"] },
  );
const eventOf = (project: Project) => runProject(project, { explain: true }).events[0];

test("a firing names the condition that came true last, and its value", () => {
  const { explanation, measures } = eventOf(closingIn(afterTime(1), headwayBelow(3, "Ego", "Lead")));
  expect(explanation!.sentence).toBe(
    "Fired at 5.1 s, when the headway to Lead fell to 2.99 s (threshold: below 3 s).",
  );
  expect(measures[1]).toMatchObject({ condition: explanation!.condition, threshold: 3, rule: "lessThan" });
  // The plot goes on after the count is used up.
  expect(measures[1].values.at(-1)).toBeCloseTo(1.77, 2);
});

test("a count that was used up is named", () => {
  const project = withValues(closingIn(afterTime(1)), "ManeuverGroup", { maximumExecutionCount: 3 });
  expect(eventOf(project).explanation!.sentence).toMatch(
    /on every step until 1.3 s, when its count of 3 was used up/,
  );
});

test.each([
  [
    /headway to Lead came down only to 1.77 s, at 10 s, and must be below 1 s\.$/,
    closingIn(headwayBelow(1, "Ego", "Lead")),
  ],
  [/time to collision with Lead came down only to 7.1 s/, closingIn(timeToCollision(2))],
  [
    /must be below 1 s, though the other condition held/,
    closingIn(before(4), headwayBelow(1, "Ego", "Lead")),
  ],
  [
    /never held at the same time \(the time from 0 s to 3.9 s and the headway to Lead from 5.1 s to 10 s\)/,
    closingIn(before(4), headwayBelow(3, "Ego", "Lead")),
  ],
  [
    /zone was stepped over at 2 s, since it is 0.4 m long and a step covered 2 m/,
    closingIn(reach(50.9, 0.2)),
  ],
  [/distance to the zone's middle came down only to 90 m/, closingIn(reach(300, 1))],
  [/waits for 12 s, but the run ends at 10 s/, closingIn(afterTime(12))],
  [
    /execution count is 0/,
    withValues(closingIn(afterTime(1)), "ManeuverGroup", { maximumExecutionCount: 0 }),
  ],
])("an event that never fires says %s, and its suggestion makes it fire", (sentence, project) => {
  const { times, explanation } = eventOf(project);
  expect([times, explanation!.sentence]).toEqual([[], expect.stringMatching(sentence)]);
  const { node, attribute, value } = explanation!.suggestion!;
  expect(
    eventOf(editScenario(project, (document) => setAttributes(document, node, { [attribute]: value }))).times,
  ).toHaveLength(1);
});

test.each([
  [/no entity named "Leed"/, closingIn(headwayBelow(1, "Ego", "Leed"))],
  [/one and the same triggering entity/, closingIn(reach(100, 500), reach(100, 500, "Lead"))],
  [
    /no collision with Lead was foreseen/,
    projectOf([car("Ego", -1, 10, 20, when(timeToCollision(2))), car("Lead", -2, 100, 15)]),
  ],
])("where no threshold would help, it says %s and suggests none", (sentence, project) => {
  const { explanation } = eventOf(project);
  expect([explanation!.sentence, explanation!.suggestion]).toEqual([
    expect.stringMatching(sentence),
    undefined,
  ]);
});

test("a reference entity that has gone is named, with the time", () => {
  const project = projectOf([
    car("Ego", -1, 10, 20, when(headwayBelow(1, "Ego", "Lead"))),
    car("Lead", -1, 950, 20),
  ]);
  expect(eventOf(project).explanation!.sentence).toMatch(/from 2.4 s on, Lead left the road/);
});
