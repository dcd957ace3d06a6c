import { cacheRecent } from "../../support/cacheRecent";
import { textOf } from "../../xml/text";
import { child, children, isElement, type XmlDocument, type XmlElement } from "../../xml/tree";

// Look-ups in openPASS's ProfilesCatalog.xml and simulationConfig.xml.

export const PROFILES_SCHEMA_VERSION = "0.4.6";
export const CONFIG_SCHEMA_VERSION = "0.8.2";
export const FOLLOWER = "Dynamics_TrajectoryFollower";
export const SCENARIO_SPAWNER = "SpawnerScenario";

// Each entity looks its profiles up, so with hundreds of them the lists and their indexes are kept.
const KEPT_LISTS = 16;
const indexOf = cacheRecent(
  KEPT_LISTS,
  (elements: readonly XmlElement[]) =>
    new Map(elements.toReversed().map((element) => [element.attributes.Name, element])),
);

const listsOf = cacheRecent(2, (root: XmlElement) => {
  const byType = new Map<string | undefined, readonly XmlElement[]>();
  for (const group of children(root, "ProfileGroup")) {
    const { Type } = group.attributes;
    byType.set(Type, [...(byType.get(Type) ?? []), ...children(group, "Profile")]);
  }
  const agents: readonly XmlElement[] = children(child(root, "AgentProfiles"), "AgentProfile");
  const vehicles: readonly XmlElement[] = children(child(root, "VehicleProfiles"), "VehicleProfile");
  return { agents, vehicles, byType };
});

/** The first of that name. */
export function named(elements: readonly XmlElement[], name: string | undefined): XmlElement | undefined {
  return indexOf(elements).get(name);
}

export function namesOf(elements: readonly XmlElement[]): string[] {
  return elements.flatMap(({ attributes }) => attributes.Name ?? []);
}

export function agentProfiles({ root }: XmlDocument): readonly XmlElement[] {
  return listsOf(root).agents;
}

export function vehicleProfiles({ root }: XmlDocument): readonly XmlElement[] {
  return listsOf(root).vehicles;
}

export function profileGroups({ root }: XmlDocument, type: string): XmlElement[] {
  return children(root, "ProfileGroup").filter(({ attributes }) => attributes.Type === type);
}

export function profilesOfType({ root }: XmlDocument, type: string): readonly XmlElement[] {
  return listsOf(root).byType.get(type) ?? [];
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
  return profile?.children.find((node): node is XmlElement => isElement(node) && node.attributes.Key === key);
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
