import { describe, expect, it } from "vitest";
import { resolveProject } from "../../../project/resolve";
import { amount, attribute, size } from "../../../scenario/kinds/field";
import { OPENPASS, parameter, scenarioWith } from "../../../scenario/read/testing";
import { descendants } from "../../../xml/tree";
import { siteOf } from "../site";
import { interpret, shown, unitFor } from "./entry";
import { slotOf } from "./slot";

const INIT = `<Private entityRef="Ego">
  <PrivateAction><TeleportAction><Position>
    <LanePosition roadId="1" laneId="-1" s="10"><Orientation type="relative" h="3.141593"/></LanePosition>
  </Position></TeleportAction></PrivateAction>
  <PrivateAction><LongitudinalAction><SpeedAction>
    <SpeedActionTarget><AbsoluteTargetSpeed value="27.778"/></SpeedActionTarget>
  </SpeedAction></LongitudinalAction></PrivateAction></Private>`;
const PARAMETERS = [
  parameter("Fast", "double", "30"),
  parameter("Lane", "integer", "-2"),
  parameter("Who", "string", "Ego"),
];

const FIELDS = {
  speed: ["AbsoluteTargetSpeed", amount("value", "Speed", "speed")],
  heading: ["Orientation", amount("h", "Heading", "angle")],
  s: ["LanePosition", size("s", "Along", "distance")],
  offset: ["LanePosition", amount("offset", "Offset", "distance")],
  lane: ["LanePosition", attribute("laneId", "Lane", { refers: "lane" })],
};

function field(name, parameters = PARAMETERS) {
  const document = scenarioWith({ parameters, init: INIT });
  const project = { scenarioPath: "test.xosc", files: new Map([["test.xosc", { kind: "xml", document }]]) };
  const [element, description] = FIELDS[name];
  const slot = slotOf(
    siteOf({ project, resolved: resolveProject(project) }, descendants(document.root, element)[0].id),
    description,
  );
  const unit = unitFor(slot, "km/h");
  return {
    shows: (text = slot.text) => shown(text, slot, unit),
    type: (text) => interpret(text, slot, unit),
  };
}

describe("a field", () => {
  it("shows the user's units, without the noise of converting", () => {
    expect([field("speed").shows(), field("heading").shows()]).toEqual(["100", "180"]);
  });

  it("shows every typed speed again as it was typed", () => {
    const speed = field("speed");
    const typed = Array.from({ length: 2000 }, (_, index) => String((index * 13) / 100));
    expect(typed.map((text) => speed.shows(speed.type(text).text))).toEqual(typed);
  });

  it.each([
    ["speed", "72", "20"],
    ["speed", " 15 m/s ", "15"],
    ["speed", "$Fast", "$Fast"],
    ["speed", "$Fast / 2", "${$Fast / 2}"],
    ["heading", "−90°", "-1.570796"],
    ["offset", "", undefined],
  ])("takes for %s the text %j", (name, typed, text) => {
    expect(field(name).type(typed)).toEqual({ text });
  });

  it.each([
    ["speed", "", "Enter a number"],
    ["speed", "fast", "Enter a number"],
    ["speed", "1e999", "Enter a number"],
    ["speed", "27,5", "not a comma: 27.5"],
    ["speed", "$Slow", "$Slow is not declared"],
    ["speed", "$Who", "not a number"],
    ["s", "-1", "cannot be negative"],
    ["lane", "1.5", "whole number"],
  ])("refuses for %s the text %j", (name, typed, reason) => {
    expect(field(name).type(typed).error).toContain(reason);
  });

  it("refuses what openPASS would", () => {
    const declared = [OPENPASS, ...PARAMETERS];
    expect(field("speed", declared).type("${$Fast / 2}").error).toContain("no expressions");
    expect(field("speed", declared).type("$Lane").error).toContain("type double");
    expect(field("lane", declared).type("$Lane").error).toContain("type string");
  });
});
