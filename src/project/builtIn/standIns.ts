import { simulationConfigTag } from "../../scenario/profiles/configTags";
import { DEFAULT_SURROUNDINGS } from "../../scenario/profiles/readSurroundings";
import type { Tag } from "../../xml/tag";
import type { ProjectFile } from "../project";
import { builtInDocument } from "./builtInDocument";
import { commonProfilesTag } from "./commonProfiles";
import { catalogTag, pedestrianTags, vehicleTags } from "./modelTags";

/** The names under which openPASS's `Common` folder holds what a configuration may leave out. */
export const COMMON_FILES = {
  vehicles: "VehicleModelsCatalog.xosc",
  pedestrians: "PedestrianModelsCatalog.xosc",
  profiles: "ProfilesCatalog.xml",
  config: "simulationConfig.xml",
} as const;

export function vehicleCatalogTag(): Tag {
  return catalogTag("VehicleCatalog", "Vehicle models", vehicleTags());
}

export function pedestrianCatalogTag(options: { readonly canWalk: boolean }): Tag {
  return catalogTag("PedestrianCatalog", "Pedestrian models", pedestrianTags(options));
}

// Each can do just what its namesake in `Common` can, so that it hides nothing that openPASS would refuse.
const STAND_INS = new Map<string, () => Tag>([
  [COMMON_FILES.vehicles, vehicleCatalogTag],
  [COMMON_FILES.pedestrians, () => pedestrianCatalogTag({ canWalk: false })],
  [COMMON_FILES.profiles, commonProfilesTag],
  [
    COMMON_FILES.config,
    () =>
      simulationConfigTag({
        scenarioFile: "Scenario.xosc",
        profilesFile: COMMON_FILES.profiles,
        surroundings: { ...DEFAULT_SURROUNDINGS, hasBackgroundTraffic: true },
      }),
  ],
]);

export function standInFor(name: string): ProjectFile | undefined {
  const plan = STAND_INS.get(name);
  return plan && { kind: "xml", document: builtInDocument(plan()), standIn: true };
}
