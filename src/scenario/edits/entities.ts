import { insertElement, removeElements } from "../../xml/edit";
import { buildElement } from "../../xml/build";
import { findElement } from "../../xml/find";
import { nest, type Tag, tag } from "../../xml/tag";
import { child, children, descendants, type NodeId, type XmlDocument, type XmlElement } from "../../xml/tree";
import { teleportAction } from "../tags/actions";
import { entityRef } from "../tags/conditions";
import { addAt, addChild, type Addition, replaceWith } from "./children";
import { uniqueName } from "./names";

export interface EntityPlan {
  /** A number is added where it is taken. */
  readonly name: string;
  /** A `<CatalogReference>`, `<Vehicle>`, `<Pedestrian>` or `<MiscObject>`. */
  readonly definition: Tag;
  /** `<PrivateAction>`s. */
  readonly initActions: readonly Tag[];
}

export const INIT_ACTIONS = ["Storyboard", "Init", "Actions"];

export function addEntity(
  document: XmlDocument,
  { name: wanted, definition, initActions }: EntityPlan,
): Addition {
  const name = uniqueName(document, "ScenarioObject", wanted);
  const entity = addAt(document, ["Entities"], tag("ScenarioObject", { name }, definition));
  const block = addAt(entity.document, INIT_ACTIONS, tag("Private", { entityRef: name }, initActions));
  return { document: block.document, node: entity.node };
}

export function addEntitySelection(document: XmlDocument, members: readonly string[]): Addition {
  const name = uniqueName(document, "EntitySelection", "Selection");
  return addAt(
    document,
    ["Entities"],
    tag("EntitySelection", { name }, nest("Members", members.map(entityRef))),
  );
}

/** The entity's `<Private>` blocks, also where they name it through a parameter. */
export function initBlocksOf({ root }: XmlDocument, entity: string): XmlElement[] {
  const aliases = children(child(root, "ParameterDeclarations"))
    .filter(({ attributes }) => attributes.value === entity)
    .map(({ attributes }) => `$${attributes.name}`);
  const names = new Set([entity, ...aliases]);
  return children(child(root, ...INIT_ACTIONS), "Private").filter(({ attributes }) =>
    names.has(attributes.entityRef ?? ""),
  );
}

/** Adds a `<PrivateAction>` to the entity's Init, in place of the one that holds an element called `kind`. */
export function setInitAction(document: XmlDocument, entity: string, kind: string, action: Tag): Addition {
  const blocks = initBlocksOf(document, entity);
  const existing = blocks
    .flatMap((block) => children(block))
    .findLast((found) => descendants(found, kind).length > 0);
  if (existing) return replaceWith(document, existing.id, action);

  const [block] = blocks;
  if (!block) {
    const added = addAt(document, INIT_ACTIONS, tag("Private", { entityRef: entity }));
    return addChild(added.document, added.node, action);
  }
  // Routes and relative speeds start from the entity's place, so the teleport comes first.
  const element = buildElement(action);
  const before = kind === "TeleportAction" ? children(block)[0]?.id : undefined;
  return { document: insertElement(document, block.id, element, before), node: element.id };
}

export function setInitPosition(document: XmlDocument, entity: string, position: Tag): XmlDocument {
  return setInitAction(document, entity, "TeleportAction", teleportAction(position)).document;
}

/** Makes the `<EntityRef>`s of `<Actors>`, `<TriggeringEntities>` or `<Members>` name just these. */
export function setEntityRefs(document: XmlDocument, list: NodeId, names: readonly string[]): XmlDocument {
  const present = children(findElement(document, list), "EntityRef");
  const nameOf = ({ attributes }: XmlElement): string => attributes.entityRef ?? "";
  const extended = names
    .filter((name) => !present.some((reference) => nameOf(reference) === name))
    .reduce((edited, name) => addChild(edited, list, entityRef(name)).document, document);
  return removeElements(
    extended,
    present.filter((reference) => !names.includes(nameOf(reference))).map(({ id }) => id),
  );
}
