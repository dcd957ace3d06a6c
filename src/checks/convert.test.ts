import { describe, expect, it } from "vitest";
import { exampleProject } from "../project/examples/examples";
import { EXAMPLE_IDS } from "../project/examples/titles";
import { resolveProject } from "../project/resolve";
import { networkOf, openTexts, SCENARIO, textsOf, textsOfExample, VEHICLES } from "../project/testing";
import { differencesBetween } from "../sim/bake/differences";
import { simulate } from "../sim/simulate";
import {
  after,
  CAR,
  event,
  group,
  inLane,
  laneChange,
  speed,
  start,
  stateOf,
  textsOfSketch,
  when,
  within,
} from "../sim/standard/testing";
import { convert } from "./convert";

/** The result is read back from its bytes, as a user would get it. */
function converted(source, options) {
  const network = networkOf(source);
  const { project, report } = convert(source, network, options);
  const texts = textsOf(project);
  const { scenario } = resolveProject(openTexts(texts));
  const original = simulate(resolveProject(source).scenario, network);
  const run = (runOptions = {}) => simulate(scenario, network, { step: original.step, ...runOptions });
  const messages = (kind) => report.filter((entry) => entry.kind === kind).map(({ message }) => message);
  return { texts, scenario, original, run, messages, text: texts[SCENARIO] };
}

const sketched = (sketch) => openTexts(textsOfSketch(sketch));
const changed = (id, change) => {
  const texts = textsOfExample(id);
  return openTexts({ ...texts, [SCENARIO]: change(texts[SCENARIO]) });
};

describe("openPASS to standard", () => {
  const ids = EXAMPLE_IDS.filter((id) => resolveProject(exampleProject(id)).scenario.target === "openpass");

  it.each(ids)("keeps the motion of %s, with models in place of profiles", (id) => {
    const { texts, scenario, original, run, messages } = converted(exampleProject(id), { to: "1.2" });
    expect([scenario.target, scenario.version, Object.keys(texts).length]).toEqual(["standard", "1.2", 2]);
    expect(scenario.entities.map(({ model }) => model.box)).toEqual(original.tracks.map(({ box }) => box));
    expect(differencesBetween(original, run(), 0.1)).toEqual([]);
    expect([run().duration, messages("obstacle")]).toEqual([original.duration, []]);
  });

  it("keeps comments, parameters and the trigger that the author wrote", () => {
    const { text } = converted(
      changed("cutIn", (xml) => xml.replace("<Entities>", "<!-- cast -->\n  <Entities>")),
      { to: "1.3" },
    );
    expect(text).toContain("<!-- cast -->\n  <Entities>");
    expect(text).toMatch(/<TimeHeadwayCondition [^>]*value="\$CutInGap"[^>]*coordinateSystem="road"/);
    expect(text).not.toMatch(/OP_OSC|As in openPASS|Baked/);
  });

  it("removes what openPASS ignores, and says so", () => {
    const second = `<Action name="Ignored">${speed(0)}</Action><StartTrigger>`;
    const { text, messages } = converted(
      changed("cutIn", (xml) => xml.replace("<StartTrigger>", second)),
      { to: "1.1" },
    );
    expect(text).not.toContain("Ignored");
    expect(messages("lost")).toContain("An event's second action was removed, since openPASS ignores it.");
  });

  it("holds an event to openPASS's time where the standard measures differently", () => {
    // Only in openPASS is the headway to an entity behind negative, and so below any threshold.
    const behind = when(
      '<TimeHeadwayCondition entityRef="B" value="1" rule="lessThan" freespace="true" alongRoute="true"/>',
      { by: ["A"] },
    );
    const sketch = {
      cars: { A: start(-1, 100, 10), B: start(-1, 20, 10) },
      events: event("Go", behind, laneChange(-2)),
    };
    const source = openTexts(converted(sketched(sketch), { to: "openpass" }).texts);
    const { original, run, messages } = converted(source, { to: "1.3" });
    expect([original.events[0].times, run().events[0].times]).toEqual([[0], [0]]);
    expect(messages("lost").join()).toContain('"Go" would fire never, but openPASS fires it at 0 s');
  });
});

