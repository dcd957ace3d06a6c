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

/**
 * Picks something out of the sources, best an element, which keeps its identity while others are edited.
 * A query is kept with what was read, so it takes arguments: a closure would keep earlier readings alive.
 */
export type Query<Answer, Key extends readonly unknown[]> = (sources: ScenarioSources, ...key: Key) => Answer;
export type LookUp = <Answer, Key extends readonly unknown[]>(
  query: Query<Answer, Key>,
  ...key: Key
) => Answer;

export function lookUpIn(sources: ScenarioSources): LookUp {
  return (query, ...key) => query(sources, ...key);
}
