import { describe, expect, it } from "vitest";
import { networkOf, openTexts } from "../../../project/testing";
import { resolveProject } from "../../../project/resolve";
import { eventsOf } from "../../../scenario/model/storyboard";
import { sceneAt } from "../../scene";
import { simulate } from "../../simulate";
import { standardGeometry } from "../geometry";
import {
  after,
  event,
  inLane,
  laneChange,
  mapOf,
  noteCodes,
  reportOf,
  runSketch,
  speed,
  start,
  straightRoad,
  textsOfSketch,
  when,
  within,
} from "../testing";

// Ego closes on Lead at 10 m/s. Their reference points are 54 m apart at first, and their boxes 50 m.
const cars = { Ego: start(-1, 0, 20), Lead: start(-1, 54, 10), Beside: start(-2, 10, 20) };
const sketchOf = (test, others = "") => ({
  cars,
  events:
    others +
    event(
      "Go",
      when(test, { by: ["Ego"] }),
      '<PrivateAction><VisibilityAction graphics="true" traffic="true" sensors="true"/></PrivateAction>',
    ),
});
const timeOf = (test, others = "", extra = {}) =>
  reportOf(runSketch({ ...sketchOf(test, others), ...extra }), "Go").times[0];
const toLead = within("TimeToCollisionConditionTarget", '<EntityRef entityRef="Lead"/>');
const distanceTo = (entity, value, attributes) =>
  `<RelativeDistanceCondition entityRef="${entity}" value="${value}" rule="lessThan" ${attributes}/>`;

describe("gaps", () => {
  it.each([
    ["between reference points", 'freespace="false" relativeDistanceType="euclidianDistance"', 3.5],
    ["between boxes", 'freespace="true" relativeDistanceType="euclidianDistance"', 3.1],
    ["in the entity's frame", 'freespace="true" relativeDistanceType="longitudinal"', 3.1],
    ["along the road", 'freespace="true" relativeDistanceType="longitudinal" coordinateSystem="road"', 3.1],
  ])("measures %s", (_, attributes, time) => {
    expect(timeOf(distanceTo("Lead", 20, attributes))).toBe(time);
  });

  it("measures sideways from box to box", () => {
    const lateral = 'freespace="true" relativeDistanceType="lateral" coordinateSystem="road"';
    expect([
      timeOf(distanceTo("Beside", 1.51, lateral)),
      timeOf(distanceTo("Beside", 1.49, lateral)),
    ]).toEqual([0, undefined]);
  });

  it("divides by the follower's speed for a headway, and by the closing speed for a time to collision", () => {
    expect(
      timeOf('<TimeHeadwayCondition entityRef="Lead" value="1" rule="lessThan" freespace="true"/>'),
    ).toBe(3.1);
    expect(
      timeOf(
        `<TimeToCollisionCondition value="1" rule="lessThan" freespace="true">${toLead}</TimeToCollisionCondition>`,
      ),
    ).toBe(4.1);
  });

  it("takes a moving entity for standing at time 0 and says so, but does not let that through a delay", () => {
    const test = `<TimeToCollisionCondition value="3" rule="lessThan" freespace="true">${toLead}</TimeToCollisionCondition>`;
    const run = runSketch(sketchOf(test));
    expect([reportOf(run, "Go").times, noteCodes(run)]).toEqual([[0], ["esmini-standing-at-start"]]);
    const delayed = runSketch({ cars, events: event("Go", when(test, { by: ["Ego"], delay: 1 }), speed(0)) });
    expect(reportOf(delayed, "Go").times).toEqual([3.1]);
  });

  it("has no headway to an entity behind", () => {
    const behind = { cars: { Ego: start(-1, 50, 10), Lead: start(-1, 0, 10) } };
    expect(
      timeOf(
        '<TimeHeadwayCondition entityRef="Lead" value="100" rule="lessThan" freespace="false"/>',
        "",
        behind,
      ),
    ).toBeUndefined();
  });

  it("notes that alongRoute alone measures a straight line, where that differs", () => {
    const headway =
      '<TimeHeadwayCondition entityRef="Lead" value="5" rule="lessThan" freespace="false" alongRoute="true"/>';
    expect(noteCodes(runSketch(sketchOf(headway)))).toEqual([]);
    const aside = { Ego: start(-1, 0, 20), Lead: start(-3, 5, 20) };
    expect(noteCodes(runSketch({ ...sketchOf(headway), cars: aside }))).toEqual(["esmini-straight-distance"]);
  });

  it("draws what is measured, box to box", () => {
    const project = openTexts(
      textsOfSketch(
        sketchOf('<TimeHeadwayCondition entityRef="Lead" value="1" rule="lessThan" freespace="true"/>'),
      ),
    );
    const [{ scenario }, network] = [resolveProject(project), networkOf(project)];
    const condition = eventsOf(scenario.storyboard)[0]!.event.startTrigger!.groups[0]!.conditions[0]!;
    const [figure] = standardGeometry.condition(
      sceneAt(scenario, network, simulate(scenario, network), 1),
      condition,
    );
    expect(figure).toMatchObject({
      label: "40 m · 2 s",
      points: [{ x: expect.closeTo(23) }, { x: expect.closeTo(63) }],
    });
  });
});

