import { memoize } from "../../support/memoize";
import { rounded } from "../../support/numbers";
import { child, children, type XmlDocument, type XmlElement } from "../../xml/tree";
import type { Finding } from "../model/part";
import { hasDecimalComma, leadingNumber } from "../parameters/literals";
import {
  agentProfiles,
  componentsOf,
  CONFIG_SCHEMA_VERSION,
  keyed,
  named,
  PROFILES_SCHEMA_VERSION,
  profilesOfType,
  SCENARIO_SPAWNER,
  spawnersOf,
  textAt,
  vehicleProfiles,
} from "./profileCatalog";

// What openPASS refuses in the profiles and the configuration, whichever entities the scenario has.

const SUM_TOLERANCE = 1e-6;
const TRAFFIC_RULES = [
  "OpenSpeedLimit",
  "KeepToOuterLanes",
  "DontOvertakeOnOuterLanes",
  "FormRescueLane",
  "ZipperMerge",
];

// An edit changes one profile among hundreds.
const findingsOfAgent = memoize(agentFindings);
const findingsOfVehicle = memoize(vehicleFindings);
const findingsOfValues = memoize((profile: XmlElement): Finding[] => [
  ...needs(profile, "@Name"),
  ...children(profile).flatMap(valueFindings),
]);

export function profileFindings(catalog: XmlDocument): Finding[] {
  const groups = children(catalog.root, "ProfileGroup");
  const types = new Set(groups.flatMap(({ attributes }) => attributes.Type ?? []));
  const profiles = [...types].map((type) => profilesOfType(catalog, type));
  return [
    ...schemaVersion(catalog.root, PROFILES_SCHEMA_VERSION),
    ...needs(catalog.root, "AgentProfiles/AgentProfile", "VehicleProfiles", "ProfileGroup"),
    ...agentProfiles(catalog).flatMap(findingsOfAgent),
    ...vehicleProfiles(catalog).flatMap(findingsOfVehicle),
    ...groups.flatMap((group) => needs(group, "@Type")),
    ...profiles.flatMap((ofType) => ofType.flatMap(findingsOfValues)),
    ...[agentProfiles(catalog), ...profiles].flatMap(repeatedNames),
  ];
}

export function configFindings(config: XmlDocument, catalog: XmlDocument | undefined): Finding[] {
  const { root } = config;
  const drawn = ["TimeOfDay", "VisibilityDistance", "Friction", "Weather"];
  const spawners = spawnersOf(config);
  const spawnsEntities = spawners.some((spawner) => textAt(spawner, "Library") === SCENARIO_SPAWNER);
  const noEntities = `The configuration has no ${SCENARIO_SPAWNER}, so openPASS places none of the scenario's entities.`;
  return [
    ...schemaVersion(root, CONFIG_SCHEMA_VERSION),
    ...needs(
      root,
      "ProfilesCatalog",
      "Scenario/OpenScenarioFile",
      "Observations/Observation",
      "Spawners/Spawner",
    ),
    ...needs(root, "Experiment/ExperimentID", "Experiment/NumberOfInvocations", "Experiment/RandomSeed"),
    ...needs(root, "Environment/TrafficRules", ...drawn.map((name) => `Environment/${name}s/${name}`)),
    ...drawn.flatMap((name) => probabilities(child(root, "Environment", `${name}s`), name, "exactly")),
    ...spawners.flatMap((spawner) => needs(spawner, "Library", "Type", "Priority")),
    ...(spawnsEntities
      ? []
      : [{ node: root.id, severity: "warning", code: "no-scenario-spawner", message: noEntities } as const]),
    ...(catalog ? [...spawnerFindings(spawners, catalog), ...trafficRuleFindings(root, catalog)] : []),
  ];
}

function refusal({ id }: XmlElement, code: string, cause: string, attribute?: string): Finding {
  return { node: id, attribute, severity: "error", code, message: `${cause}, so openPASS refuses to start.` };
}

function describe({ name, attributes }: XmlElement): string {
  return attributes.Name === undefined ? `<${name}>` : `<${name}> "${attributes.Name}"`;
}

/** Each part is a path of elements, or an `@attribute`. */
function needs(element: XmlElement, ...parts: readonly string[]): Finding[] {
  return parts.flatMap((part) => {
    const attribute = part.startsWith("@") ? part.slice(1) : undefined;
    if (attribute ? attribute in element.attributes : child(element, ...part.split("/"))) return [];
    const lacking = attribute ? `the attribute "${attribute}"` : `<${part.replaceAll("/", "><")}>`;
    return refusal(element, "profile-incomplete", `${describe(element)} lacks ${lacking}`);
  });
}

