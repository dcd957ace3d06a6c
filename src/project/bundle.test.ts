import { expect, test } from "vitest";
import { bundleFiles, selfContained } from "./bundle";
import { openProject } from "./open";
import {
  encoded,
  findingsOf,
  openTexts,
  ROAD,
  SCENARIO,
  scenarioUsing,
  textsOf,
  textsOfExample,
  VEHICLES,
} from "./testing";

test("a folder that is in order is exported byte for byte", () => {
  const files = textsOfExample("cutIn");
  expect(bundleFiles(openTexts(files))).toEqual(encoded(files));
});

test("a folder's own blueprint is exported, and a neighbour's is not", () => {
  const files = textsOfExample("cutIn");
  const own = { ...files, "systemConfigBlueprint.xml": "<systems/>" };
  expect(bundleFiles(openTexts(own))).toEqual(encoded(own));
  expect(bundleFiles(openTexts({ ...files, "other/systemConfigBlueprint.xml": "<systems/>" }))).toEqual(
    encoded(files),
  );
});

test("files from outside the scenario's folder move into it, and only their paths change", () => {
  const scenario = scenarioUsing({ road: "..\\xodr\\ROAD.xodr", catalogs: "../shared/vehicles" });
  const project = openTexts(
    { "xosc/a.xosc": scenario, "xodr/road.xodr": ROAD, "shared/vehicles/Vehicles.xosc": VEHICLES },
    "xosc/a.xosc",
  );
  expect(textsOf(selfContained(project))).toEqual({
    "a.xosc": scenarioUsing({ road: "xodr/road.xodr", catalogs: "shared/vehicles" }),
    "xodr/road.xodr": ROAD,
    "shared/vehicles/Vehicles.xosc": VEHICLES,
  });
  expect(findingsOf(openProject(bundleFiles(project), "a.xosc"))).toEqual([]);
});

test("catalogs that were picked loose get a directory", () => {
  const project = openTexts({
    [SCENARIO]: scenarioUsing({ catalogs: "../gone" }),
    "road.xodr": ROAD,
    "Vehicles.xosc": VEHICLES,
  });
  expect(findingsOf(selfContained(project))).toEqual([]);
});

test("two files that would meet at one path stay apart", () => {
  const scenario = scenarioUsing({ catalogs: "../lib" }).replace(
    "</CatalogLocations>",
    '<RouteCatalog><Directory path="lib"/></RouteCatalog>$&',
  );
  const other = VEHICLES.replace('"van"', '"bus"');
  const project = openTexts(
    {
      "a/s.xosc": scenario,
      "a/road.xodr": ROAD,
      "lib/Vehicles.xosc": VEHICLES,
      "a/lib/Vehicles.xosc": other,
    },
    "a/s.xosc",
  );
  const exported = selfContained(project);
  expect(textsOf(exported)).toMatchObject({
    "lib/Vehicles.xosc": VEHICLES,
    "files-2/lib/Vehicles.xosc": other,
  });
  expect(findingsOf(exported)).toEqual([]);
});

test("the user's configuration stays, traffic included, but names the exported scenario", () => {
  const files = textsOfExample("cutIn");
  const config = files["simulationConfig.xml"].replace(
    "</Spawners>",
    "<Spawner><Library>Mine</Library></Spawner>$&",
  );
  const exported = textsOf(
    selfContained(openTexts({ ...files, "simulationConfig.xml": config }), { scenarioName: "Other.xosc" }),
  );
  expect(exported["simulationConfig.xml"]).toBe(config.replace(SCENARIO, "Other.xosc"));
});

test("forms of XML that openPASS refuses are errors, and are mended in its export", () => {
  const files = textsOfExample("cutIn");
  const project = openTexts({
    ...files,
    [SCENARIO]: `\n\n${files[SCENARIO]}`,
    "Bend.xodr": `<!-- Licence -->\n${files["Bend.xodr"]}`,
    "ProfilesCatalog.xml": files["ProfilesCatalog.xml"].replace(/<(\/?)(?=[A-Z])/g, "<$1x:"),
  });
  expect(findingsOf(project)).toEqual([
    "error late-declaration",
    "error late-declaration",
    "error namespace-prefix",
  ]);
  expect(textsOf(selfContained(project))).toEqual({
    ...files,
    "Bend.xodr": files["Bend.xodr"].replace("\n", "\n<!-- Licence -->\n"),
  });
});