describe("other entity conditions", () => {
  const brake = event("Brake", after(0), speed(0, "linear rate 10"));

  it.each([
    [
      "a position",
      `<ReachPositionCondition tolerance="1.5">${within("Position", inLane(-1, 41))}</ReachPositionCondition>`,
      "",
      2,
    ],
    [
      "a collision",
      '<CollisionCondition><EntityRef entityRef="Lead"/></CollisionCondition>',
      event("Up", after(-1), speed(21)),
      4.6,
    ],
    [
      "a collision by type",
      '<CollisionCondition><ByType type="pedestrian"/></CollisionCondition>',
      "",
      undefined,
    ],
    ["a standstill", '<StandStillCondition duration="0.95"/>', brake, 3.1],
    ["braking", '<AccelerationCondition value="-9" rule="lessThan"/>', brake, 0.2],
    ["a relative speed", '<RelativeSpeedCondition entityRef="Lead" value="0" rule="lessThan"/>', brake, 1.2],
    ["a lateral speed", '<SpeedCondition value="-1" rule="lessThan" direction="lateral"/>', "", undefined],
    [
      "an angle",
      '<AngleCondition angleType="heading" angle="-0.1" angleTolerance="0.02" coordinateSystem="lane"/>',
      event("Turn", after(0), laneChange(-2, "linear time 2")),
      0.2,
    ],
    [
      "a clear lane to the right",
      '<RelativeClearanceCondition distanceForward="20" distanceBackward="20" freeSpace="false" oppositeLanes="false"><RelativeLaneRange from="-1" to="-1"/></RelativeClearanceCondition>',
      brake,
      1.5,
    ],
  ])("meets %s", (_, test, others, time) => {
    expect(timeOf(test, others)).toBe(time);
  });

  it("counts the time at a dead end, and beyond the road's edge", () => {
    const short = { cars: { Ego: start(-1, 0, 20) }, map: mapOf(straightRoad({ length: 41 })) };
    expect(timeOf('<EndOfRoadCondition duration="1"/>', "", short)).toBe(3.1);
    const astray = { cars: { Ego: start(-1, 0, 20).replace('s="0"', 's="0" offset="6"') } };
    expect(timeOf('<OffroadCondition duration="0.55"/>', "", astray)).toBe(0.6);
  });

  it("counts an outer lane of the type none as off the road", () => {
    const beside = { cars: { Ego: start(-2, 0, 20).replace('s="0"', 's="0" offset="-3"') } };
    const verge = mapOf(straightRoad()).replace('id="-3" type="driving"', 'id="-3" type="none"');
    expect(timeOf('<OffroadCondition duration="0.55"/>', "", beside)).toBeUndefined();
    expect(timeOf('<OffroadCondition duration="0.55"/>', "", { ...beside, map: verge })).toBe(0.6);
  });

  it("reads a signal's state", () => {
    const green = within(
      "GlobalAction/InfrastructureAction/TrafficSignalAction",
      '<TrafficSignalStateAction name="7" state="off;off;on"/>',
    );
    const events =
      event("Green", after(2), green) +
      event("Go", when('<TrafficSignalCondition name="7" state="off;off;on"/>'), speed(0));
    expect(reportOf(runSketch({ cars, events }), "Go").times).toEqual([2.1]);
  });
});
