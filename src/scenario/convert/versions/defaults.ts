import { lookupTable } from "../../../support/lookupTable";
import { nest, tag } from "../../../xml/tag";
import { child, copyElement, type XmlElement } from "../../../xml/tree";
import { fromTheStart, trigger } from "../../tags/conditions";
import { idleStory } from "../../tags/storyboard";
import { renamed, type Piece } from "../rewrite";

// What stands in for a part that the schema demands. Each means what the simulators assume without it.

const NO_DATE = "2000-01-01T12:00:00";

const ATTRIBUTES = lookupTable<Readonly<Record<string, string>>>({
  FileHeader: { author: "", description: "", date: NO_DATE },
  TimeOfDay: { animation: "false", dateTime: NO_DATE },
  Weather: { cloudState: "free" },
  Sun: { azimuth: "0", elevation: "1.571", intensity: "100000" },
  Precipitation: { intensity: "0" },
  Condition: { delay: "0", conditionEdge: "none" },
  TriggeringEntities: { triggeringEntitiesRule: "any" },
  ManeuverGroup: { maximumExecutionCount: "1" },
  Actors: { selectTriggeringEntities: "false" },
  Event: { priority: "overwrite" },
  Waypoint: { routeStrategy: "shortest" },
  Vertex: { time: "0" },
  Center: { x: "0", y: "0", z: "0" },
  Performance: { maxSpeed: "100", maxAcceleration: "10", maxDeceleration: "10" },
  Pedestrian: { mass: "80", model: "pedestrian", pedestrianCategory: "pedestrian" },
  MiscObject: { mass: "1", miscObjectCategory: "obstacle" },
  Vehicle: { vehicleCategory: "car" },
  CustomCommandAction: { type: "command" },
  SpeedActionDynamics: { dynamicsDimension: "time", value: "0" },
  RelativeDistanceCondition: { relativeDistanceType: "cartesianDistance" },
  RelativeLanePosition: { ds: "0" },
  VisibilityAction: { graphics: "true", traffic: "true", sensors: "true" },
  Brake: { value: "0" },
  ParkingBrake: { value: "0" },
  Gear: { number: "0" },
});
const FLAGS = new Set(["closed", "continuous", "freespace", "alongRoute"]);

/** A value that was written but is not allowed gets a stand-in only where it moves nothing. */
export function defaultAttribute(
  { name: element }: XmlElement,
  name: string,
  wasWritten: boolean,
): string | undefined {
  if (wasWritten && !/^(date|.*Category|cloudState|routeStrategy)/.test(name)) return undefined;
  return ATTRIBUTES[element]?.[name] ?? (FLAGS.has(name) ? "false" : name === "name" ? element : undefined);
}

const PEDALS = ["Throttle", "Brake", "Clutch", "ParkingBrake", "SteeringWheel"].map((name) =>
  tag(name, { active: false, value: 0 }),
);
const CONTROLS = [...PEDALS, tag("Gear", { active: false, number: 0 })];
const WEATHER = [
  tag("Sun", ATTRIBUTES.Sun),
  tag("Fog", { visualRange: 100000 }),
  tag("Precipitation", { precipitationType: "dry", intensity: 0 }),
];

const CHILDREN = [
  ...["Properties", "CatalogLocations", "RoadNetwork", "StopTrigger", "Actions"].map((name) => tag(name)),
  ...CONTROLS,
  ...WEATHER,
  tag("FileHeader", { revMajor: 1, revMinor: 0, ...ATTRIBUTES.FileHeader }),
  tag("Actors", ATTRIBUTES.Actors),
  trigger("StartTrigger", [fromTheStart()]),
  idleStory(),
  nest("TimeReference/None"),
  tag("TrajectoryFollowingMode", { followingMode: "position" }),
  tag("Performance", ATTRIBUTES.Performance),
  tag("OverrideControllerValueAction", {}, CONTROLS),
  tag("TimeOfDay", ATTRIBUTES.TimeOfDay),
  tag("Weather", ATTRIBUTES.Weather, WEATHER),
  tag("RoadCondition", { frictionScaleFactor: 1 }),
];

export function defaultChild(parent: XmlElement, name: string): Piece | undefined {
  const rearAxle = name === "FrontAxle" && child(parent, "RearAxle");
  return rearAxle ? renamed(copyElement(rearAxle), name) : CHILDREN.find((standIn) => standIn.name === name);
}
