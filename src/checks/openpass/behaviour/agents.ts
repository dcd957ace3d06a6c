import { makeDrivable } from "../../../project/profiles/edits";
import { findNode, type Project } from "../../../project/project";
import type { Entity, EntityModel } from "../../../scenario/model/entity";
import { listOf } from "../../../support/wording";
import { descendants, type NodeId } from "../../../xml/tree";
import { removeFix } from "../../fixes";
import { error, type Problem, warning } from "../../problem";
import type { Subject } from "../../target";
import { numberAsRead } from "../grammar/literals";

const DRIVER_NEEDS = [
  "Mass",
  "NumberOfGears",
  "AxleRatio",
  "MinimumEngineSpeed",
  "MaximumEngineSpeed",
  "MaximumEngineTorque",
  "AirDragCoefficient",
  "FrontSurface",
  "FrictionCoefficient",
  "SteeringRatio",
];
const MOST_GEARS = 100;

/** What openPASS finds only when it builds an entity from its profile. */
export function agentProblems({ project, run }: Subject, spawned: readonly Entity[]): Problem[] {
  const colliding = new Set(run?.collisions.flatMap(({ entities }) => entities));
  return spawned.flatMap((entity) => {
    const models = entity.profile?.vehicles.map(({ value }) => value.model).filter(({ node }) => node) ?? [];
    return [
      ...models.flatMap((model) => propertyProblems(entity, model, colliding.has(entity.name))),
      ...(models.length > 0 ? assignmentProblems(project, entity, models) : []),
    ];
  });
}

function propertyProblems(entity: Entity, model: EntityModel, collides: boolean): Problem[] {
  const { properties } = model;
  const gears = Math.min(MOST_GEARS, Number(properties.NumberOfGears) || 0);
  const ratios = Array.from({ length: gears }, (_, index) => `GearRatio${index + 1}`);
  const isDriven = entity.profile?.type === "dynamic";
  const needs = isDriven ? [...DRIVER_NEEDS, ...ratios] : collides ? ["Mass"] : [];
  const lacking = needs.filter((name) => properties[name] === undefined);
  if (lacking.length === 0) return isDriven ? zeroProblems(entity, model) : [];

  const isPedestrian = isDriven && model.type === "pedestrian";
  const message = isPedestrian
    ? `${entity.name}'s profile has a driver, who needs a vehicle's properties even in the pedestrian ${model.name}, so openPASS stops. Give the model these properties.`
    : `${entity.name}'s model ${model.name} lacks the ${lacking.length > 1 ? "properties" : "property"} ${listOf(lacking)}, so openPASS stops. Complete it in the catalog.`;
  const fix = {
    label: "Add the properties",
    apply: (project: Project) => makeDrivable(project, entity.node),
  };
  return [error(entity.node, "property-missing", message, { fixes: [isPedestrian && fix] })];
}

/** The driver divides by each of these. */
function zeroProblems({ node, name }: Entity, model: EntityModel): Problem[] {
  const { Mass, NumberOfGears } = model.properties;
  const values = { mass: Mass, "number of gears": NumberOfGears, wheelbase: model.axles?.front.positionX };
  return Object.entries(values)
    .filter(([, value]) => value !== "" && Number(value) === 0)
    .map(([what]) =>
      error(
        node,
        "value-out-of-range",
        `The ${what} of ${name}'s model ${model.name} is 0, so openPASS stops in its first step. Correct it in the catalog.`,
      ),
    );
}

function assignmentProblems(
  project: Project,
  { reference, profile }: Entity,
  models: readonly EntityModel[],
): Problem[] {
  const isUsedBy = (node: NodeId | undefined, name: string): boolean => {
    const element = node && findNode(project, node)?.element;
    return descendants(element).some(({ attributes }) => Object.values(attributes).includes(`$${name}`));
  };
  return (reference?.assignments ?? []).flatMap(({ node, name, value }) => {
    const isStatic = profile?.type === "static";
    if (isStatic || !models.some((model) => isUsedBy(model.node, name))) {
      const cause = isStatic
        ? "a static profile takes no assignments"
        : `the vehicle model uses no parameter ${name}`;
      return warning(
        node,
        "assignment-ignored",
        `openPASS ignores this value, because ${cause}. Change the model itself.`,
        {
          attribute: "parameterRef",
          fixes: [removeFix("Remove the assignment", node)],
        },
      );
    }
    if (numberAsRead(value, "double") !== undefined) return [];
    return error(
      node,
      "not-a-number",
      `openPASS stops because ${name} is given "${value}". Write a number.`,
      { attribute: "value" },
    );
  });
}
