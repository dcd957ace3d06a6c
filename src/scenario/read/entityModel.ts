import type { XmlElement } from "../../xml/tree";
import type { Axle, BoundingBox, CatalogReference, EntityModel, Performance, Towing } from "../model/entity";
import { assignedValues, findEntry, openIsolatedEntry } from "./catalogs";
import type { ReadContext } from "./context";
import type { ElementReader } from "./elementReader";
import type { ScenarioSources } from "./sources";

export const MODEL_ELEMENTS = ["Vehicle", "Pedestrian", "MiscObject"] as const;

const CAR_BOX: BoundingBox = { centerX: 1.4, centerY: 0, length: 4.6, width: 1.9, height: 1.5 };

/** Shows an entity whose model is missing as an ordinary car. */
export function standInModel(name: string): EntityModel {
  return { name, type: "vehicle", category: "car", box: CAR_BOX, properties: {} };
}

/** A model that an openPASS profile names, from the vehicle or pedestrian catalog. */
export function readCatalogModel(
  name: string,
  assignments: CatalogReference["assignments"],
  context: ReadContext,
): EntityModel | undefined {
  const entry = context.lookUp(modelCalled, name);
  return entry && readEntityModel(openIsolatedEntry(entry, context, assignedValues({ assignments })));
}

function modelCalled({ catalogs }: ScenarioSources, name: string): XmlElement | undefined {
  return findEntry(catalogs, name, ["Vehicle", "Pedestrian"]);
}

/** Reads a `<Vehicle>`, `<Pedestrian>` or `<MiscObject>` whose parameters are in scope. */
export function readEntityModel(model: ElementReader): EntityModel {
  const common = {
    node: model.node,
    name: model.text("name", ""),
    box: readBox(model.required("BoundingBox")),
    properties: readProperties(model),
  };
  if (model.name === "Pedestrian") {
    return { ...common, type: "pedestrian", category: model.text("pedestrianCategory", "pedestrian") };
  }
  if (model.name === "MiscObject") {
    return { ...common, type: "object", category: model.text("miscObjectCategory", "obstacle") };
  }
  const [performance, rear] = [model.child("Performance"), model.child("Axles", "RearAxle")];
  // Since 1.3, a trailer has no front axle.
  const front = model.child("Axles", "FrontAxle") ?? rear;
  return {
    ...common,
    type: "vehicle",
    category: model.text("vehicleCategory", "car"),
    performance: performance && readPerformance(performance),
    axles: front && rear && { front: readAxle(front), rear: readAxle(rear) },
    towing: readTowing(model),
  };
}

function readTowing(vehicle: ElementReader): Towing | undefined {
  const hitchX = vehicle.child("TrailerHitch")?.number("dx", 0);
  const couplerX = vehicle.child("TrailerCoupler")?.number("dx", 0);
  if (hitchX === undefined && couplerX === undefined) return undefined;
  const source = vehicle.child("Trailer")?.firstChild();
  const entity = source?.optionalText("entityRef");
  // Catalogs leave the reference empty for a vehicle that tows nothing.
  return { hitchX, couplerX, trailer: source && entity !== "" ? { node: source.node, entity } : undefined };
}

function readBox(box: ElementReader): BoundingBox {
  const [center, size] = [box.required("Center"), box.required("Dimensions")];
  return {
    centerX: center.number("x", 0),
    centerY: center.number("y", 0),
    length: size.number("length", CAR_BOX.length),
    width: size.number("width", CAR_BOX.width),
    height: size.number("height", CAR_BOX.height),
  };
}

function readPerformance(performance: ElementReader): Performance {
  return {
    maxSpeed: performance.number("maxSpeed", 100),
    maxAcceleration: performance.number("maxAcceleration", 10),
    maxDeceleration: performance.number("maxDeceleration", 10),
    maxAccelerationRate: performance.optionalNumber("maxAccelerationRate"),
    maxDecelerationRate: performance.optionalNumber("maxDecelerationRate"),
  };
}

function readAxle(axle: ElementReader): Axle {
  return {
    positionX: axle.number("positionX", 0),
    maxSteering: axle.number("maxSteering", 0),
    wheelDiameter: axle.number("wheelDiameter", 0),
    trackWidth: axle.number("trackWidth", 0),
  };
}

function readProperties(model: ElementReader): Record<string, string> {
  const properties = model.child("Properties")?.children("Property") ?? [];
  return Object.fromEntries(properties.map((entry) => [entry.text("name", ""), entry.text("value", "")]));
}
