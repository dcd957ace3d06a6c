import { expect, test } from "vitest";
import { parseXml } from "../../../xml/parse";
import { ElementReader } from "../../read/elementReader";
import { rootReader } from "../../read/readScenario";
import { kindOf } from "../kind";
import { FORMATS } from "../units";
import { INERT_KINDS } from "./inert";

const weather = (inside: string) =>
  `<EnvironmentAction><Environment name="Own">${inside}</Environment></EnvironmentAction>`;

test.each([
  [
    weather('<TimeOfDay dateTime="2024-01-01T06:30:00"/><Weather cloudState="free"/>'),
    "clock 06:30, clear sky",
  ],
  [
    weather(
      '<Weather cloudState="rainy"><Fog visualRange="50"/><Precipitation precipitationType="snow"/></Weather>',
    ),
    "snow, fog 50 m",
  ],
  [weather('<RoadCondition frictionScaleFactor="0.4"/>'), "friction × 0.4"],
  [weather('<Weather><Fog visualRange="9000"/></Weather>'), "no fog"],
  [weather('<Weather><Fog visualRange="far"/></Weather>'), "environment Own"],
  ['<ActivateControllerAction lateral="true" longitudinal="true"/>', "controller takes steering and speed"],
  ['<ActivateControllerAction longitudinal="false"/>', "controller gives up speed"],
  [
    `<ControllerAction><AssignControllerAction><Controller name="ACC"/></AssignControllerAction>
      <OverrideControllerValueAction><Throttle active="false"/><ParkingBrake active="true"/></OverrideControllerValueAction>
    </ControllerAction>`,
    "assign ACC, override parking brake",
  ],
  [
    '<AnimationAction><AnimationType><PedestrianAnimation motion="running"/></AnimationType></AnimationAction>',
    "animate running",
  ],
  ["<TrafficAction><TrafficSwarmAction/></TrafficAction>", "traffic swarm"],
])("an action that is not previewed still says what it does: %#", (source, summary) => {
  const document = parseXml(source, "Action.xosc");
  const kind = kindOf(INERT_KINDS, document.root);
  const action = kind.read(new ElementReader(document.root, rootReader(document).context));
  expect(kind.summarize(action, Object.values(FORMATS)[0])).toBe(summary);
});
