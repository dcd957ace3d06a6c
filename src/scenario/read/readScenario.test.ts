import { describe, expect, it } from "vitest";
import { setAttributes } from "../../xml/edit";
import { parseXml } from "../../xml/parse";
import { descendants } from "../../xml/tree";
import { eventsOf } from "../model/storyboard";
import { scopeAt } from "./declarations";
import { readScenario } from "./readScenario";
import { NO_SOURCES } from "./sources";
import { catalog, declarations, OPENPASS, parameter, reference, scenarioWith, timeEvent } from "./testing";

function read(parts, catalogs = [], overrides = undefined) {
  const document = parts.root ? parts : scenarioWith(parts);
  const { scenario, findings } = readScenario(document, { catalogs }, overrides);
  const events = eventsOf(scenario.storyboard).map(({ event }) => event);
  const tests = events.map(({ startTrigger }) => startTrigger.groups[0].conditions[0].test);
  return {
    scenario,
    findings,
    events,
    tests,
    codes: findings.map(({ severity, code }) => `${severity} ${code}`),
  };
}

const maneuver = (...content) => `<Maneuver name="m">${content.join("")}</Maneuver>`;
const timed = (value, parameters = []) => read({ parameters, group: maneuver(timeEvent("e", value)) });

describe("parameters", () => {
  it("takes the innermost declaration, and lets values use earlier ones", () => {
    const document = scenarioWith({
      parameters: [parameter("A", "double", "1"), parameter("B", "double", "${$A + 1}")],
      storyParameters: [parameter("A", "double", "${$B * 10}")],
      group: maneuver(declarations(parameter("B", "double", "3")), timeEvent("e", "${$A + $B}")),
    });
    const { tests, codes, scenario } = read(document);
    expect([tests[0].value, codes]).toEqual([23, []]);
    expect(scopeAt(document, tests[0].node, scenario)("A").value).toBe("20");
  });

  it("carries an override through the values that depend on it", () => {
    const parameters = [parameter("A", "double", "1"), parameter("B", "double", "${$A * 2}")];
    expect(
      read({ parameters, group: maneuver(timeEvent("e", "$B")) }, [], new Map([["A", "4"]])).tests[0].value,
    ).toBe(8);
  });

  it("reports a value that meets none of its constraint groups", () => {
    const groups = ['rule="lessThan" value="0"', 'rule="greaterOrEqual" value="$Least"'].map(
      (limit) => `<ConstraintGroup><ValueConstraint ${limit}/></ConstraintGroup>`,
    );
    const messages = (value) =>
      timed("1", [
        parameter("A", "double", value, groups.join("")),
        parameter("Least", "double", "10"),
      ]).findings.map(({ message }) => message);
    expect(messages("10")).toEqual([]);
    expect(messages("9")).toEqual(["$A is 9, but its constraints ask for < 0, or ≥ 10."]);
  });

  it("takes the last of two with one name, as esmini does", () => {
    expect(timed("$A", [parameter("A", "double", "1"), parameter("A", "double", "2")]).tests[0].value).toBe(
      2,
    );
  });

  it("follows openPASS: the first duplicate counts, and only at the top", () => {
    const { scenario, tests } = read({
      parameters: [
        OPENPASS,
        parameter("A", "double", "1"),
        parameter("A", "double", "2"),
        parameter("B", "string", "$A"),
      ],
      storyParameters: [parameter("A", "double", "3")],
      group: maneuver(timeEvent("e", "$A")),
    });
    expect([scenario.target, tests[0].value, scenario.parameters.at(-1).value]).toEqual([
      "openpass",
      1,
      "$A",
    ]);
  });

  it("previews an expression that openPASS refuses", () => {
    const { tests, codes } = timed("${1 + 2}", [OPENPASS]);
    expect([tests[0].value, codes]).toEqual([3, ["error unsupported-expression"]]);
  });
});

