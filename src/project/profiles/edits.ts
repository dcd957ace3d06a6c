import { addProfile, setProfileValue, withFollower } from "../../scenario/profiles/catalogEdits";
import {
  canAccelerate,
  DEFAULT_DRIVER,
  DRIVER_KEYS,
  type DriverValues,
  type FollowerSettings,
  HAND_BACK,
  wishThatHolds,
} from "../../scenario/profiles/driver";
import { choicesOf } from "../../scenario/profiles/profileCatalog";
import { ensurePath } from "../../scenario/edits/children";
import { removeElements, setAttributes, setText } from "../../xml/edit";
import type { NodeId } from "../../xml/tree";
import type { Project } from "../project";
import { resolveProject } from "../resolve";
import { keepsSpeed, startSpeeds } from "./followStartSpeeds";
import { withDrivableModel } from "./models";
import {
  editOwnAgent,
  editOwnParts,
  editProfiles,
  entityAt,
  freeProfileName,
  pickProfile,
} from "./ownProfile";

// Each edit takes the entity's `<ScenarioObject>`, and changes what no other entity sees.

/** Sets values of each driver that the entity may draw. One that kept the start speed goes on doing so. */
export function setDriverValues(project: Project, node: NodeId, values: Partial<DriverValues>): Project {
  const changes = DRIVER_KEYS.flatMap(([field, key]) =>
    values[field] === undefined ? [] : [{ key, value: values[field] }],
  );
  const changed = editOwnAgent(project, node, (catalog, agent) =>
    editOwnParts(catalog, agent.id, "Driver", (own, driver) =>
      changes.reduce((edited, { key, value }) => setProfileValue(edited, driver, key, value), own),
    ),
  );
  return values.velocityWish === undefined ? stillKeepingSpeed(project, changed, node) : changed;
}

/** Makes the driver keep a speed on a free road: by default the one that the entity starts with. */
export function holdSpeed(project: Project, node: NodeId, speed = startSpeedOf(project, node)): Project {
  const entity = entityAt(project, node);
  const driver = entity?.profile?.drivers[0]?.value;
  if (!entity || !driver) return project;
  const { delta, maxAcceleration, maxDeceleration } = DEFAULT_DRIVER;
  const revived =
    speed === 0 || canAccelerate(entity.model, driver) ? {} : { delta, maxAcceleration, maxDeceleration };
  const velocityWish = wishThatHolds(speed, entity.model, { ...driver, ...revived });
  return setDriverValues(project, node, { ...revived, velocityWish });
}

/** A static system is wired by hand and may be shared, so its entity gets a dynamic profile instead. */
export function setFollower(project: Project, node: NodeId, settings: FollowerSettings | undefined): Project {
  const entity = entityAt(project, node);
  if (!entity) return project;
  const dynamic =
    entity.profile?.type === "static" ? giveNewProfile(project, node, entity.model.name) : project;
  return editOwnAgent(dynamic, node, (catalog, agent) =>
    editOwnParts(catalog, agent.id, "Vehicle", (own, vehicle) => withFollower(own, vehicle, settings)),
  );
}

/** Makes this the entity's only model. Of several vehicle profiles, the one that has it or else the first stays. */
export function setModel(project: Project, node: NodeId, model: string): Project {
  const entity = entityAt(project, node);
  if (!entity?.profile) return giveNewProfile(project, node, model);
  const { type, vehicles } = entity.profile;
  const kept = (vehicles.find(({ value }) => value.model.name === model) ?? vehicles[0])?.value.name;

  const changed = editOwnAgent(withDrivableModel(project, model), node, (catalog, agent) => {
    if (type === "static") {
      const holder = ensurePath(catalog, agent.id, "VehicleModel");
      return setText(holder.document, holder.node, model);
    }
    const choices = choicesOf(agent, "Vehicle");
    const only = choices.find(({ attributes }) => attributes.Name === kept);
    const dropped = choices.filter((choice) => choice !== only).map(({ id }) => id);
    const narrowed =
      only && dropped.length > 0
        ? setAttributes(removeElements(catalog, dropped), only.id, { Probability: 1 })
        : catalog;
    return editOwnParts(narrowed, agent.id, "Vehicle", (own, vehicle) => {
      const holder = ensurePath(own, vehicle.id, "Model");
      return setAttributes(holder.document, holder.node, { Name: model });
    });
  });
  return stillKeepingSpeed(project, changed, node);
}

/** Gives a pedestrian's model the properties that openPASS's driver demands. */
export function makeDrivable(project: Project, node: NodeId): Project {
  const vehicles = entityAt(project, node)?.profile?.vehicles ?? [];
  return vehicles.reduce((edited, { value }) => withDrivableModel(edited, value.model.name), project);
}

/** A profile of the entity's own, with a trajectory follower and a driver that keeps the start speed. */
export function giveNewProfile(
  project: Project,
  node: NodeId,
  model: string,
  driver: Partial<DriverValues> = {},
): Project {
  const entity = entityAt(project, node);
  const catalog = resolveProject(project).sources.profiles;
  if (!entity || !catalog) return project;
  const name = freeProfileName(catalog, entity.name);
  const extended = editProfiles(withDrivableModel(project, model), () =>
    addProfile(catalog, { name, model, driver, follower: HAND_BACK }),
  );
  return holdSpeed(pickProfile(extended, node, name), node);
}

function stillKeepingSpeed(before: Project, after: Project, node: NodeId): Project {
  const [earlier, now, speed] = [entityAt(before, node), entityAt(after, node), startSpeedOf(before, node)];
  const driver = now?.profile?.drivers[0]?.value;
  if (!earlier || !driver || !keepsSpeed(earlier, speed)) return after;
  return setDriverValues(after, node, { velocityWish: wishThatHolds(speed, now.model, driver) });
}

function startSpeedOf(project: Project, node: NodeId): number {
  return startSpeeds(resolveProject(project).scenario).get(entityAt(project, node)?.name) ?? 0;
}
