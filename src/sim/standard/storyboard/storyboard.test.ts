import { describe, expect, it } from "vitest";
import {
  after,
  event,
  group,
  inLane,
  laneChange,
  noteCodes,
  reportOf,
  runSketch,
  speed,
  start,
  stateOf,
  teleport,
  when,
  within,
} from "../testing";

const cars = { Ego: start(-1, 0, 10) };
const stateIs = (name, state, type = "event") =>
  when(
    `<StoryboardElementStateCondition storyboardElementType="${type}" storyboardElementRef="${name}" state="${state}"/>`,
  );
const faster = (value, options = {}) =>
  when(`<SpeedCondition value="${value}" rule="greaterThan"/>`, { by: ["Ego"], ...options });

describe("steps", () => {
  it("fires on the first step after a time, and ends with the stop trigger's step", () => {
    const run = runSketch({ cars, events: event("Go", after(1), speed(20)), end: 2 });
    expect(reportOf(run, "Go").times).toEqual([1.1]);
    expect([stateOf(run, "Ego", 1.1)!.speed, stateOf(run, "Ego", 1.2)!.speed]).toEqual([10, 20]);
    expect(stateOf(run, "Ego", 1.2)!.x).toBeCloseTo(13);
    expect([run.duration, run.endedBy]).toEqual([2.1, "stopTrigger"]);
  });

  it("places an entity after the one that it is relative to, whatever their order", () => {
    const run = runSketch({
      cars: {
        Ego: teleport('<RelativeObjectPosition entityRef="Lead" dx="-20" dy="0"/>'),
        Lead: start(-2, 100, 0),
      },
    });
    expect(stateOf(run, "Ego", 0)).toMatchObject({ x: 80, y: -5.25 });
  });

  it("leaves out an entity without Init actions until it is added, and after it is deleted", () => {
    const change = (action) =>
      `<GlobalAction><EntityAction entityRef="Late">${action}</EntityAction></GlobalAction>`;
    const run = runSketch({
      cars: { ...cars, Late: "", Never: "" },
      events:
        event("Add", after(1), change(within("AddEntityAction/Position", inLane(-2, 50)))) +
        event("Delete", after(3), change("<DeleteEntityAction/>")),
    });
    expect([1.1, 1.2, 3.1, 3.2].map((time) => stateOf(run, "Late", time)?.x)).toEqual([
      undefined,
      50,
      50,
      undefined,
    ]);
    expect(noteCodes(run)).toEqual(["esmini-absent-entity"]);
  });
});

describe("an added entity", () => {
  it("moves in the step that adds it, unlike one that is teleported", () => {
    const add = `<GlobalAction><EntityAction entityRef="Late">${within("AddEntityAction/Position", inLane(-2, 50))}</EntityAction></GlobalAction>`;
    const run = runSketch({
      cars: { ...cars, Late: "" },
      groups:
        group(["Late"], event("Add", after(1), [add, speed(10)])) +
        group(["Ego"], event("Jump", after(1), teleport(inLane(-1, 50)))),
    });
    expect(["Late", "Ego"].map((name) => stateOf(run, name, 1.2)!.x)).toEqual([51, 50]);
  });
});

describe("priorities and counts", () => {
  const second = (priority) =>
    runSketch({
      cars,
      events:
        event("Slow", after(0), speed(0, "linear time 4")) +
        event("Turn", after(1), laneChange(-2), { priority }),
    });

  it("ends the maneuver's running events on override", () => {
    const run = second("override");
    expect(stateOf(run, "Ego", 9)!.speed).toBeCloseTo(7.5);
    expect(reportOf(run, "Slow").spans).toMatchObject([{ start: 0.1, end: 1.1, outcome: "interrupted" }]);
  });

  it("waits on skip, and runs alongside on parallel", () => {
    expect(reportOf(second("skip"), "Turn").times).toEqual([4.1]);
    expect(reportOf(second("parallel"), "Turn").times).toEqual([1.1]);
    expect(stateOf(second("parallel"), "Ego", 9)!.speed).toBe(0);
  });

  it("starts an event again once it has ended, up to its count", () => {
    const run = runSketch({ cars, events: event("Go", after(0), speed(10, "linear time 1"), { count: 3 }) });
    expect(reportOf(run, "Go").times).toEqual([0.1, 1.1, 2.1]);
  });

  it("runs a spent event once in each further round of its group", () => {
    const run = runSketch({
      cars,
      groups: group(["Ego"], event("Go", after(0), speed(10, "linear time 1"), { count: 2 }), { count: 2 }),
    });
    expect(reportOf(run, "Go").times).toEqual([0.1, 1.1, 2.1]);
  });

  it("stops running actions with their act", () => {
    const run = runSketch({
      cars,
      events: event("Slow", after(0), speed(0, "linear time 4")),
      actStop: after(2),
    });
    expect(stateOf(run, "Ego", 9)!.speed).toBeCloseTo(5);
  });
});

