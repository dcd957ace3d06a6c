import type { Entity } from "../../scenario/model/entity";
import type { Scenario } from "../../scenario/model/scenario";
import { wishThatHolds } from "../../scenario/profiles/driver";
import { keyed } from "../../scenario/profiles/profileCatalog";
import { setAttributes } from "../../xml/edit";
import type { Project } from "../project";
import { resolveProject } from "../resolve";
import { editOwnAgent, editOwnParts } from "./ownProfile";

/** Each entity's absolute speed in Init, by name. */
export function startSpeeds({ storyboard }: Scenario): Map<string | undefined, number> {
  const speeds = new Map<string | undefined, number>();
  for (const { entity, action } of storyboard.init.actions) {
    if (action.kind === "speed" && !action.target.relative) speeds.set(entity, action.target.value);
  }
  return speeds;
}

/** Whether the entity's driver is one that the editor made, and still aims at just this speed. */
export function keepsSpeed({ profile, model }: Entity, speed: number): boolean {
  const [driver, another] = profile?.drivers.map(({ value }) => value) ?? [];
  return (
    driver?.name === profile?.name && !another && driver?.velocityWish === wishThatHolds(speed, model, driver)
  );
}

/**
 * openPASS's driver aims at its profile's speed, whatever Init says. Where an edit changed the start
 * speed of an entity whose driver kept the old one, that driver is made to keep the new one.
 */
export function followStartSpeeds(before: Project, after: Project): Project {
  const [earlier, now] = [resolveProject(before).scenario, resolveProject(after).scenario];
  if (now.target !== "openpass" || earlier === now) return after;
  const [oldSpeeds, newSpeeds] = [startSpeeds(earlier), startSpeeds(now)];
  return now.entities.reduce((project, entity) => {
    const [oldSpeed, speed] = [oldSpeeds.get(entity.name), newSpeeds.get(entity.name)];
    if (oldSpeed === undefined || speed === undefined || oldSpeed === speed || !keepsSpeed(entity, oldSpeed))
      return project;
    const Value = wishThatHolds(speed, entity.model, entity.profile?.drivers[0]?.value);
    return editOwnAgent(project, entity.node, (catalog, agent) =>
      editOwnParts(catalog, agent.id, "Driver", (edited, driver) => {
        const wish = keyed(driver, "VelocityWish");
        return wish ? setAttributes(edited, wish.id, { Value }) : edited;
      }),
    );
  }, after);
}
