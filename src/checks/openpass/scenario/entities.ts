import { tag } from "../../../xml/tag";
import { removeFix, setFix } from "../../fixes";
import { freeName } from "../../../scenario/edits/names";
import { replacementsFor } from "../../suggest";
import { holding, many, one, optional, type Rule, text } from "../grammar/rule";
import type { Visit } from "../grammar/visit";

const ASSIGNMENT: Rule = { attributes: { parameterRef: text(), value: text() } };

const PROFILE_REFERENCE: Rule = {
  attributes: {
    catalogName: text({ notEmpty: true, fallback: "ProfilesCatalog.xml" }),
    entryName: text({ notEmpty: true }),
  },
  children: [optional("ParameterAssignments", holding(many("ParameterAssignment", ASSIGNMENT)))],
};

const SCENARIO_OBJECT: Rule = {
  remembered: true,
  attributes: { name: text({ notEmpty: true }) },
  children: [{ ...one("CatalogReference", PROFILE_REFERENCE), noun: "entity" }],
  also(visit) {
    const controller = visit.child("ObjectController");
    controller?.warning(
      "controller-ignored",
      "openPASS ignores controllers: the agent profile's driver drives. Remove it, or choose another profile.",
      { fixes: [removeFix("Remove the controller", controller.element.id)] },
    );
  },
};

const MEMBER: Rule = {
  attributes: { entityRef: text() },
  also(visit) {
    const name = visit.text("entityRef");
    if (name === undefined || visit.scope.entities?.has(name)) return;
    visit.info("member-unknown", `There is no entity "${name}". Selections have no effect in openPASS.`, {
      attribute: "entityRef",
      fixes: [removeFix("Remove the member", visit.element.id)],
    });
  },
};

const SELECTION: Rule = {
  attributes: { name: text({ fallback: "ScenarioAgents" }) },
  children: [one("Members", holding(many("EntityRef", MEMBER)), tag("Members"))],
};

export const ENTITIES: Rule = {
  remembered: true,
  children: [many("ScenarioObject", SCENARIO_OBJECT), many("EntitySelection", SELECTION)],
  also: checkNames,
};

/** For an element whose `entityRef` openPASS looks up while reading the file. */
export const DECLARED_ENTITY: Rule = {
  attributes: { entityRef: text() },
  also(visit) {
    const { entities = new Set<string>() } = visit.scope;
    const name = visit.text("entityRef");
    if (name === undefined || entities.has(name)) return;
    const { id } = visit.element;
    const renames = replacementsFor(name, entities).map((entityRef) =>
      setFix(`Use ${entityRef}`, id, { entityRef }),
    );
    visit.error(
      "entity-unknown",
      `There is no entity "${name}", so openPASS refuses the file. Name an entity (a selection will not do).`,
      { attribute: "entityRef", fixes: [...renames, removeFix("Remove it", id)] },
    );
  },
};

function checkNames(visit: Visit): void {
  if (!visit.child("ScenarioObject"))
    visit.error(
      "no-entities",
      "openPASS refuses a scenario without entities. Add a vehicle or a pedestrian.",
    );
  const seen = new Set<string>();
  const taken = new Set(visit.scope.entities);
  for (const entity of visit.children("ScenarioObject")) {
    const name = entity.text("name");
    if (!name) continue;
    if (seen.has(name)) {
      const other = freeName(taken, name);
      taken.add(other);
      entity.warning(
        "entity-duplicate",
        `Two entities are called "${name}". openPASS gives all Init actions to the first, and starts this one at the world's origin. Rename it.`,
        { attribute: "name", fixes: [setFix(`Rename to ${other}`, entity.element.id, { name: other })] },
      );
    }
    seen.add(name);
  }
}
