import { toOpenPass } from "../../scenario/convert/toOpenPass/toOpenPass";
import type { Source } from "../../scenario/convert/translation";
import type { Entity, EntityModel } from "../../scenario/model/entity";
import { simulationConfigTag } from "../../scenario/profiles/configTags";
import { HALT, HAND_BACK, wishThatHolds } from "../../scenario/profiles/driver";
import { profilesCatalogTag } from "../../scenario/profiles/profileTags";
import { lookupTable } from "../../support/lookupTable";
import { newDocument } from "../../xml/build";
import type { Tag } from "../../xml/tag";
import { PEDESTRIANS, VEHICLES, type Body, type VehicleModel } from "../builtIn/models";
import { catalogTag, pedestrianTag, powertrainProperties, vehicleTag, WALKING } from "../builtIn/modelTags";
import { COMMON_FILES } from "../builtIn/standIns";
import { OPENPASS_SCHEMA_VERSION, openPassCatalogs } from "../plan";
import { editScenario, withFile, type Project } from "../project";

/** The built-in vehicle whose engine a category gets. Any other gets a car's. */
const DONORS = lookupTable<VehicleModel>({
  truck: VEHICLES.truck,
  semitrailer: VEHICLES.truck,
  trailer: VEHICLES.truck,
  bus: VEHICLES.bus,
  tram: VEHICLES.bus,
  train: VEHICLES.bus,
  bicycle: VEHICLES.bicycle,
});
/** In metres: openPASS refuses a size of 0. */
const SMALLEST = 0.01;

/**
 * Gives a standard project, whose scenario lies at its top, the catalogs, profiles and configuration of
 * openPASS. `baked` entities halt at the end of their trajectories.
 */
export function openPassProject(project: Project, source: Source, baked: ReadonlySet<string>): Project {
  const models = source.scenario.entities.map((entity) => ({ ...drivableModel(entity), name: entity.name }));
  const entries = (element: string): Tag[] =>
    models.map(({ entry }) => entry).filter(({ name }) => name === element);
  const profiles = models.map(({ name, properties }) => ({
    name,
    model: name,
    driver: { velocityWish: wishThatHolds(source.preview.sampleOf(name, 0)?.speed ?? 0, { properties }) },
    follower: baked.has(name) ? HALT : HAND_BACK,
  }));
  const files = {
    [COMMON_FILES.vehicles]: catalogTag("VehicleCatalog", "Vehicle models", entries("Vehicle")),
    [COMMON_FILES.pedestrians]: catalogTag("PedestrianCatalog", "Pedestrian models", entries("Pedestrian")),
    [COMMON_FILES.profiles]: profilesCatalogTag(profiles),
    [COMMON_FILES.config]: simulationConfigTag({
      scenarioFile: project.scenarioPath,
      profilesFile: COMMON_FILES.profiles,
    }),
  };
  const frame = {
    schemaVersion: OPENPASS_SCHEMA_VERSION,
    catalogs: openPassCatalogs(),
    profiles: COMMON_FILES.profiles,
  };
  return Object.entries(files).reduce(
    (extended, [path, root]) => withFile(extended, path, { kind: "xml", document: newDocument(root) }),
    editScenario(project, () => toOpenPass(source, frame)),
  );
}

/** The entity's own box, with the engine without which openPASS moves nothing. */
function drivableModel({ name, model }: Entity): { entry: Tag; properties: Record<string, number> } {
  if (model.type === "pedestrian") {
    const { mass } = PEDESTRIANS.pedestrian_adult;
    const properties = powertrainProperties(WALKING, mass);
    return { entry: pedestrianTag(name, { ...bodyOf(model), mass }, properties), properties };
  }
  const donor = DONORS[model.category] ?? VEHICLES.car_bmw_3;
  const [wheelbase, ...wheel] = donor.wheels;
  const vehicle: VehicleModel = {
    ...donor,
    ...bodyOf(model),
    maxSpeed: model.performance?.maxSpeed || donor.maxSpeed,
    wheels: [model.axles?.front.positionX || wheelbase, ...wheel],
  };
  return { entry: vehicleTag(name, vehicle, true), properties: powertrainProperties(vehicle, vehicle.mass) };
}

function bodyOf({ box: { length, width, height, centerX } }: EntityModel): Omit<Body, "mass"> {
  return {
    size: [Math.max(length, SMALLEST), Math.max(width, SMALLEST), Math.max(height, SMALLEST)],
    centerX,
  };
}