describe("standard to openPASS", () => {
  it("splits what openPASS would read only the first of, and turns an oncoming car", () => {
    const { scenario, run, messages } = converted(
      sketched({
        cars: { Ego: start(-2, 10, 10), Oncoming: start(1, 500, 10) },
        events: event("Go", after(1, { delay: 1 }), [laneChange(-1), speed(12, "linear time 2")]),
      }),
      { to: "openpass" },
    );
    expect([scenario.target, messages("obstacle")]).toEqual(["openpass", []]);
    expect(run().events.map(({ name, times }) => [name, times])).toEqual([
      ["Go", [2.1]],
      ["Go 2", [2.1]],
    ]);
    expect(stateOf(run(), "Ego", 9)).toMatchObject({ y: -1.75, speed: 12 });
    expect(stateOf(run(), "Oncoming", 5).x).toBeCloseTo(450);
  });

  it("replaces a trigger that openPASS lacks by its time, and says so", () => {
    const far = when('<TraveledDistanceCondition value="29.9"/>', { by: ["Ego"] });
    const { run, messages } = converted(
      sketched({ cars: { Ego: start(-2, 10, 10) }, events: event("Go", far, laneChange(-1)) }),
      { to: "openpass" },
    );
    expect(run().events[0].times).toEqual([3]);
    expect(messages("lost")).toContain(
      'openPASS cannot wait for what "Go" waits for, so it now fires at 3 s, as in the preview.',
    );
  });

  it("performs an event with alternative triggers only once", () => {
    const events = event("Go", [after(6), after(2)], laneChange(-1));
    const { run } = converted(sketched({ cars: { Ego: start(-2, 10, 10) }, events }), { to: "openpass" });
    expect(run().events.map(({ times }) => times)).toEqual([[2.1]]);
  });

  it("says where openPASS's driver will not do what the preview did", () => {
    const source = sketched({ cars: { Ego: start(-2, 10, 10) }, events: event("Go", after(2), speed(20)) });
    expect(converted(source, { to: "openpass" }).messages("lost").join()).toMatch(
      /Ego moves differently.*Baking keeps its motion/,
    );
  });

  it("names an action that stands in the way", () => {
    const keep = within(
      "PrivateAction/LongitudinalAction",
      '<LongitudinalDistanceAction entityRef="Lead" distance="9" freespace="true" continuous="true"/>',
    );
    const { messages } = converted(
      sketched({ cars: { Ego: start(-1, 10, 10) + keep, Lead: start(-1, 50, 12) } }),
      { to: "openpass" },
    );
    expect(messages("obstacle")).toEqual([expect.stringContaining("longitudinal distance")]);
  });
});

describe("between versions", () => {
  it("converts the catalogs too, and takes them along", () => {
    const texts = textsOfSketch({ cars: { Ego: start(-1, 10, 10) } });
    const scenario = texts[SCENARIO].replace(
      "<CatalogLocations/>",
      within("CatalogLocations/VehicleCatalog", '<Directory path="../shared"/>'),
    ).replace(CAR, '<CatalogReference catalogName="Vehicles" entryName="car"/>');
    const catalog = VEHICLES.replace(/<Vehicle .*<\/Vehicle>/s, CAR);
    const source = openTexts(
      { "a/Test.xosc": scenario, "a/road.xodr": texts["road.xodr"], "shared/Vehicles.xosc": catalog },
      "a/Test.xosc",
    );
    const result = converted(source, { to: "1.0" });
    expect(result.texts["shared/Vehicles.xosc"]).toContain('revMinor="0"');
    expect(result.messages("obstacle")).toEqual([]);
  });

  it("turns a clothoid spline into a polyline that gives the same motion", () => {
    const shape = within(
      "Shape/ClothoidSpline",
      '<ClothoidSplineSegment curvatureStart="0" curvatureEnd="0.02" length="150"/>',
    );
    const follow = within(
      "PrivateAction/RoutingAction/FollowTrajectoryAction",
      `<TrajectoryRef><Trajectory name="Bend" closed="false">${shape}</Trajectory></TrajectoryRef><TimeReference><None/></TimeReference><TrajectoryFollowingMode followingMode="position"/>`,
    );
    const { text, original, run } = converted(
      sketched({ cars: { Ego: start(-1, 10, 10) }, events: event("Go", after(1), follow) }),
      { to: "1.1" },
    );
    expect(text).toContain("<Polyline>");
    expect(differencesBetween(original, run(), 0.01)).toEqual([]);
  });

  it("says whose motion a lost action changes, and keeps the time of what waited for it", () => {
    const profile = within(
      "PrivateAction/LongitudinalAction",
      '<SpeedProfileAction followingMode="position"><SpeedProfileEntry time="2" speed="14"/></SpeedProfileAction>',
    );
    const ended = when(
      '<StoryboardElementStateCondition storyboardElementType="event" storyboardElementRef="Up" state="endTransition"/>',
    );
    const source = sketched({
      cars: { Ego: start(-1, 10, 10) },
      events: event("Up", after(1), profile) + event("Turn", ended, laneChange(-2)),
    });
    const { original, run, messages } = converted(source, { to: "1.1" });
    expect(run().events.map(({ times }) => times)).toEqual([original.events[1].times]);
    expect(messages("lost").join()).toContain("Ego moves differently");
    expect(messages("obstacle")).toEqual([]);
  });
});

