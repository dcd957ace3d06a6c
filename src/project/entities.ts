import { addEntity } from "../scenario/edits/entities";
import { uniqueName } from "../scenario/edits/names";
import type { Scenario } from "../scenario/model/scenario";
import type { DriverValues } from "../scenario/profiles/driver";
import { speedAction, teleportAction } from "../scenario/tags/actions";
import type { Tag } from "../xml/tag";
import type { NodeId } from "../xml/tree";
import type { ModelName } from "./builtIn/models";
import { definitionTag } from "./plan";
import { giveNewProfile } from "./profiles/edits";
import { startSpeeds } from "./profiles/followStartSpeeds";
import { editScenario, type Project, scenarioDocument } from "./project";
import { resolveProject } from "./resolve";
import { kmh } from "./speeds";

export const ENTITY_CATEGORIES = ["car", "truck", "bus", "bicycle", "pedestrian"] as const;
export type EntityCategory = (typeof ENTITY_CATEGORIES)[number];

interface Habit {
  readonly name: string;
  /** Taken in turn: openPASS can miss a collision of two boxes of the very same width. */
  readonly models: readonly [ModelName, ...ModelName[]];
  readonly topSpeed: number;
  readonly driver?: Partial<DriverValues>;
}

const HABITS: Readonly<Record<EntityCategory, Habit>> = {
  car: {
    name: "Car",
    models: ["car_bmw_3", "car_mini_cooper", "car_bmw_7_1", "car_bmw_i3"],
    topSpeed: Infinity,
  },
  truck: { name: "Truck", models: ["truck"], topSpeed: kmh(80) },
  bus: { name: "Bus", models: ["bus"], topSpeed: kmh(80) },
  bicycle: { name: "Cyclist", models: ["bicycle"], topSpeed: kmh(18) },
  pedestrian: {
    name: "Pedestrian",
    models: ["pedestrian_adult"],
    topSpeed: kmh(5),
    driver: { minDistance: 0.5, timeGap: 0.5 },
  },
};

/** By OpenDRIVE's road type. */
const USUAL_SPEEDS: Readonly<Record<string, number>> = {
  motorway: kmh(100),
  rural: kmh(80),
  town: kmh(30),
  lowSpeed: kmh(20),
};
const SPEED_ELSEWHERE = kmh(50);

/**
 * Adds an entity that drives or walks from `position`, and does so in openPASS too. The first car is Ego.
 * `roadType`, as OpenDRIVE names it, sets its speed; without it, it keeps pace with the first entity.
 */
export function addEntityOfCategory(
  project: Project,
  category: EntityCategory,
  position: Tag,
  roadType?: string,
): { readonly project: Project; readonly node: NodeId } {
  const { scenario } = resolveProject(project);
  const document = scenarioDocument(project);
  const habit = HABITS[category];
  const isEgo = category === "car" && !scenario.entities.some(({ name }) => name.toLowerCase() === "ego");
  const name = uniqueName(document, "ScenarioObject", isEgo ? "Ego" : habit.name);
  const peers = scenario.entities.filter(({ model }) => model.category === category).length;
  const model = habit.models[peers % habit.models.length] ?? habit.models[0];
  const speed = Math.min(habit.topSpeed, trafficSpeed(scenario, roadType));

  const added = addEntity(document, {
    name,
    definition: definitionTag(scenario, model, name),
    initActions: [teleportAction(position), speedAction(speed)],
  });
  const extended = editScenario(project, () => added.document);
  const isOpenPass = scenario.target === "openpass";
  return {
    project: isOpenPass ? giveNewProfile(extended, added.node, model, habit.driver) : extended,
    node: added.node,
  };
}

function trafficSpeed(scenario: Scenario, roadType = ""): number {
  const usual = Object.entries(USUAL_SPEEDS).find(([type]) => roadType.startsWith(type))?.[1];
  const firstCar = scenario.entities.find(({ model }) => model.category === "car");
  return usual ?? (Math.abs(startSpeeds(scenario).get(firstCar?.name) ?? 0) || SPEED_ELSEWHERE);
}
