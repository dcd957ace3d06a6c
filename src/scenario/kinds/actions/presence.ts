import { nest, tag } from "../../../xml/tag";
import type { AddEntityAction, DeleteEntityAction, VisibilityAction } from "../../model/action";
import { attribute, entityRef, position } from "../field";
import { lanePoint } from "../pathTags";
import { readPosition } from "../positions";
import type { ActionKind } from "./actionKind";

const GROUP = "Presence";

export const deleteEntity: ActionKind<DeleteEntityAction> = {
  label: "Remove an entity",
  group: GROUP,
  element: "EntityAction",
  child: "DeleteEntityAction",
  summarizes: "deleteEntity",
  within: "GlobalAction",
  openpass: true,
  read: (action) => ({ node: action.node, kind: "deleteEntity", entity: action.text("entityRef") }),
  summarize: ({ entity }) => `remove ${entity}`,
  fields: () => [entityRef("Entity")],
  create: ({ actor }) => tag("EntityAction", { entityRef: actor }, tag("DeleteEntityAction")),
};

export const addEntity: ActionKind<AddEntityAction> = {
  label: "Add an entity",
  group: GROUP,
  element: "EntityAction",
  child: "AddEntityAction",
  summarizes: "addEntity",
  within: "GlobalAction",
  read: (action) => ({
    node: action.node,
    kind: "addEntity",
    entity: action.text("entityRef"),
    position: readPosition(action.required("AddEntityAction").required("Position")),
  }),
  summarize: ({ entity }) => `add ${entity}`,
  fields: () => [entityRef("Entity"), position("Position", "other", "AddEntityAction/Position")],
  create: ({ actor, ahead }) =>
    tag("EntityAction", { entityRef: actor }, nest("AddEntityAction", lanePoint(ahead(0)))),
};

export const visibility: ActionKind<VisibilityAction> = {
  label: "Set visibility",
  group: GROUP,
  element: "VisibilityAction",
  summarizes: "visibility",
  within: "PrivateAction",
  openpassInitOnly: true,
  read: (action) => ({
    node: action.node,
    kind: "visibility",
    graphics: action.flag("graphics", true),
    traffic: action.flag("traffic", true),
    sensors: action.flag("sensors", true),
  }),
  summarize: (action) => {
    const hidden = (["traffic", "sensors", "graphics"] as const).filter((viewer) => !action[viewer]);
    return hidden.length === 0 ? "visible" : `hidden from ${hidden.join(", ")}`;
  },
  fields: ({ isOpenPass }) => [
    attribute("traffic", isOpenPass ? "Is spawned" : "Seen by traffic"),
    attribute("sensors", "Seen by sensors", { rare: isOpenPass }),
    attribute("graphics", "Drawn", { rare: isOpenPass }),
  ],
  create: () => tag("VisibilityAction", { graphics: true, traffic: true, sensors: true }),
};
