import { TRAFFIC_PROFILES } from "../../scenario/profiles/configTags";
import {
  agentProfileTag,
  driverProfileTag,
  GERMAN_RULES,
  groupTag,
  profilesTag,
  trafficRulesTag,
  valueTag,
  vehicleProfileTag,
} from "../../scenario/profiles/profileTags";
import { nest, tag, type Content, type Tag } from "../../xml/tag";

const VEHICLE_PROFILES = {
  "BMW 7 1": "car_bmw_7_1",
  "BMW 7 2": "car_bmw_7_2",
  "Mini Cooper": "car_mini_cooper",
  "BMW i3": "car_bmw_i3",
  "BMW 3": "car_bmw_3",
  Truck: "truck",
  Bus: "bus",
};
const VELOCITY_WISHES = { Regular: 36.11, RegularBus: 24.24, RegularTruck: 24.24 };

/** The profiles that openPASS's `Common` folder has, and no others: it would refuse any other name. */
export function commonProfilesTag(): Tag {
  return profilesTag(
    [
      agentProfileTag("LuxuryClassCarAgent", "Regular", { "BMW 7 1": 0.5, "BMW 7 2": 0.5 }),
      agentProfileTag("MiddleClassCarAgent", "Regular", { "Mini Cooper": 0.4, "BMW i3": 0.3, "BMW 3": 0.3 }),
      agentProfileTag("TruckAgent", "RegularTruck", { Truck: 1 }),
      agentProfileTag("BusAgent", "RegularBus", { Bus: 1 }),
    ],
    Object.entries(VEHICLE_PROFILES).map(([name, model]) => vehicleProfileTag(name, model)),
    groupTag(
      "Driver",
      Object.entries(VELOCITY_WISHES).map(([name, velocityWish]) => driverProfileTag(name, { velocityWish })),
    ),
    groupTag("TrafficGroup", trafficGroups()),
    groupTag(
      "Spawner",
      spawner(TRAFFIC_PROFILES.PreRun, "SpawnZones", valueTag("SStart", 0), valueTag("SEnd", 1000)),
      spawner(TRAFFIC_PROFILES.Runtime, "SpawnPoints", valueTag("SCoordinate", 0)),
    ),
    groupTag(
      "TrafficRules",
      GERMAN_RULES,
      trafficRulesTag("USA", 31.2928, ["FormRescueLane"]),
      trafficRulesTag("China", 33.3333, ["DontOvertakeOnOuterLanes", "ZipperMerge"]),
    ),
  );
}

function list(Name: string, items: readonly Content[]): Tag {
  return tag(
    "List",
    { Name },
    items.map((item) => nest("ListItem", item)),
  );
}

function trafficGroups(): Tag[] {
  const agents = (weights: Readonly<Record<string, number>>): Tag =>
    list(
      "AgentProfiles",
      Object.entries(weights).map(([name, weight]) => [valueTag("Name", name), valueTag("Weight", weight)]),
    );
  return [
    tag(
      "Profile",
      { Name: "LightVehicles" },
      agents({ LuxuryClassCarAgent: 0.4, MiddleClassCarAgent: 0.6 }),
      tag("NormalDistribution", { Key: "Velocity", Mean: 31.475, SD: 6.105, Min: 19.265, Max: 43.685 }),
      tag("LogNormalDistribution", { Key: "TGap", Mu: 1.5, Sigma: 1.7, Min: 0.5, Max: 80 }),
      tag("DoubleVector", { Key: "Homogeneity", Value: "0.82,1" }),
    ),
    tag(
      "Profile",
      { Name: "HeavyVehicles" },
      agents({ TruckAgent: 1, BusAgent: 1 }),
      tag("NormalDistribution", { Key: "Velocity", Mean: 22.22, SD: 1.39, Min: 19.44, Max: 25 }),
      tag("LogNormalDistribution", { Key: "TGap", Mu: 1.94, Sigma: 2.35, Min: 0.5, Max: 100 }),
      valueTag("RightLaneOnly", true),
    ),
  ];
}

function spawner(Name: string, places: string, ...extent: readonly Tag[]): Tag {
  const lanes = [
    tag("StringVector", { Key: "Roads", Value: "1" }),
    tag("IntVector", { Key: "Lanes", Value: "-1,-2,-3,-4,-5" }),
  ];
  const groups = Object.entries({ LightVehicles: 4, HeavyVehicles: 1 }).map(([group, weight]) => [
    tag("Reference", { Type: "TrafficGroup", Name: group }),
    valueTag("Weight", weight),
  ]);
  return tag("Profile", { Name }, list(places, [[lanes, extent]]), list("TrafficGroups", groups));
}
