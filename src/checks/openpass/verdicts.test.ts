import { describe, expect, test } from "vitest";
import { exampleProject } from "../../project/examples/examples";
import { findNode, scenarioDocument } from "../../project/project";
import { printXml } from "../../xml/write";
import { withFixes } from "../applyFixes";
import { checkInFull } from "../checkInFull";
import {
  byEgo,
  type Change,
  changed,
  command,
  conditionGroup,
  describeProblem,
  eventXml,
  faultless,
  MAP,
  timeAfter,
  verdictOf,
  withAction,
  withInitAction,
  withParameter,
  withStart,
  withTest,
} from "../testing";
import { follow, headway, position, reach, route, routing, trajectory, visibility } from "./testing";

const BASE = faultless({ target: "openpass", version: "1.0" });
const [PROFILES, VEHICLES, CONFIG] = [
  "ProfilesCatalog.xml",
  "VehicleModelsCatalog.xosc",
  "simulationConfig.xml",
];

const laneChange = /<PrivateAction>\s*<LateralAction>[^]*?<\/PrivateAction>/.exec(BASE["Scenario.xosc"])[0];
const speedChange = /<PrivateAction>\s*<LongitudinalAction>[^]*?<\/PrivateAction>/.exec(
  BASE["Scenario.xosc"],
)[0];
const moreEvents = (xml): Change => ["</Event>", `$&${xml}`];
const NOTHING = command("NoOperation");
const TIME = 'Condition value="2"';
const STRAIGHT = trajectory('x="62" h="0"', 'x="82" h="0"');
const CATALOG: Change[] = [
  ['path=""', 'path="Paths.xosc"'],
  [/^/, `<OpenSCENARIO><Catalog>${STRAIGHT}</Catalog></OpenSCENARIO>`, "Paths.xosc"],
];
const entry = (name) => follow(`<CatalogReference catalogName="Paths" entryName="${name}"/>`);