function schemaVersion(root: XmlElement, wanted: string): Finding[] {
  if (root.attributes.SchemaVersion === wanted) return [];
  const cause = `The SchemaVersion of <${root.name}> is not ${wanted}`;
  return [refusal(root, "profile-schema-version", cause, "SchemaVersion")];
}

function agentFindings(agent: XmlElement): Finding[] {
  const { Type } = agent.attributes;
  if (Type === "Static") return needs(agent, "@Name", "System/File", "System/Id", "VehicleModel");
  if (Type !== "Dynamic") {
    return [
      refusal(
        agent,
        "profile-incomplete",
        `The Type of ${describe(agent)} is neither Dynamic nor Static`,
        "Type",
      ),
    ];
  }
  return [
    ...needs(agent, "@Name", "DriverProfiles/DriverProfile", "VehicleProfiles/VehicleProfile"),
    ...probabilities(child(agent, "DriverProfiles"), "DriverProfile", "exactly"),
    ...probabilities(child(agent, "VehicleProfiles"), "VehicleProfile", "exactly"),
  ];
}

function vehicleFindings(vehicle: XmlElement): Finding[] {
  return [
    ...needs(vehicle, "@Name", "Model", "Components", "Sensors"),
    ...componentsOf(vehicle).flatMap((component) => [
      ...needs(component, "@Type", "Profiles/Profile"),
      ...probabilities(child(component, "Profiles"), "Profile", "at most"),
    ]),
    ...children(child(vehicle, "Sensors"), "Sensor").flatMap((sensor) =>
      needs(sensor, "@Id", "Position", "Profile"),
    ),
  ];
}

function probabilities(list: XmlElement | undefined, name: string, bound: "exactly" | "at most"): Finding[] {
  const entries = children(list, name);
  const incomplete = entries.flatMap((entry) => needs(entry, "@Probability"));
  if (!list || entries.length === 0 || incomplete.length > 0) return incomplete;
  const written = entries.map(({ attributes }) => attributes.Probability ?? "");
  const sum = written.reduce((total, text) => total + (leadingNumber(text) ?? 0), 0);
  if (sum <= 1 + SUM_TOLERANCE && (bound === "at most" || sum >= 1 - SUM_TOLERANCE)) return [];
  const hint = written.some(hasDecimalComma) ? " (a decimal comma ends a number)" : "";
  const cause = `The probabilities in <${list.name}> add up to ${rounded(sum, 7)}${hint} and not to ${bound} 1`;
  return [refusal(list, "profile-probabilities", cause)];
}

function valueFindings(entry: XmlElement): Finding[] {
  if (!["Bool", "Int", "Double", "String"].includes(entry.name)) return [];
  const { Key, Value = "" } = entry.attributes;
  if (entry.name !== "Double" || !hasDecimalComma(Value)) return needs(entry, "@Key", "@Value");
  const message = `${Key} has a decimal comma, so openPASS reads it as ${leadingNumber(Value)}. Write a point.`;
  return [{ node: entry.id, attribute: "Value", severity: "warning", code: "decimal-comma", message }];
}

function repeatedNames(profiles: readonly XmlElement[]): Finding[] {
  return profiles
    .filter((profile) => named(profiles, profile.attributes.Name) !== profile)
    .map((profile) =>
      refusal(profile, "profile-name-repeated", `There is a second ${describe(profile)}`, "Name"),
    );
}

function spawnerFindings(spawners: readonly XmlElement[], catalog: XmlDocument): Finding[] {
  return spawners.flatMap((spawner) => {
    const name = textAt(spawner, "Profile");
    if (!name || named(profilesOfType(catalog, "Spawner"), name)) return [];
    const cause = `The configuration asks for background traffic from the spawner profile "${name}", which the profiles catalog lacks`;
    return refusal(spawner, "spawner-profile-unknown", cause);
  });
}

function trafficRuleFindings(config: XmlElement, catalog: XmlDocument): Finding[] {
  const choice = child(config, "Environment", "TrafficRules");
  if (!choice) return [];
  const rules = named(profilesOfType(catalog, "TrafficRules"), textAt(choice));
  if (!rules) {
    return [
      refusal(
        choice,
        "traffic-rules-unknown",
        `The profiles catalog has no traffic rules "${textAt(choice)}"`,
      ),
    ];
  }
  return TRAFFIC_RULES.filter((key) => !keyed(rules, key)).map((key) =>
    refusal(rules, "profile-key-missing", `The traffic rules "${textAt(choice)}" lack the key "${key}"`),
  );
}
