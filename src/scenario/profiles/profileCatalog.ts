import { textOf } from "../../xml/text";
import { child, children, type XmlDocument, type XmlElement } from "../../xml/tree";

// Look-ups in openPASS's ProfilesCatalog.xml and simulationConfig.xml.

export const PROFILES_SCHEMA_VERSION = "0.4.6";
export const CONFIG_SCHEMA_VERSION = "0.8.2";
export const FOLLOWER = "Dynamics_TrajectoryFollower";
export const SCENARIO_SPAWNER = "SpawnerScenario";

export function named(elements: readonly XmlElement[], name: string | undefined): XmlElement | undefined {
  return elements.find(({ attributes }) => attributes.Name === name);
}

export function namesOf(elements: readonly XmlElement[]): string[] {
  return elements.flatMap(({ attributes }) => attributes.Name ?? []);
}

export function agentProfiles({ root }: XmlDocument): XmlElement[] {
  return children(child(root, "AgentProfiles"), "AgentProfile");
}

export function vehicleProfiles({ root }: XmlDocument): XmlElement[] {
  return children(child(root, "VehicleProfiles"), "VehicleProfile");
}

export function profileGroups({ root }: XmlDocument, type: string): XmlElement[] {
  return children(root, "ProfileGroup").filter(({ attributes }) => attributes.Type === type);
}

export function profilesOfType(catalog: XmlDocument, type: string): XmlElement[] {
  return profileGroups(catalog, type).flatMap((group) => children(group, "Profile"));
}

/** The weighted references from which an agent profile draws its driver or its vehicle. */
export function choicesOf(agent: XmlElement | undefined, part: "Driver" | "Vehicle"): XmlElement[] {
  return children(child(agent, `${part}Profiles`), `${part}Profile`);
}

export function componentsOf(vehicle: XmlElement | undefined): XmlElement[] {
  return children(child(vehicle, "Components"), "Component");
}

export function followerOf(vehicle: XmlElement | undefined): XmlElement | undefined {
  return componentsOf(vehicle).find(({ attributes }) => attributes.Type === FOLLOWER);
}

/** The element that holds one of a profile's values, whatever its type. */
export function keyed(profile: XmlElement | undefined, key: string): XmlElement | undefined {
  return children(profile).find(({ attributes }) => attributes.Key === key);
}

export function textAt(parent: XmlElement | undefined, ...names: readonly string[]): string {
  return textOf(child(parent, ...names)).trim();
}

export function spawnersOf({ root }: XmlDocument): XmlElement[] {
  return children(child(root, "Spawners"), "Spawner");
}

/** The system that a static profile names. */
export function systemOf(agent: XmlElement, systems: XmlDocument | undefined): XmlElement | undefined {
  const id = Number(textAt(agent, "System", "Id"));
  return children(systems?.root, "system").find((system) => Number(textAt(system, "id")) === id);
}

export function systemComponents(system: XmlElement | undefined): XmlElement[] {
  return children(child(system, "components"), "component");
}

/** The `<value>` of a system component's parameter. */
export function componentValue(component: XmlElement | undefined, id: string): XmlElement | undefined {
  const parameters = children(child(component, "parameters"), "parameter");
  return child(
    parameters.find((parameter) => textAt(parameter, "id") === id),
    "value",
  );
}
