import { textOf } from "../../xml/text";
import { child, children, type XmlDocument, type XmlElement } from "../../xml/tree";
import type {
  AgentProfile,
  CatalogReference,
  Driver,
  EntityModel,
  Equipment,
  TrajectoryFollower,
} from "../model/entity";
import type { Weighted } from "../model/part";
import { leadingNumber, parseFlag } from "../parameters/literals";
import type { ReadContext } from "../read/context";
import { readCatalogModel, standInModel } from "../read/entityModel";
import type { ScenarioSources } from "../read/sources";
import { DEFAULT_DRIVER, DRIVER_KEYS, FOLLOWER_KEYS, HAND_BACK } from "./driver";
import {
  agentProfiles,
  choicesOf,
  componentsOf,
  componentValue,
  FOLLOWER,
  followerOf,
  keyed,
  named,
  profilesOfType,
  systemComponents,
  systemOf,
  textAt,
  vehicleProfiles,
} from "./profileCatalog";

interface Reading {
  readonly reference: CatalogReference;
  readonly context: ReadContext;
}

/** One of the catalog's lists of profiles. */
type Among = (catalog: XmlDocument) => readonly XmlElement[];

const COLLISION = "Dynamics_Collision";
/** Parts of a static system that the preview models, or that only pass signals on. */
const MODELLED = [
  FOLLOWER,
  COLLISION,
  "OpenScenarioActions",
  "AgentUpdater",
  "SignalPrioritizer",
  "Sensor_RecordState",
];

/**
 * The profile that an entity names. It reports what openPASS finds only on spawning that entity;
 * what it refuses in any profile is left to `profileFindings`.
 */
export function readAgentProfile(
  reference: CatalogReference,
  context: ReadContext,
): AgentProfile | undefined {
  if (!context.lookUp(hasProfiles)) return undefined;
  const agent = context.lookUp(profileCalled, agentProfiles, reference.entry);
  if (!agent) {
    const message = `The profiles catalog has no agent profile "${reference.entry}", so openPASS stops. Pick one that it has.`;
    context.report({
      node: reference.node,
      attribute: "entryName",
      severity: "error",
      code: "profile-unknown",
      message,
    });
    return undefined;
  }
  const reading = { reference, context };
  const common = { node: agent.id, name: reference.entry };
  if (agent.attributes.Type === "Static") {
    return {
      ...common,
      type: "static",
      drivers: [],
      vehicles: [{ value: readSystem(agent, reading), probability: 1 }],
    };
  }
  return {
    ...common,
    type: "dynamic",
    drivers: drawable(choicesOf(agent, "Driver"), (choice) => readDriver(choice, reading)),
    vehicles: drawable(choicesOf(agent, "Vehicle"), (choice) => readVehicle(choice, reading)),
  };
}

function hasProfiles({ profiles }: ScenarioSources): boolean {
  return profiles !== undefined;
}

function profileCalled(
  { profiles }: ScenarioSources,
  among: Among,
  name: string | undefined,
): XmlElement | undefined {
  return profiles && named(among(profiles), name);
}

function systemsAt({ systems }: ScenarioSources, file: string): XmlDocument | undefined {
  return systems?.get(file);
}

function ofType(type: string): Among {
  return (catalog) => profilesOfType(catalog, type);
}

/** A choice with a probability of zero is never drawn, so nothing about it matters. */
function drawable<Value>(
  choices: readonly XmlElement[],
  read: (choice: XmlElement) => Value | undefined,
): Weighted<Value>[] {
  return choices.flatMap((choice) => {
    const probability = leadingNumber(choice.attributes.Probability ?? "") ?? 1;
    const value = probability > 0 ? read(choice) : undefined;
    return value === undefined ? [] : [{ value, probability }];
  });
}

function refuse({ context }: Reading, element: XmlElement, code: string, cause: string): void {
  context.report({ node: element.id, severity: "error", code, message: `${cause}, so openPASS stops.` });
}

function follow(choice: XmlElement, among: Among, what: string, reading: Reading): XmlElement | undefined {
  const { Name } = choice.attributes;
  const found = reading.context.lookUp(profileCalled, among, Name);
  if (found) return found;
  const cause =
    Name === undefined
      ? `<${choice.name}> names no ${what} profile`
      : `The profiles catalog has no ${what} profile "${Name}"`;
  refuse(reading, choice, "profile-part-unknown", cause);
  return undefined;
}

