import { removeElement, setAttributes } from "../../xml/edit";
import { findElement } from "../../xml/find";
import type { Tag } from "../../xml/tag";
import type { XmlDocument, XmlElement } from "../../xml/tree";
import { addAt, addChild, ensurePath, replaceWith } from "../edits/children";
import { freeName } from "../edits/names";
import { parseFlag } from "../parameters/literals";
import { FOLLOWER_KEYS, type FollowerSettings } from "./driver";
import { FOLLOWER, followerOf, keyed, namesOf, profileGroups, profilesOfType } from "./profileCatalog";
import {
  agentProfileTag,
  driverProfileTag,
  followerComponentTag,
  followerName,
  followerProfileTag,
  groupTag,
  type ProfilePlan,
  valueTag,
  vehicleProfileTag,
} from "./profileTags";

// Edits of a ProfilesCatalog.xml.

export function addProfile(
  catalog: XmlDocument,
  { name, model, driver, follower }: ProfilePlan,
): XmlDocument {
  const vehicle = vehicleProfileTag(name, model);
  const withAgent = addAt(catalog, ["AgentProfiles"], agentProfileTag(name, name, { [name]: 1 })).document;
  const { document, node } = addAt(
    addToGroup(withAgent, "Driver", driverProfileTag(name, driver)),
    ["VehicleProfiles"],
    vehicle,
  );
  const added = findElement(document, node);
  return added ? withFollower(document, added, follower) : document;
}

export function setProfileValue(
  catalog: XmlDocument,
  profile: XmlElement,
  key: string,
  value: number,
): XmlDocument {
  const entry = keyed(findElement(catalog, profile.id), key);
  if (!entry) return addChild(catalog, profile.id, valueTag(key, value)).document;
  if (entry.name === "Double") return setAttributes(catalog, entry.id, { Value: value });
  return replaceWith(catalog, entry.id, valueTag(key, value)).document;
}

/** Gives a vehicle profile a trajectory follower with these settings, or takes its follower away. */
export function withFollower(
  catalog: XmlDocument,
  vehicle: XmlElement,
  settings: FollowerSettings | undefined,
): XmlDocument {
  const present = followerOf(vehicle);
  if (!settings) return present ? removeElement(catalog, present.id) : catalog;

  const profiles = profilesOfType(catalog, FOLLOWER);
  const fitting = profiles.find((profile) => hasSettings(profile, settings))?.attributes.Name;
  const name = fitting ?? freeName(new Set(namesOf(profiles)), followerName(settings));
  const complete = fitting ? catalog : addToGroup(catalog, FOLLOWER, followerProfileTag(name, settings));
  if (present) return replaceWith(complete, present.id, followerComponentTag(name)).document;
  const components = ensurePath(complete, vehicle.id, "Components");
  return addChild(components.document, components.node, followerComponentTag(name)).document;
}

function hasSettings(profile: XmlElement, settings: FollowerSettings): boolean {
  return FOLLOWER_KEYS.every(
    ([field, key]) => parseFlag(keyed(profile, key)?.attributes.Value ?? "", "openpass") === settings[field],
  );
}

function addToGroup(catalog: XmlDocument, type: string, profile: Tag): XmlDocument {
  const [group] = profileGroups(catalog, type);
  return addChild(catalog, (group ?? catalog.root).id, group ? profile : groupTag(type, profile)).document;
}