/** Each has exactly one error or warning, and each of its fixes leaves none. */
const MENDABLE: [string, string, ...Change[]][] = [
  ["no schema version", "error schema-version", [/<ParameterDeclaration name="OP_[^>]*>/, ""]],
  ["another schema version", "error schema-version", ['"0.4.0"', '"0.3.0"']],
  ["the standard's boolean", "error value-unsupported", withParameter("On", "boolean", "true")],
  ["an empty double", "error value-empty", withParameter("Gap", "double", "")],
  [
    "a repeated parameter",
    "warning parameter-duplicate",
    withParameter("A", "double", "1"),
    withParameter("A", "double", "2"),
  ],
  [
    "a misspelt parameter",
    "error parameter-undeclared",
    withParameter("Start", "double", "2"),
    [TIME, 'Condition value="$Strat"'],
  ],
  [
    "an integer for a double",
    "error parameter-type",
    withParameter("At", "integer", "2"),
    [TIME, 'Condition value="$At"'],
  ],
  [
    "an integer for a lane id",
    "error parameter-type",
    withParameter("Lane", "integer", "-2"),
    ['laneId="-2"', 'laneId="$Lane"'],
  ],
  ["an expression", "error expression-unsupported", [TIME, 'Condition value="${1 + 1}"']],
  [
    "a story's parameter",
    "warning parameter-local",
    [
      "<Act ",
      '<ParameterDeclarations><ParameterDeclaration name="A" parameterType="double" value="1"/></ParameterDeclarations>$&',
    ],
  ],
  ["a decimal comma", "warning value-misread", [TIME, 'Condition value="2,5"']],
  ["1 for true", "warning value-misread", visibility('graphics="1" traffic="true" sensors="true"')],
  ["a comment before the declaration", "error late-declaration", [/^/, "<!-- Licence -->\n"]],
  ["namespace prefixes", "error namespace-prefix", [/<(\/?)(?=[A-Z])/g, "<$1osc:"]],
  ["a path in another letter case", "error file-found-elsewhere", [MAP, MAP.toUpperCase()]],
  ["a negative end time", "error value-out-of-range", ['value="10"', 'value="-10"']],
  [
    "no trajectory catalog element",
    "error element-missing",
    [/<TrajectoryCatalog>[^]*<\/TrajectoryCatalog>/, ""],
  ],
  ["the guide's rate", "error attribute-misnamed", [/(<SpeedActionDynamics[^>]*)value=/, "$1rate="]],
  ["the guide's lone traffic flag", "error attribute-missing", visibility('traffic="true"')],
  ["the guide's Lane", "error element-misnamed", ["<LanePosition", "<Lane"]],
  [
    "a misspelt offset",
    "warning attribute-misnamed",
    withStart('<LanePosition roadId="1" laneId="-2" s="20" ofset="0.5"/>'),
  ],
  [
    "a drawn offset without a mean",
    "error attribute-missing",
    withStart(
      '<LanePosition roadId="1" laneId="-2" s="20"><Stochastics value="offset" stdDeviation="1" lowerBound="0" upperBound="0.1"/></LanePosition>',
    ),
  ],
  [
    "a draw of something unknown",
    "warning stochastics-ignored",
    withStart(
      '<LanePosition roadId="1" laneId="-2" s="20" offset="0"><Stochastics value="ofset" stdDeviation="1" lowerBound="0" upperBound="0.1"/></LanePosition>',
    ),
  ],
  [
    "an absolute orientation",
    "error value-unsupported",
    withStart(
      '<LanePosition roadId="1" laneId="-2" s="20"><Orientation type="absolute" h="0"/></LanePosition>',
    ),
  ],
  [
    "a lane that is not there",
    "warning spawn-at-origin",
    ['laneId="-2"', 'laneId="-7"'],
    withAction(NOTHING),
  ],
  [
    "facing the traffic",
    "warning wrong-way",
    withStart('<LanePosition roadId="1" laneId="1" s="400"/>'),
    withAction(NOTHING),
  ],
  [
    "a ramp at the start",
    "warning start-ramp-ignored",
    [
      /<SpeedActionDynamics[^>]*>/,
      '<SpeedActionDynamics dynamicsShape="linear" value="2" dynamicsDimension="rate"/>',
    ],
  ],
  ["a lane change at the start", "warning init-action-ignored", withInitAction(laneChange)],
  ["two start speeds", "warning init-action-ignored", withInitAction(speedChange)],
  ["a parked car that drives off", "warning speed-not-held", ['Speed value="15"', 'Speed value="0"']],
  [
    "a road position as a start",
    "error position-unsupported",
    withStart('<RoadPosition roadId="1" s="20" t="-5"/>'),
  ],
  ["a route that skips a road", "error route-broken", route(1, 3)],
  ["a route that repeats a road", "error route-broken", route(1, 1)],
  [
    "a misspelt actor",
    "error entity-unknown",
    ['<EntityRef entityRef="Ego"', '<EntityRef entityRef="Ego"/><EntityRef entityRef="ego"'],
  ],
  ["no actor flag", "error attribute-missing", [/ selectTriggeringEntities="\w+"/, ""]],
  ["no actors", "warning no-actors", [/<Actors[^]*<\/Actors>/, ""]],
  ["no count", "error attribute-missing", [/ maximumExecutionCount="1"/, ""]],
  ["a count of 0", "warning count-never-fires", ['Count="1"', 'Count="0"']],
  ["an event's own count", "warning attribute-ignored", ["<Event ", '$&maximumExecutionCount="3" ']],
  [
    "a late act",
    "warning act-trigger-ignored",
    [/(?<=<\/ManeuverGroup>\s*<StartTrigger>)[^]*?(?=<\/StartTrigger>)/, conditionGroup(timeAfter(4))],
  ],
  ["a second action", "warning action-ignored", ["</Action>", `$&<Action name="Second">${NOTHING}</Action>`]],
  [
    "a second group of conditions",
    "warning condition-group-ignored",
    withAction(NOTHING),
    ["</ConditionGroup>", `$&${conditionGroup(timeAfter(1))}`],
  ],
  [
    "a second maneuver",
    "warning maneuver-ignored",
    ["</Maneuver>", `$&<Maneuver name="Second">${eventXml("Mark", NOTHING, timeAfter(1))}</Maneuver>`],
  ],
  ["two events of one name", "warning event-duplicate", moreEvents(eventXml("Go", NOTHING, timeAfter(99)))],
  ["a delay", "warning attribute-ignored", ['delay="0"', 'delay="2"']],
  ["a falling edge", "warning attribute-ignored", ['Edge="none"', 'Edge="falling"']],
  ["greater or equal", "error value-unsupported", ['"greaterThan"', '"greaterOrEqual"']],
  ["headway off the route", "error value-unsupported", withTest(headway("Lead", false))],
  ["a misspelt reference", "error entity-unknown", withTest(headway("Leed"))],
  [
    "a misspelt reference that is reached later",
    "error entity-unknown",
    moreEvents(eventXml("Mark", NOTHING, timeAfter(1), headway("Leed"))),
  ],
  [
    "a misspelt reference that is never reached",
    "warning entity-unknown",
    moreEvents(eventXml("Mark", NOTHING, timeAfter(99), headway("Leed"))),
  ],
  [
    "a lane position as a zone",
    "error position-unsupported",
    withTest(reach('<LanePosition roadId="1" laneId="-2" s="60"/>')),
  ],
  [
    "a zone on no road",
    "warning road-unknown",
    withAction(NOTHING),
    withTest(reach('<RoadPosition roadId="9" s="60" t="0"/>')),
  ],
  [
    "a zone between two steps",
    "warning zone-skipped",
    withTest(reach('<RoadPosition roadId="1" s="31" t="0"/>', 0.1)),
  ],
  ["a linear lane change", "error value-unsupported", ['"sinusoidal"', '"linear"']],
  ["no follower", "warning follower-missing", [/<Component [^]*?<\/Component>/, "", PROFILES]],
  [
    "deleting another entity",
    "warning deletes-actors",
    withAction(
      '<GlobalAction><EntityAction entityRef="Lead"><DeleteEntityAction/></EntityAction></GlobalAction>',
    ),
  ],
  [
    "a teleport in an event",
    "error action-crashes",
    withAction(
      `<PrivateAction><TeleportAction>${position('<WorldPosition x="9" y="-2"/>')}</TeleportAction></PrivateAction>`,
    ),
  ],
  [
    "vertices without headings",
    "error attribute-missing",
    withAction(routing(follow(trajectory('x="62"', 'x="82"')))),
  ],
  [
    "a heading that wraps",
    "warning heading-wraps",
    withTest(timeAfter(99)),
    withAction(routing(follow(trajectory('x="62" h="0"', 'x="82" h="6.2831"')))),
  ],
  ["a misspelt catalog entry", "error entry-unknown", ...CATALOG, withAction(routing(entry("Paht")))],
  ["no stop trigger", "error element-missing", [/<StopTrigger>[^]*<\/StopTrigger>/, ""]],
  ["a stop trigger without an edge", "error value-unsupported", ['"rising"', '"none"']],
  [
    "a second stop condition",
    "warning stop-condition-ignored",
    ["</StopTrigger>", `${conditionGroup(timeAfter(5))}$&`],
  ],
  ["a misspelt profile", "error profile-unknown", [/entryName="(\w+)"/, 'entryName="$1x"']],
  [
    "probabilities short of 1",
    "error profile-probabilities",
    [/Probability="[\d.]+"/, 'Probability="0.5"', PROFILES],
  ],
  ["a steered rear axle", "error value-out-of-range", [/(<RearAxle[^>]*maxSteering=")0/, "$10.1", VEHICLES]],
  [
    "an assignment that no model takes",
    "warning assignment-ignored",
    [
      /(<CatalogReference[^>]*)\/>/,
      '$1><ParameterAssignments><ParameterAssignment parameterRef="Colour" value="4"/></ParameterAssignments></CatalogReference>',
    ],
  ],
];

const OTHERS: [string, string[], ...Change[]][] = [
  ["nothing", []],
  ["no story", [], [/<Story [^]*<\/Story>/, ""]],
  ["unknown elements and attributes", [], ["<Entities>", '<Entities colour="red"><Note/>']],
  ["openPASS's bool", [], withParameter("On", "bool", "true")],
  [
    "an undeclared parameter where nothing is replaced",
    [],
    [/<Story name="[^"]*"/, '<Story name="$Nothing"'],
  ],
  ["a rising edge on a time", [], ['Edge="none"', 'Edge="rising"']],
  ["a connected route", [], route(1, 2, 3)],
  ["a catalog trajectory", [], ...CATALOG, withAction(routing(entry("Path")))],
  ["a link to no junction", [], ['"road" elementId="3"', '"junction" elementId="8"', MAP]],
  [
    "no gears",
    ["error value-out-of-range", "error value-out-of-range"],
    [/(?<=NumberOfGears" value=")\d+/g, "0", VEHICLES],
  ],
  [
    "a zone of the wrong kind that is never reached",
    ["warning position-unsupported"],
    moreEvents(eventXml("Mark", NOTHING, timeAfter(99), reach('<WorldPosition x="1" y="1"/>'))),
  ],
  ["text for a number", ["warning value-misread"], ['offset="0"', 'offset="0m"']],
  ["text for a lane", ["error not-a-number"], ['laneId="-2"', 'laneId="left"']],
  [
    "a speed condition",
    ["error condition-unsupported"],
    withTest(byEgo('<SpeedCondition value="1" rule="lessThan"/>')),
  ],
  [
    "a start beside the road",
    ["error spawn-off-road"],
    withStart('<WorldPosition x="20" y="50"/>'),
    withAction(NOTHING),
  ],
  [
    "a reference that is not spawned",
    ["error reference-missing"],
    withTest(headway("Lead")),
    visibility('graphics="true" traffic="false" sensors="true"', "Lead"),
  ],
  ["a malformed command", ["error command-malformed"], withAction(command("SetComponentState AEB"))],
  [
    "a trajectory that starts elsewhere",
    ["warning trajectory-start"],
    withAction(routing(follow(STRAIGHT.replace('"62"', '"75"')))),
  ],
  ["a command without an FMU", ["warning command-ignored"], withAction(command("Honk"))],
  ["a lane change past the road's end", ["error lane-change-past-road-end"], ['s="20"', 's="430"']],
  [
    "a text property",
    ["error not-a-number"],
    ["<Property ", '<Property name="Colour" value="red"/>$&', VEHICLES],
  ],
  [
    "a model without a mass",
    ["error property-missing", "error property-missing"],
    [/<Property name="Mass"[^>]*>/g, "", VEHICLES],
  ],
  ["an unknown spawner type", ["error value-unsupported"], [">PreRun<", ">Later<", CONFIG]],
  ["a bus lane", ["error map-value-unsupported"], ['type="driving"', 'type="bus"', MAP]],
  ["a link to no road", ["error map-dangling-link"], ['elementId="3"', 'elementId="8"', MAP]],
  ["a file that is no road", ["error file-unreadable"], [/^[^]*$/, "<html/>", MAP]],
];

describe("what openPASS makes of", () => {
  test.each(MENDABLE)("%s: %s", (_, expected, ...changes) => {
    const project = changed(BASE, ...changes);
    const problems = checkInFull(project).filter(({ severity }) => severity !== "info");
    expect(problems.map(describeProblem)).toEqual([expected]);
    expect(findNode(project, problems[0].node)).toBeDefined();
    expect(problems[0].fixes).not.toEqual([]);
    for (const { label, apply } of problems[0].fixes)
      expect([label, verdictOf(apply(project))]).toEqual([label, []]);
  });

  test.each(OTHERS)("%s: %j", (_, expected, ...changes) => {
    expect(verdictOf(changed(BASE, ...changes))).toEqual(expected);
  });
});

test("a faultless scenario has not even a note", () => {
  expect(checkInFull(changed(BASE))).toEqual([]);
});

test.each(["cutIn", "cutOut", "brakingLead", "overtaking", "pedestrianCrossing", "junctionTurn"])(
  "the example %s has no error",
  (id) => {
    expect(verdictOf(exampleProject(id)).filter((verdict) => verdict.startsWith("error"))).toEqual([]);
  },
);

test("one click mends the guide's Private and Routing", () => {
  const project = changed(
    BASE,
    ...CATALOG,
    withAction(`<Private><Routing>${entry("Path")}</Routing></Private>`),
  );
  const [first] = checkInFull(project);
  expect(verdictOf(first.fixes[0].apply(project))).toEqual([]);
});

test("a command without a type is a note, whose fix changes that attribute alone", () => {
  const project = changed(BASE, withAction(NOTHING.replace(' type="openPASS"', "")));
  const [note] = checkInFull(project);
  expect(note).toMatchObject({ severity: "info", attribute: "type" });
  expect(printXml(scenarioDocument(note.fixes[0].apply(project)))).toBe(
    printXml(scenarioDocument(changed(BASE, withAction(NOTHING)))),
  );
});

test("fixing all at once is the same as fixing one after another", () => {
  const project = changed(BASE, [/ delay="0"| conditionEdge="rising"/g, ""], withInitAction(speedChange), [
    /<TrajectoryCatalog>[^]*<\/TrajectoryCatalog>/,
    "",
  ]);
  const fixes = checkInFull(project).map((problem) => problem.fixes[0]);
  const inTurn = fixes.reduce((fixed, { apply }) => apply(fixed), project);
  expect(checkInFull(inTurn)).toEqual([]);
  expect(printXml(scenarioDocument(withFixes(project, fixes)))).toBe(printXml(scenarioDocument(inTurn)));
});

test("baking is offered for a speed change and for a second lane change", () => {
  const back = laneChange.replace('"-1"', '"-2"');
  const project = changed(
    BASE,
    moreEvents(eventXml("Back", back, timeAfter(6)) + eventXml("Brake", speedChange, timeAfter(1))),
  );
  expect(checkInFull(project).map(({ code, bake }) => [code, bake])).toEqual([
    ["speed-action-ignored", ["Ego"]],
    ["follower-spent", ["Ego"]],
  ]);
});

test("an untouched event is judged anew when a parameter that it uses changes", () => {
  const project = changed(BASE, withParameter("At", "integer", "2"), [TIME, 'Condition value="$At"']);
  const retyped = checkInFull(project)[0].fixes[0].apply(project);
  expect([project, retyped, project].map((each) => verdictOf(each))).toEqual([
    ["error parameter-type"],
    [],
    ["error parameter-type"],
  ]);
});
