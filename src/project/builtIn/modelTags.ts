import type { Version } from "../../scenario/model/part";
import { nest, tag, type Content, type Tag } from "../../xml/tag";
import {
  isVehicleName,
  PEDESTRIANS,
  VEHICLES,
  type ModelName,
  type Body,
  type Powertrain,
  type VehicleModel,
} from "./models";

const GRAVITY = 9.80665;

/** openPASS's driver moves only what has an engine, so a pedestrian that walks on its own gets one. */
export const WALKING: Powertrain = {
  torque: 200,
  rpm: [0, 6000],
  axleRatio: 1,
  gears: [1],
  steeringRatio: 10,
  dragCoefficient: 1,
  frontSurface: 0.5,
};

export function powertrainProperties(powertrain: Powertrain, mass: number): Record<string, number> {
  return {
    Mass: mass,
    AirDragCoefficient: powertrain.dragCoefficient,
    FrontSurface: powertrain.frontSurface,
    FrictionCoefficient: 1,
    SteeringRatio: powertrain.steeringRatio,
    MaximumEngineTorque: powertrain.torque,
    MinimumEngineSpeed: powertrain.rpm[0],
    MaximumEngineSpeed: powertrain.rpm[1],
    AxleRatio: powertrain.axleRatio,
    NumberOfGears: powertrain.gears.length,
    ...Object.fromEntries(powertrain.gears.map((ratio, index) => [`GearRatio${index + 1}`, ratio])),
  };
}

function propertiesTag(properties: Readonly<Record<string, number>>): Tag {
  return nest(
    "Properties",
    Object.entries(properties).map(([name, value]) => tag("Property", { name, value })),
  );
}

function boxTag({ size: [length, width, height], centerX }: Body): Tag {
  return nest(
    "BoundingBox",
    tag("Center", { x: centerX, y: 0, z: height / 2 }),
    tag("Dimensions", { width, length, height }),
  );
}

/** `forOpenPass` adds the engine's figures, which other simulators have no use for. */
export function vehicleTag(name: string, model: VehicleModel, forOpenPass: boolean): Tag {
  const [wheelbase, wheelDiameter, trackWidth] = model.wheels;
  const axle = (element: string, positionX: number, maxSteering: number): Tag =>
    tag(element, { maxSteering, wheelDiameter, trackWidth, positionX, positionZ: wheelDiameter / 2 });
  return tag(
    "Vehicle",
    { name, vehicleCategory: model.category },
    boxTag(model),
    tag("Performance", { maxSpeed: model.maxSpeed, maxAcceleration: GRAVITY, maxDeceleration: GRAVITY }),
    nest("Axles", axle("FrontAxle", wheelbase, model.maxSteering), axle("RearAxle", 0, 0)),
    propertiesTag(forOpenPass ? powertrainProperties(model, model.mass) : {}),
  );
}

/** `hasModel` is for OpenSCENARIO 1.0, which demands an attribute that later versions deprecate. */
export function pedestrianTag(
  name: string,
  body: Body,
  properties: Readonly<Record<string, number>>,
  hasModel = true,
): Tag {
  const attributes = {
    name,
    model: hasModel ? name : undefined,
    mass: body.mass,
    pedestrianCategory: "pedestrian",
  };
  return tag("Pedestrian", attributes, boxTag(body), propertiesTag(properties));
}

/** A built-in model as a standard scenario holds it. */
export function inlineModelTag(name: ModelName, version: Version): Tag {
  return isVehicleName(name)
    ? vehicleTag(name, VEHICLES[name], false)
    : pedestrianTag(name, PEDESTRIANS[name], {}, version === "1.0");
}

/** The properties of a built-in model that openPASS's driver can move. */
export function propertiesOf(name: ModelName): Record<string, number> {
  return isVehicleName(name)
    ? powertrainProperties(VEHICLES[name], VEHICLES[name].mass)
    : powertrainProperties(WALKING, PEDESTRIANS[name].mass);
}

export function vehicleTags(): Tag[] {
  return Object.entries(VEHICLES).map(([name, model]) => vehicleTag(name, model, true));
}

/** openPASS's own pedestrians cannot walk: only a static profile can move them. */
export function pedestrianTags({ canWalk }: { readonly canWalk: boolean }): Tag[] {
  return Object.entries(PEDESTRIANS).map(([name, body]) =>
    pedestrianTag(name, body, canWalk ? powertrainProperties(WALKING, body.mass) : { Mass: body.mass }),
  );
}

export function catalogTag(name: string, description: string, entries: Content): Tag {
  const header = { revMajor: 1, revMinor: 0, date: "2026-01-01T00:00:00", description, author: "Lanecraft" };
  return nest("OpenSCENARIO", tag("FileHeader", header), tag("Catalog", { name }, entries));
}
