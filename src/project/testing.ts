import type { RoadNetwork } from "../road/network";
import { readRoadNetwork } from "../road/read/readRoadNetwork";
import { bundleFiles } from "./bundle";
import { exampleProject } from "./examples/examples";
import type { ExampleId } from "./examples/titles";
import { openProject } from "./open";
import { bytesOf, type Project } from "./project";
import { resolveProject } from "./resolve";

// Helpers for tests, which find files easier to write and compare as text.

export type Texts = Record<string, string>;

export const SCENARIO = "Scenario.xosc";

export function textsOfExample(id: ExampleId): Texts {
  const files = bundleFiles(exampleProject(id), { scenarioName: SCENARIO });
  return Object.fromEntries([...files].map(([path, bytes]) => [path, new TextDecoder().decode(bytes)]));
}

export function textsOf({ files }: Project): Texts {
  return Object.fromEntries(
    [...files].map(([path, file]) => [path, new TextDecoder().decode(bytesOf(file))]),
  );
}

export function encoded(texts: Readonly<Record<string, string | undefined>>): Map<string, Uint8Array> {
  const present = Object.entries(texts).filter(([, text]) => text !== undefined);
  return new Map(present.map(([path, text]) => [path, new TextEncoder().encode(text)]));
}

/** A file that is `undefined` is left out. */
export function openTexts(texts: Readonly<Record<string, string | undefined>>, path = SCENARIO): Project {
  return openProject(encoded(texts), path);
}

/** Such as `error file-missing`. */
export function findingsOf(project: Project): string[] {
  return resolveProject(project).findings.map(({ severity, code }) => `${severity} ${code}`);
}

export const ROAD = '<OpenDRIVE><header revMajor="1" revMinor="4"/></OpenDRIVE>';

export const VEHICLES = `<OpenSCENARIO><FileHeader revMajor="1" revMinor="1"/><Catalog name="Vehicles">
  <Vehicle name="van" vehicleCategory="van">
    <BoundingBox><Center x="1" y="0" z="1"/><Dimensions width="2" length="6" height="2"/></BoundingBox>
  </Vehicle>
</Catalog></OpenSCENARIO>`;

/** A standard scenario with one entity from the catalog `VEHICLES`. */
export function scenarioUsing({ road = "road.xodr", catalogs = "catalogs", parameters = "" } = {}): string {
  return `<OpenSCENARIO><FileHeader revMajor="1" revMinor="1"/>
  <ParameterDeclarations>${parameters}</ParameterDeclarations>
  <CatalogLocations><VehicleCatalog><Directory path="${catalogs}"/></VehicleCatalog></CatalogLocations>
  <RoadNetwork><LogicFile filepath="${road}"/></RoadNetwork>
  <Entities><ScenarioObject name="Ego"><CatalogReference catalogName="Vehicles" entryName="van"/></ScenarioObject></Entities>
  <Storyboard><Init><Actions/></Init><StopTrigger/></Storyboard>
</OpenSCENARIO>`;
}

export function networkOf(project: Project): RoadNetwork | undefined {
  const { road } = resolveProject(project);
  return road && readRoadNetwork(road.bytes, road.path);
}
