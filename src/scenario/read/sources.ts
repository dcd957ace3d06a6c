import type { XmlDocument } from "../../xml/tree";

/** The element of `<CatalogLocations>` through which a catalog was found. */
export type CatalogRole =
  | "VehicleCatalog"
  | "PedestrianCatalog"
  | "MiscObjectCatalog"
  | "ControllerCatalog"
  | "EnvironmentCatalog"
  | "ManeuverCatalog"
  | "TrajectoryCatalog"
  | "RouteCatalog";

export interface CatalogSource {
  readonly path: string;
  readonly role: CatalogRole;
  readonly document: XmlDocument;
}

/** The files that a scenario draws on. What could not be found is left out. */
export interface ScenarioSources {
  readonly catalogs: readonly CatalogSource[];
  /** openPASS's `ProfilesCatalog.xml`. */
  readonly profiles?: XmlDocument;
  /** openPASS's `simulationConfig.xml`. */
  readonly simulationConfig?: XmlDocument;
  /** The system files of static profiles, by their path as the profile writes it. */
  readonly systems?: ReadonlyMap<string, XmlDocument>;
}

export const NO_SOURCES: ScenarioSources = { catalogs: [] };

/** Whether both name the very same documents, so that what was read from one holds for the other. */
export function sameSources(one: ScenarioSources, other: ScenarioSources): boolean {
  if (one === other) return true;
  const sameCatalog = ({ path, role, document }: CatalogSource, index: number): boolean => {
    const twin = other.catalogs[index];
    return twin?.document === document && twin.path === path && twin.role === role;
  };
  return (
    one.profiles === other.profiles &&
    one.simulationConfig === other.simulationConfig &&
    one.catalogs.length === other.catalogs.length &&
    one.catalogs.every(sameCatalog) &&
    (one.systems?.size ?? 0) === (other.systems?.size ?? 0) &&
    [...(one.systems ?? [])].every(([path, system]) => other.systems?.get(path) === system)
  );
}