function readDriver(choice: XmlElement, reading: Reading): Driver | undefined {
  const profile = follow(choice, ofType("Driver"), "driver", reading);
  if (!profile) return undefined;
  const name = profile.attributes.Name ?? "";
  const type = keyed(profile, "Type")?.attributes.Value;
  if (type === undefined)
    refuse(reading, profile, "profile-key-missing", `The driver "${name}" has no key "Type"`);
  const values = DRIVER_KEYS.map(([field, key]) => {
    const { Value, Mean } = keyed(profile, key)?.attributes ?? {};
    return [field, leadingNumber(Value ?? Mean ?? "") ?? DEFAULT_DRIVER[field]] as const;
  });
  return { node: profile.id, name, type: type ?? "", ...DEFAULT_DRIVER, ...Object.fromEntries(values) };
}

function readVehicle(choice: XmlElement, reading: Reading): Equipment | undefined {
  const vehicle = follow(choice, vehicleProfiles, "vehicle", reading);
  if (!vehicle) return undefined;
  const model = child(vehicle, "Model");
  const components = componentsOf(vehicle).filter((component) => component !== followerOf(vehicle));
  const sensors = children(child(vehicle, "Sensors"), "Sensor").flatMap((sensor) =>
    children(sensor, "Profile"),
  );
  for (const component of components) drawnProfiles(component, reading);
  for (const sensor of sensors) {
    follow(sensor, ofType(sensor.attributes.Type ?? ""), "sensor", reading);
  }
  const others = [
    ...components.map(({ attributes }) => attributes.Type ?? "component"),
    ...sensors.map(({ attributes }) => `${attributes.Type ?? "unknown"} sensor`),
  ];
  return {
    node: vehicle.id,
    name: vehicle.attributes.Name ?? "",
    model: readModel(model?.attributes.Name ?? "", model ?? vehicle, reading.reference.assignments, reading),
    follower: readFollower(followerOf(vehicle), reading),
    reactsToCollisions: true,
    otherComponents: [...new Set(others)],
  };
}

function drawnProfiles(component: XmlElement, reading: Reading): XmlElement[] {
  const type = component.attributes.Type ?? "";
  const choices = children(child(component, "Profiles"), "Profile");
  return drawable(choices, (choice) => follow(choice, ofType(type), type, reading)).map(({ value }) => value);
}

function readFollower(component: XmlElement | undefined, reading: Reading): TrajectoryFollower | undefined {
  const [profile] = component ? drawnProfiles(component, reading) : [];
  const valueOf = (key: string): string | undefined => {
    const entry = keyed(profile, key);
    return entry?.name === "Bool" ? entry.attributes.Value : undefined;
  };
  return profile && readFollowerSettings(profile, valueOf, reading);
}

function readFollowerSettings(
  owner: XmlElement,
  valueOf: (key: string) => string | undefined,
  reading: Reading,
): TrajectoryFollower {
  const settings = FOLLOWER_KEYS.map(([field, key]) => {
    const flag = parseFlag(valueOf(key) ?? "", "openpass");
    if (flag === undefined) {
      refuse(
        reading,
        owner,
        "profile-key-missing",
        `The trajectory follower lacks its true-or-false value "${key}"`,
      );
    }
    return [field, flag ?? HAND_BACK[field]] as const;
  });
  return { node: owner.id, ...HAND_BACK, ...Object.fromEntries(settings) };
}

function readSystem(agent: XmlElement, reading: Reading): Equipment {
  const file = textAt(agent, "System", "File");
  const systems = reading.context.lookUp(systemsAt, file);
  const system = systemOf(agent, systems);
  if (systems && !system) {
    const cause = `${file} has no system with the id ${textAt(agent, "System", "Id")}`;
    refuse(reading, child(agent, "System") ?? agent, "profile-part-unknown", cause);
  }
  const components = systemComponents(system);
  const libraries = components.map((component) => textAt(component, "library"));
  const follower = components[libraries.indexOf(FOLLOWER)];
  return {
    node: agent.id,
    name: reading.reference.entry,
    // A static profile ignores the entity's assignments.
    model: readModel(textAt(agent, "VehicleModel"), child(agent, "VehicleModel") ?? agent, [], reading),
    follower:
      follower && readFollowerSettings(follower, (key) => textOf(componentValue(follower, key)), reading),
    reactsToCollisions: libraries.includes(COLLISION),
    otherComponents: [...new Set(libraries)].filter((library) => !MODELLED.includes(library)),
  };
}

function readModel(
  name: string,
  place: XmlElement,
  assignments: CatalogReference["assignments"],
  reading: Reading,
): EntityModel {
  const model = readCatalogModel(name, assignments, reading.context);
  if (!model)
    refuse(
      reading,
      place,
      "model-unknown",
      `Neither the vehicle nor the pedestrian catalog has a model "${name}"`,
    );
  return model ?? standInModel(name);
}
