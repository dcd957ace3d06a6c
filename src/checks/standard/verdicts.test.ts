import { describe, expect, test } from "vitest";
import { exampleProject } from "../../project/examples/examples";
import { openTexts, textsOf } from "../../project/testing";
import { parseXml } from "../../xml/parse";
import { checkCatalog } from "../check";
import { checkInFull } from "../checkInFull";
import {
  byEgo,
  type Change,
  changed,
  describeProblem,
  faultless,
  verdictOf,
  withAction,
  withParameter,
  withStart,
  withTest,
} from "../testing";

const BASE = faultless({ target: "standard", version: "1.0" });
const TIME = 'Condition value="2"';
const stateOf = (name) =>
  `<ByValueCondition><StoryboardElementStateCondition storyboardElementType="event" storyboardElementRef="${name}" state="standbyState"/></ByValueCondition>`;
const HEADER = '<FileHeader revMajor="1" revMinor="1" author="" date="2026-01-01T00:00:00" description=""/>';

/** Each has exactly one error or warning, and its first fix leaves none. */
const MENDABLE: [string, string, ...Change[]][] = [
  ["a missing attribute", "error attribute-missing", [' conditionEdge="none"', ""]],
  ["a misspelt attribute", "error attribute-unknown", ["conditionEdge=", "conditionEgde="]],
  ["a foreign attribute", "warning attribute-unknown", ["<Event ", '$&colour="red" ']],
  ["a foreign element", "warning element-unknown", ["<Entities>", "$&<Note/>"]],
  ["a misspelt element", "error element-unknown", ["<LanePosition", "<LanePositon"]],
  ["a misspelt value", "error value-invalid", ['"sinusoidal"', '"sinusodial"']],
  ["a decimal comma", "error value-invalid", [TIME, 'Condition value="2,5"']],
  ["a fraction for a count", "error value-invalid", ['Count="1"', 'Count="1.2"']],
  ["a value of a later version", "warning version", ['"greaterThan"', '"greaterOrEqual"']],
  ["children out of order", "warning element-order", [/(<Actors[^]*<\/Actors>)([^]*<\/Maneuver>)/, "$2$1"]],
  [
    "a misspelt parameter",
    "error parameter-undeclared",
    withParameter("Start", "double", "2"),
    [TIME, 'Condition value="$Strat"'],
  ],
  ["an undeclared parameter", "error parameter-undeclared", [TIME, 'Condition value="$Start"']],
  ["a misspelt actor", "error entity-unknown", ['<EntityRef entityRef="Ego"', '<EntityRef entityRef="ego"']],
  [
    "a misspelt reference",
    "error entity-unknown",
    withTest(byEgo('<RelativeSpeedCondition entityRef="Leed" value="1" rule="greaterThan"/>')),
  ],
  ["a misspelt event", "error reference-unknown", withTest(stateOf("go"))],
  ["a road that is not there", "error road-unknown", ['roadId="1"', 'roadId="9"']],
  ["a lane that is not there", "error lane-unknown", ['laneId="-2"', 'laneId="-7"']],
  ["a place before the road", "warning beyond-road", ['s="20"', 's="-5"']],
  ["no end", "warning no-end", [/<StopTrigger>[^]*<\/StopTrigger>/, "<StopTrigger/>"]],
];

