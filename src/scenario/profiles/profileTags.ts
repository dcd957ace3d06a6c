import { tag, type Content, type Tag } from "../../xml/tag";
import {
  CAR_FOLLOWING_DRIVER,
  DEFAULT_DRIVER,
  DRIVER_KEYS,
  FOLLOWER_KEYS,
  type DriverValues,
  type FollowerSettings,
} from "./driver";
import { FOLLOWER, PROFILES_SCHEMA_VERSION } from "./profileCatalog";

/** An agent profile with one vehicle and one driver, all three under one name. */
export interface ProfilePlan {
  readonly name: string;
  readonly model: string;
  readonly driver: Partial<DriverValues>;
  readonly follower?: FollowerSettings;
}

/** Names with their probabilities. */
type Choices = Readonly<Record<string, number>>;

export function valueTag(Key: string, Value: string | number | boolean): Tag {
  const name = typeof Value === "string" ? "String" : typeof Value === "number" ? "Double" : "Bool";
  return tag(name, { Key, Value: Value === Infinity ? "INF" : Value });
}

function profileTag(Name: string, values: Readonly<Record<string, string | number | boolean>>): Tag {
  return tag(
    "Profile",
    { Name },
    Object.entries(values).map(([key, value]) => valueTag(key, value)),
  );
}

export function groupTag(Type: string, ...profiles: readonly Content[]): Tag {
  return tag("ProfileGroup", { Type }, profiles);
}

function choicesTag(name: string, choices: Choices): Tag {
  return tag(
    `${name}s`,
    {},
    Object.entries(choices).map(([Name, Probability]) => tag(name, { Name, Probability })),
  );
}

export function agentProfileTag(Name: string, driver: string, vehicles: Choices): Tag {
  const choices = [choicesTag("DriverProfile", { [driver]: 1 }), choicesTag("VehicleProfile", vehicles)];
  return tag("AgentProfile", { Name, Type: "Dynamic" }, choices);
}

export function followerComponentTag(profile: string): Tag {
  return tag("Component", { Type: FOLLOWER }, choicesTag("Profile", { [profile]: 1 }));
}

export function vehicleProfileTag(Name: string, model: string, followerProfile?: string): Tag {
  const components = tag("Components", {}, followerProfile && followerComponentTag(followerProfile));
  return tag("VehicleProfile", { Name }, tag("Model", { Name: model }), components, tag("Sensors"));
}

export function driverProfileTag(name: string, values: Partial<DriverValues>): Tag {
  return profileTag(name, {
    Type: CAR_FOLLOWING_DRIVER,
    AlgorithmLateralModule: "Algorithm_LateralAfdm",
    AlgorithmLongitudinalModule: "Algorithm_LongitudinalAfdm",
    ...Object.fromEntries(DRIVER_KEYS.map(([field, key]) => [key, values[field] ?? DEFAULT_DRIVER[field]])),
  });
}

export function followerName({ enforceTrajectory, automaticDeactivation }: FollowerSettings): string {
  return (enforceTrajectory ? "Follow" : "Yield") + (automaticDeactivation ? "ThenDrive" : "ThenHalt");
}

export function followerProfileTag(name: string, settings: FollowerSettings): Tag {
  return profileTag(name, Object.fromEntries(FOLLOWER_KEYS.map(([field, key]) => [key, settings[field]])));
}

export function trafficRulesTag(
  name: string,
  OpenSpeedLimit: number,
  obeyed: readonly ("KeepToOuterLanes" | "DontOvertakeOnOuterLanes" | "FormRescueLane" | "ZipperMerge")[],
): Tag {
  const none = {
    KeepToOuterLanes: false,
    DontOvertakeOnOuterLanes: false,
    FormRescueLane: false,
    ZipperMerge: false,
  };
  return profileTag(name, {
    OpenSpeedLimit,
    ...none,
    ...Object.fromEntries(obeyed.map((rule) => [rule, true])),
  });
}

export const GERMAN_RULES = trafficRulesTag("Germany", Infinity, [
  "KeepToOuterLanes",
  "DontOvertakeOnOuterLanes",
  "FormRescueLane",
  "ZipperMerge",
]);

export function profilesTag(agents: Content, vehicles: Content, ...groups: readonly Content[]): Tag {
  const lists = [tag("AgentProfiles", {}, agents), tag("VehicleProfiles", {}, vehicles)];
  return tag("Profiles", { SchemaVersion: PROFILES_SCHEMA_VERSION }, lists, groups);
}

/** A whole ProfilesCatalog.xml. */
export function profilesCatalogTag(plans: readonly ProfilePlan[]): Tag {
  const followers = new Map(
    plans.flatMap(({ follower }) => (follower ? [[followerName(follower), follower] as const] : [])),
  );
  return profilesTag(
    plans.map(({ name }) => agentProfileTag(name, name, { [name]: 1 })),
    plans.map(({ name, model, follower }) =>
      vehicleProfileTag(name, model, follower && followerName(follower)),
    ),
    groupTag(
      "Driver",
      plans.map(({ name, driver }) => driverProfileTag(name, driver)),
    ),
    groupTag(
      FOLLOWER,
      [...followers].map(([name, settings]) => followerProfileTag(name, settings)),
    ),
    groupTag("TrafficRules", GERMAN_RULES),
  );
}
