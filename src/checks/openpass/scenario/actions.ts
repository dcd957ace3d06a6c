import { listOf } from "../../../support/wording";
import { tag } from "../../../xml/tag";
import { textOf } from "../../../xml/text";
import { setFix, setTextFix } from "../../fixes";
import { replacementsFor } from "../../suggest";
import {
  atLeastOne,
  choice,
  double,
  doubles,
  flag,
  forSchema,
  holding,
  integer,
  many,
  one,
  oneOf,
  type Rule,
  text,
} from "../grammar/rule";
import type { Visit } from "../grammar/visit";
import { checkIgnoredNumber } from "./ignored";
import { positionOf } from "./positions";
import { stochastics } from "./stochastics";

// What each action must hold. Where it may stand is for init.ts and eventActions.ts to say.

const COMPONENT_STATES = ["Acting", "Armed", "Disabled"];

export const LANE_CHANGE: Rule = {
  children: [
    one(
      "LaneChangeActionDynamics",
      {
        attributes: {
          value: double({ fallback: 3 }),
          dynamicsShape: oneOf(["sinusoidal"]),
          dynamicsDimension: oneOf(["time", "distance"]),
        },
      },
      tag("LaneChangeActionDynamics", { dynamicsShape: "sinusoidal", value: 3, dynamicsDimension: "time" }),
    ),
    one(
      "LaneChangeTarget",
      holding(
        choice("target", {
          RelativeTargetLane: { attributes: { entityRef: text(), value: integer() } },
          AbsoluteTargetLane: { attributes: { value: integer() } },
        }),
      ),
    ),
  ],
  also: (visit) =>
    checkIgnoredNumber(visit, "targetLaneOffset", 0, "the vehicle keeps its offset from the lane's centre."),
};

const ABSOLUTE_SPEED: Rule = {
  attributes: { value: double({ need: "optional" }) },
  also(visit) {
    if (visit.element.attributes.value !== undefined) return;
    visit.warning("speed-missing", "The target speed has no value, so openPASS takes 0. Give it one.", {
      attribute: "value",
      fixes: [setFix("Use 0", visit.element.id, { value: 0 })],
    });
  },
};

const RELATIVE_SPEED: Rule = {
  attributes: {
    entityRef: text(),
    value: double(),
    speedTargetValueType: oneOf(["delta", "factor"]),
    continuous: flag({ fallback: false }),
  },
};

export const SPEED: Rule = {
  children: [
    one(
      "SpeedActionDynamics",
      {
        attributes: {
          value: double({ range: "notNegative", fallback: 0, misnamed: "rate" }),
          dynamicsShape: oneOf(["step", "linear"]),
          dynamicsDimension: oneOf(["rate"]),
        },
      },
      tag("SpeedActionDynamics", { dynamicsShape: "step", value: 0, dynamicsDimension: "rate" }),
    ),
    one(
      "SpeedActionTarget",
      holding(choice("target", { AbsoluteTargetSpeed: ABSOLUTE_SPEED, RelativeTargetSpeed: RELATIVE_SPEED })),
    ),
    many("Stochastics", stochastics(["velocity", "rate"])),
  ],
};

const WAYPOINT: Rule = {
  attributes: { routeStrategy: forSchema("shortest") },
  children: [positionOf("as a waypoint", "RoadPosition")],
};

export const ASSIGN_ROUTE = holding(
  choice("route", {
    Route: {
      attributes: { name: forSchema("Route"), closed: forSchema(false) },
      children: [atLeastOne("Waypoint", WAYPOINT)],
    },
  }),
);

const SHOWN = flag({ fallback: true });

export const VISIBILITY: Rule = { attributes: { graphics: SHOWN, traffic: SHOWN, sensors: SHOWN } };

const WEATHER: Rule = {
  attributes: { cloudState: oneOf(["free", "skyOff", "cloudy", "overcast", "rainy"]) },
  children: [
    one("Fog", { attributes: doubles("visualRange") }, tag("Fog", { visualRange: 100_000 })),
    one(
      "Sun",
      { attributes: doubles("azimuth", "elevation", "intensity") },
      tag("Sun", { intensity: 100_000, azimuth: 0, elevation: 1 }),
    ),
    one(
      "Precipitation",
      {
        attributes: { intensity: double({ fallback: 0 }), precipitationType: oneOf(["dry", "rain", "snow"]) },
      },
      tag("Precipitation", { precipitationType: "dry", intensity: 0 }),
    ),
  ],
};

export const ENVIRONMENT = holding(choice("environment", { Environment: holding(one("Weather", WEATHER)) }));

export const ENTITY_ACTION: Rule = {
  attributes: { entityRef: text() },
  children: [choice("action", { AddEntityAction: {}, DeleteEntityAction: {} })],
};

export const CUSTOM_COMMAND: Rule = { attributes: { type: forSchema("openPASS") }, also: checkCommand };

function checkCommand(visit: Visit): void {
  const [keyword, component, state] = textOf(visit.element).trim().split(" ");
  if (keyword !== "SetComponentState" || COMPONENT_STATES.includes(state ?? "")) return;
  const states = component ? replacementsFor(state ?? "", COMPONENT_STATES) : [];
  visit.error(
    "command-malformed",
    `openPASS crashes on this command. Write SetComponentState, a component's name and ${listOf(COMPONENT_STATES, "or")}, with single spaces.`,
    {
      fixes: states.map((meant) =>
        setTextFix(`Use ${meant}`, visit.element.id, `${keyword} ${component} ${meant}`),
      ),
    },
  );
}