const OTHERS: [string, string[], ...Change[]][] = [
  ["nothing", []],
  [
    "a schema location",
    [],
    ["<OpenSCENARIO", '$& xmlns:xsi="urn:schema" xsi:noNamespaceSchemaLocation="a.xsd"'],
  ],
  [
    "a qualified reference",
    [],
    withTest(stateOf(`${/<Maneuver name="([^"]*)"/.exec(BASE["Scenario.xosc"])[1]}::Go`)),
  ],
  [
    "a story's own parameter",
    [],
    [
      "<Act ",
      '<ParameterDeclarations><ParameterDeclaration name="At" parameterType="double" value="1"/></ParameterDeclarations>$&',
    ],
    [TIME, 'Condition value="$At"'],
  ],
  ["the centre lane", [], withStart('<LanePosition roadId="1" laneId="0" s="20" offset="-5"/>')],
  ["an empty action", ["error element-missing"], withAction("")],
  [
    "an unknown parameter in an action",
    ["error parameter-unknown"],
    withAction(
      '<GlobalAction><ParameterAction parameterRef="Nothing"><SetAction value="1"/></ParameterAction></GlobalAction>',
    ),
  ],
  [
    "an entity without a start",
    ["warning entity-unplaced"],
    [/<Private entityRef="Lead">[^]*?<\/Private>/, ""],
  ],
  ["an action without an actor", ["warning no-actors"], [/<EntityRef[^>]*>/, ""]],
];

describe("what the standard makes of", () => {
  test.each(MENDABLE)("%s: %s", (_, expected, ...changes) => {
    const project = changed(BASE, ...changes);
    const problems = checkInFull(project).filter(({ severity }) => severity !== "info");
    expect(problems.map(describeProblem)).toEqual([expected]);
    expect(verdictOf(problems[0].fixes[0].apply(project))).toEqual([]);
  });

  test.each(OTHERS)("%s: %j", (_, expected, ...changes) => {
    expect(verdictOf(changed(BASE, ...changes))).toEqual(expected);
  });
});

test.each(["passAndReturn", "emergencyStop", "timedCrossing"])("the example %s is sound", (id) => {
  expect(verdictOf(exampleProject(id))).toEqual([]);
});

test("an event that never fires is a note, with a value that makes it fire", () => {
  const project = changed(
    BASE,
    withTest(byEgo('<RelativeSpeedCondition entityRef="Lead" value="9" rule="greaterThan"/>')),
  );
  const problems = checkInFull(project);
  expect(problems.map(describeProblem)).toEqual(["info never-fires"]);
  expect(checkInFull(problems[0].fixes[0].apply(project))).toEqual([]);
});

test("a threshold that comes from a parameter is changed in its declaration", () => {
  const project = changed(
    BASE,
    withParameter("Lead", "double", "9"),
    withTest(byEgo('<RelativeSpeedCondition entityRef="Lead" value="$Lead" rule="greaterThan"/>')),
  );
  const fixed = checkInFull(project)[0].fixes[0].apply(project);
  expect(checkInFull(fixed)).toEqual([]);
  expect(textsOf(fixed)["Scenario.xosc"]).toContain('value="$Lead"');
});

test("a standard file is refused when checked for openPASS", () => {
  expect(verdictOf(changed(BASE), "openpass")).toEqual(
    expect.arrayContaining(["error schema-version", "error entity-unsupported"]),
  );
});

test("a catalog is checked on its own", () => {
  const entry = '<Controller name="$Who"><Properties><Property name="Mood"/></Properties></Controller>';
  const catalog = parseXml(
    `<OpenSCENARIO>${HEADER}<Catalog name="Drivers">${entry}</Catalog></OpenSCENARIO>`,
    "Drivers.xosc",
  );
  expect(checkCatalog(catalog).map(describeProblem)).toEqual([
    "error attribute-missing",
    "warning parameter-undeclared",
  ]);
});

test("a distribution is checked against its scenario", () => {
  const range = '<DistributionRange stepWidth="0"><Range lowerLimit="1" upperLimit="2"/></DistributionRange>';
  const varied = `<DeterministicSingleParameterDistribution parameterName="Gap">${range}</DeterministicSingleParameterDistribution>`;
  const text = `<OpenSCENARIO>${HEADER}<ParameterValueDistribution><ScenarioFile filepath="Scenario.xosc"/><Deterministic>${varied}</Deterministic></ParameterValueDistribution></OpenSCENARIO>`;
  expect(verdictOf(openTexts({ ...BASE, "Sweep.xosc": text }, "Sweep.xosc"))).toEqual([
    "error value-invalid",
    "warning parameter-unknown",
  ]);
});