describe("numbers", () => {
  it("allows spaces around them", () => {
    expect(timed(" 2.5 ").tests[0].value).toBe(2.5);
  });

  it("names a decimal comma, and performs nothing with a made-up value", () => {
    const { tests, findings } = timed("2,5");
    expect(tests[0].kind).toBe("unreadable");
    expect(findings).toMatchObject([
      {
        node: tests[0].node,
        attribute: "value",
        code: "decimal-comma",
        message: expect.stringContaining("write 2.5"),
      },
    ]);
  });

  it("reads them by their start for openPASS, and says so", () => {
    const { tests, findings } = timed("2,5", [OPENPASS]);
    expect(tests[0].value).toBe(2);
    expect(findings).toMatchObject([
      { severity: "warning", message: expect.stringContaining("openPASS reads it as 2") },
    ]);
  });
});

describe("catalogs", () => {
  const brake = `<Maneuver name="Brake">${declarations(parameter("At", "double", "1"), parameter("Mode", "double", "0"))}${timeEvent("e", "${$At + $Shift}")}</Maneuver>`;
  const maneuvers = [catalog("ManeuverCatalog", "Catalogs/Moves.xosc", brake)];
  const parameters = [parameter("At", "double", "50"), parameter("Shift", "double", "0.5")];

  it("gives each use of an entry its own scope, inside that of the reference", () => {
    const group = reference("Moves", "Brake") + reference("Inner", "Brake", { At: "${$At / 10}" });
    const { tests, codes } = read({ parameters, group }, maneuvers);
    expect([tests.map(({ value }) => value), codes]).toEqual([[1.5, 5.5], []]);
  });

  it.each([
    [reference("Nowhere", "Brake"), "error catalog-missing"],
    [reference("Moves", "Swerve"), "error catalog-entry-missing"],
    [reference("Moves", "Brake", { When: "1" }), "warning assignment-undeclared"],
    [reference("Moves", "Brake", { Mode: "follow" }), "warning invalid-number"],
  ])("reports %s", (group, code) => {
    expect(read({ parameters, group }, maneuvers).codes).toEqual([code]);
  });

  const follow = (content) =>
    `<PrivateAction><RoutingAction><FollowTrajectoryAction>${content}</FollowTrajectoryAction></RoutingAction></PrivateAction>`;
  const trajectory = (name, vertices, own = "") =>
    `<Trajectory name="${name}">${own}<Shape><Polyline>${vertices}</Polyline></Shape></Trajectory>`;
  const on = (entry) =>
    `<Vertex><Position><TrajectoryPosition s="0"><TrajectoryRef>${reference("Paths", entry)}</TrajectoryRef></TrajectoryPosition></Position></Vertex>`;
  const following = (entries) =>
    read({ group: maneuver(timeEvent("e", "0", follow(reference("Paths", "0")))) }, [
      catalog("TrajectoryCatalog", "Paths.xosc", entries),
    ]);

  it("stops at an entry that refers to itself", () => {
    expect(following(trajectory("0", on("0"))).codes).toEqual(["error catalog-cycle"]);
  });

  it("stops where references multiply without bound", () => {
    const levels = [0, 1, 2, 3, 4, 5].map((level) => trajectory(level, on(level + 1).repeat(40)));
    expect(following(levels.join("") + trajectory(6, "")).codes).toContain("error catalog-limit");
  });

  it("reads the openPASS guide's catalog trajectory: its own parameters for times, the scenario's for coordinates", () => {
    const vertex = '<Vertex time="$T"><Position><WorldPosition x="$T" y="0" h="0"/></Position></Vertex>';
    const paths = catalog(
      "TrajectoryCatalog",
      "Paths.xosc",
      trajectory("A", vertex, declarations(parameter("T", "double", "1"))),
    );
    const action = `<Private><Routing><FollowTrajectoryAction>${reference("any name", "A", { T: "2" })}</FollowTrajectoryAction></Routing></Private>`;
    const { events } = read(
      {
        parameters: [OPENPASS, parameter("T", "double", "30")],
        group: maneuver(timeEvent("e", "0", action)),
      },
      [paths],
    );
    expect(events[0].actions[0].action.trajectory.shape.vertices).toMatchObject([
      { time: 2, position: { x: 30 } },
    ]);
  });

  it("sizes an entity by its assignments", () => {
    const box =
      '<BoundingBox><Center x="1"/><Dimensions length="$Length" width="2" height="1"/></BoundingBox>';
    const cars = catalog(
      "VehicleCatalog",
      "Cars.xosc",
      `<Vehicle name="van" vehicleCategory="van">${declarations(parameter("Length", "double", "5"))}${box}</Vehicle>`,
    );
    const entities = `<ScenarioObject name="A">${reference("Cars", "van", { Length: "7" })}</ScenarioObject><ScenarioObject name="B">${reference("Cars", "van")}</ScenarioObject>`;
    expect(read({ entities }, [cars]).scenario.entities.map(({ model }) => model.box.length)).toEqual([7, 5]);
  });
});