describe("triggers", () => {
  const timesOf = (conditions, others = "") =>
    reportOf(runSketch({ cars, events: others + event("Go", conditions, laneChange(-2)) }), "Go").times;
  const surge = event("Up", after(1), speed(20)) + event("Down", after(3), speed(10));

  it("needs all conditions of any one group", () => {
    expect(timesOf(after(1) + after(2))).toEqual([2.1]);
    expect(timesOf([after(3), after(2)])).toEqual([2.1]);
  });

  it("applies edges, and then the delay", () => {
    expect(timesOf(faster(15, { edge: "rising" }), surge)).toEqual([1.1]);
    expect(timesOf(faster(15, { edge: "falling" }), surge)).toEqual([3.1]);
    expect(timesOf(faster(15, { edge: "rising", delay: 0.25 }), surge)).toEqual([1.4]);
  });

  it("sees an element's end one step later, also by a qualified name", () => {
    const slow = event("Slow", after(0), speed(5, "linear time 1"));
    expect(timesOf(stateIs("Slow", "runningState"), slow)).toEqual([0.1]);
    expect(timesOf(stateIs("Maneuver::Slow", "endTransition"), slow)).toEqual([1.1]);
    expect(timesOf(stateIs("Slow 1", "completeState", "action"), slow)).toEqual([1.1]);
  });

  it("keeps a transition until its condition is read", () => {
    expect(timesOf(after(5) + stateIs("Up", "endTransition"), surge)).toEqual([5.1]);
  });

  it("combines triggering entities by any and all", () => {
    const timesFor = (rule) => {
      const far = when('<TraveledDistanceCondition value="19.5"/>', { by: ["Ego", "Fast"], rule });
      return reportOf(
        runSketch({ cars: { ...cars, Fast: start(-2, 0, 20) }, events: event("Go", far, speed(5)) }),
        "Go",
      ).times;
    };
    expect([timesFor("any"), timesFor("all")]).toEqual([[1], [2]]);
  });

  it("lets later conditions of the same pass see a changed variable", () => {
    const add =
      '<GlobalAction><VariableAction variableRef="n"><ModifyAction><Rule><AddValue value="1"/></Rule></ModifyAction></VariableAction></GlobalAction>';
    const run = runSketch({
      cars,
      declarations:
        '<VariableDeclarations><VariableDeclaration name="n" variableType="int" value="0"/></VariableDeclarations>',
      events:
        event("Count", after(0), add, { count: 5 }) +
        event("Go", when('<VariableCondition variableRef="n" rule="equalTo" value="3"/>'), speed(5)),
    });
    expect(reportOf(run, "Go").times).toEqual([0.3]);
  });
});

describe("actors", () => {
  const three = { ...cars, Fast: start(-2, 0, 20), Slow: start(-3, 0, 5) };
  const speedsAtEnd = (run) => Object.keys(three).map((name) => stateOf(run, name, 9)!.speed);

  it("adds the entities that triggered the act", () => {
    const run = runSketch({
      cars: three,
      actStart: faster(15, { by: ["Ego", "Fast", "Slow"] }),
      groups: group(["Slow"], event("Stop", after(1), speed(0)), { select: true }),
    });
    expect(speedsAtEnd(run)).toEqual([10, 0, 0]);
  });

  it("takes a selection for its members, even where selections contain each other", () => {
    const selection = (name, ...members) =>
      `<EntitySelection name="${name}"><Members>${members.map((member) => `<EntityRef entityRef="${member}"/>`).join("")}</Members></EntitySelection>`;
    const run = runSketch({
      cars: three,
      selections: selection("A", "Ego", "B") + selection("B", "Slow", "A"),
      groups: group(["A"], event("Stop", after(1), speed(0))),
    });
    expect(speedsAtEnd(run)).toEqual([0, 20, 0]);
  });
});
