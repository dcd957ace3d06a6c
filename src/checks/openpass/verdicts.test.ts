import { describe, expect, test } from "vitest";
import { exampleProject } from "../../project/examples/examples";
import { scenarioDocument } from "../../project/project";
import { printXml } from "../../xml/write";
import { withFixes } from "../applyFixes";
import { checkInFull } from "../checkInFull";
import {
  byEgo,
  type Change,
  changed,
  command,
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
  VEHICLES,
  CONFIG,
  LANE_CHANGE,
  SPEED_CHANGE,
  moreEvents,
  NOTHING,
  TIME,
  STRAIGHT,
  CATALOG,
  entry,
  routing,
  reach,
  headway,
  route,
  follow,
  visibility,
} from "./testing";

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
  const project = changed(BASE, [/ delay="0"| conditionEdge="rising"/g, ""], withInitAction(SPEED_CHANGE), [
    /<TrajectoryCatalog>[^]*<\/TrajectoryCatalog>/,
    "",
  ]);
  const fixes = checkInFull(project).map((problem) => problem.fixes[0]);
  const inTurn = fixes.reduce((fixed, { apply }) => apply(fixed), project);
  expect(checkInFull(inTurn)).toEqual([]);
  expect(printXml(scenarioDocument(withFixes(project, fixes)))).toBe(printXml(scenarioDocument(inTurn)));
});

test("baking is offered for a speed change and for a second lane change", () => {
  const back = LANE_CHANGE.replace('"-1"', '"-2"');
  const project = changed(
    BASE,
    moreEvents(eventXml("Back", back, timeAfter(6)) + eventXml("Brake", SPEED_CHANGE, timeAfter(1))),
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