it("reads the openPASS guide's Init", () => {
  const init = `<Private entityRef="Ego">
    <PrivateAction><LongitudinalAction><SpeedAction>
      <SpeedActionDynamics rate="1.5" dynamicsShape="linear"/>
      <SpeedActionTarget><AbsoluteTargetSpeed value="10"/></SpeedActionTarget>
      <Stochastics value="velocity" stdDeviation="2" lowerBound="5" upperBound="15"/>
    </SpeedAction></LongitudinalAction></PrivateAction>
    <PrivateAction><VisibilityAction traffic="1"/></PrivateAction></Private>`;
  const { scenario, codes } = read({ parameters: [OPENPASS], init });
  expect(codes).toEqual([]);
  expect(scenario.storyboard.init.actions.map(({ action }) => action)).toMatchObject([
    {
      dynamics: { value: 1.5, dimension: "rate" },
      stochastics: { velocity: { deviation: 2, lower: 5, upper: 15 } },
    },
    { traffic: false, sensors: true },
  ]);
});

describe("broken files", () => {
  it("shows the rest beside a broken part", () => {
    const group = maneuver(
      timeEvent("bad", "$Nothing", "<PrivateAction><FlyAction height='2'/></PrivateAction>"),
      timeEvent("good", "2"),
    );
    const { events, tests, codes } = read({ group });
    expect(codes).toEqual(["error unknown-element", "error undeclared-parameter"]);
    expect([events[0].actions[0].action.kind, tests[0].kind, tests[1].value]).toEqual([
      "unreadable",
      "unreadable",
      2,
    ]);
  });

  it("reads a bare root, for the target that the caller asks for", () => {
    const { scenario, findings } = readScenario(
      parseXml("<OpenSCENARIO/>", "bare.xosc"),
      NO_SOURCES,
      undefined,
      "openpass",
    );
    expect(scenario).toMatchObject({ target: "openpass", entities: [], storyboard: { stories: [] } });
    expect(findings.map(({ message }) => message)).toEqual([
      "<OpenSCENARIO> needs <Entities>.",
      "<OpenSCENARIO> needs <Storyboard>.",
    ]);
  });
});

describe("reading again", () => {
  const document = scenarioWith({
    parameters: [parameter("At", "double", "1")],
    group: maneuver(timeEvent("uses", "$At"), timeEvent("plain", "2"), timeEvent("broken", "x")),
  });
  const identities = (edited) => {
    const [before, after] = [read(document), read(edited)];
    expect(after.codes).toEqual(["error invalid-number"]);
    return {
      same: after.events.map((event, index) => event === before.events[index]),
      values: after.tests.map(({ value }) => value),
    };
  };

  it("keeps the objects and findings of untouched events", () => {
    const edited = setAttributes(document, descendants(document.root, "SimulationTimeCondition")[1].id, {
      value: 3,
    });
    expect(identities(edited)).toEqual({ same: [true, false, true], values: [1, 3, undefined] });
  });

  it("renews just the users of a changed parameter", () => {
    const edited = setAttributes(document, descendants(document.root, "ParameterDeclaration")[0].id, {
      value: 7,
    });
    expect(identities(edited)).toEqual({ same: [false, true, true], values: [7, 2, undefined] });
  });

  it("notices a changed catalog", () => {
    const using = scenarioWith({ group: reference("Moves", "m") });
    const valueWith = (time) =>
      read(using, [catalog("ManeuverCatalog", "Moves.xosc", maneuver(timeEvent("e", time)))]).tests[0].value;
    expect([valueWith("1"), valueWith("2")]).toEqual([1, 2]);
  });
});
