import type { Entity, EntitySelection } from "../model/entity";
import { readAgentProfile } from "../profiles/readAgentProfile";
import { openEntry, readReference } from "./catalogs";
import { withLocalParameters } from "./declarations";
import { rememberedReader, type ElementReader } from "./elementReader";
import { MODEL_ELEMENTS, readEntityModel, standInModel } from "./entityModel";
import { entityNames } from "./storyboard";

interface Cast {
  readonly entities: readonly Entity[];
  readonly selections: readonly EntitySelection[];
}

export const readEntities = rememberedReader((cast): Cast => ({
  entities: cast.children("ScenarioObject").map(readEntity),
  selections: cast.children("EntitySelection").map(readSelection),
}));

const readEntity = rememberedReader((entity): Entity => ({
  node: entity.node,
  name: entity.text("name"),
  ...readBody(entity.required("CatalogReference", ...MODEL_ELEMENTS, "ExternalObjectReference")),
  controllers: entity.children("ObjectController").map(readController),
}));

function readBody(body: ElementReader): Pick<Entity, "model" | "reference" | "profile"> {
  if (body.name === "ExternalObjectReference") {
    return { model: { ...standInModel(body.text("name")), type: "object", category: "obstacle" } };
  }
  if (body.name !== "CatalogReference") return { model: readEntityModel(withLocalParameters(body)) };

  const reference = readReference(body);
  if (body.isOpenPass) {
    const profile = readAgentProfile(reference, body.context);
    return { reference, profile, model: profile?.vehicles[0]?.value.model ?? standInModel(reference.entry) };
  }
  const entry = openEntry(body, reference, MODEL_ELEMENTS);
  return { reference, model: entry ? readEntityModel(entry) : standInModel(reference.entry) };
}

function readController(wrapper: ElementReader): Entity["controllers"][number] {
  const { node } = wrapper;
  const inCatalog = wrapper.child("CatalogReference");
  if (!inCatalog) return { node, name: wrapper.child("Controller")?.text("name", "") ?? "" };
  const reference = readReference(inCatalog);
  if (!wrapper.isOpenPass) openEntry(wrapper, reference, ["Controller"]);
  return { node, name: reference.entry };
}

function readSelection(selection: ElementReader): EntitySelection {
  const members = selection.child("Members");
  return {
    node: selection.node,
    name: selection.text("name"),
    members: members ? entityNames(members) : [],
    objectTypes: members?.children("ByType").map((type) => type.text("objectType")) ?? [],
  };
}