describe("baking", () => {
  const twoChanges = {
    cars: { Ego: start(-1, 10, 20), Other: start(-3, 200, 10) },
    groups:
      group(
        ["Ego"],
        event("Out", after(1), [laneChange(-2), speed(5, "cubic time 4")]) +
          event("Back", after(6), laneChange(-1)),
      ) + group(["Other"], event("Over", after(2), laneChange(-2))),
  };

  it("makes openPASS's own motion follow speed changes and a second lane change", () => {
    const source = sketched(twoChanges);
    const before = textsOf(source);
    const { original, run, messages } = converted(source, { to: "openpass", bake: "all" });
    expect(differencesBetween(original, run({ motion: "driver" }), 0.002)).toEqual([]);
    expect([messages("obstacle"), messages("lost")]).toEqual([[], []]);
    expect(textsOf(source)).toEqual(before);
  });

  it("leaves the entities that were not chosen to their own actions", () => {
    const { original, run } = converted(sketched(twoChanges), { to: "1.3", bake: ["Ego"] });
    expect(run().events.map(({ name }) => name)).toEqual(["Over", "Ego drives"]);
    expect(differencesBetween(original, run(), 0.002)).toEqual([]);
  });

  it("bakes an openPASS scenario as it is written, where its driver would do otherwise", () => {
    const source = openTexts(converted(sketched(twoChanges), { to: "openpass" }).texts);
    const { original, run, scenario } = converted(source, { to: "openpass", bake: ["Ego"] });
    const strayingIn = (driven) => differencesBetween(original, driven, 0.01).map(({ entity }) => entity);
    expect(
      strayingIn(simulate(resolveProject(source).scenario, networkOf(source), { motion: "driver" })),
    ).toContain("Ego");
    expect(strayingIn(run({ motion: "driver" }))).not.toContain("Ego");
    expect(
      scenario.entities.map(({ profile }) => profile.vehicles[0].value.follower.automaticDeactivation),
    ).toEqual([false, true]);
  });

  it("keeps when an entity comes and goes, or says that openPASS cannot", () => {
    const change = (action) =>
      `<GlobalAction><EntityAction entityRef="Late">${action}</EntityAction></GlobalAction>`;
    const source = sketched({
      cars: { Ego: start(-1, 10, 10), Late: "" },
      groups: group(
        ["Late"],
        event("Add", after(1), [change(within("AddEntityAction/Position", inLane(-2, 50))), speed(5)]) +
          event("Delete", after(4), change("<DeleteEntityAction/>")),
      ),
    });
    const { original, run } = converted(source, { to: "1.2", bake: "all" });
    expect(differencesBetween(original, run(), 0.002)).toEqual([]);
    const forOpenPass = converted(source, { to: "openpass", bake: "all" });
    expect(forOpenPass.messages("lost")).toContain(
      "Late appears during the run, and openPASS cannot add an entity later.",
    );
    expect(forOpenPass.messages("obstacle")).toEqual([]);
  });
});
