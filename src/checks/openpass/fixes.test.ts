import { describe, expect, test } from "vitest";
import { findNode } from "../../project/project";
import { checkInFull } from "../checkInFull";
import {
  type Change,
  changed,
  conditionGroup,
  describeProblem,
  eventXml,
  MAP,
  timeAfter,
  verdictOf,
  withAction,
  withInitAction,
  withParameter,
  withStart,
  withTest,
} from "../testing";
import {
  BASE,
  PROFILES,
  VEHICLES,
  LANE_CHANGE,
  SPEED_CHANGE,
  moreEvents,
  NOTHING,
  TIME,
  CATALOG,
  entry,
  position,
  routing,
  reach,
  headway,
  route,
  trajectory,
  follow,
  visibility,
} from "./testing";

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
  ["a lane change at the start", "warning init-action-ignored", withInitAction(LANE_CHANGE)],
  ["two start speeds", "warning init-action-ignored", withInitAction(SPEED_CHANGE)],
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
  ["a misspelt component", "error component-unknown", ["LateralAfdm", "LateralAFDM", PROFILES]],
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
});
