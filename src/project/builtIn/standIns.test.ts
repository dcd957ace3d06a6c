import { expect, test } from "vitest";
import { newDocument } from "../../xml/build";
import { parseXml } from "../../xml/parse";
import { nest, tag } from "../../xml/tag";
import { printXml } from "../../xml/write";
import { selfContained } from "../bundle";
import { editScenario } from "../project";
import { resolveProject } from "../resolve";
import { findingsOf, openTexts, SCENARIO, textsOf, textsOfExample } from "../testing";
import { builtInDocument } from "./builtInDocument";
import { commonProfilesTag } from "./commonProfiles";

const own = textsOfExample("cutIn");
const stock = own[SCENARIO].replace(/entryName="\w+"/g, 'entryName="MiddleClassCarAgent"');
const bare = { [SCENARIO]: stock, "Bend.xodr": own["Bend.xodr"] };

test("a folder that leaves everything to Common opens with stand-ins and a note", () => {
  const project = openTexts(bare);
  const { scenario, missing } = resolveProject(project);
  expect(findingsOf(project)).toEqual(["info stand-in"]);
  expect(missing).toEqual([]);
  expect(
    scenario.entities[0].profile.vehicles.map(({ value, probability }) => [
      value.model.name,
      value.model.box.length,
      probability,
    ]),
  ).toEqual([
    ["car_mini_cooper", 3.8, 0.4],
    ["car_bmw_i3", 3.96, 0.3],
    ["car_bmw_3", 4.63, 0.3],
  ]);
  expect(scenario.surroundings.hasBackgroundTraffic).toBe(true);
});

test("the export has the stand-ins, but not Common's background traffic", () => {
  const exported = selfContained(openTexts(bare));
  expect(findingsOf(exported)).toEqual([]);
  expect(exported.files.size).toBe(6);
  expect(resolveProject(exported).scenario.surroundings.hasBackgroundTraffic).toBe(false);
});

test("a stand-in hides nothing that openPASS would refuse", () => {
  expect(findingsOf(openTexts({ ...own, "ProfilesCatalog.xml": undefined }))).toContain(
    "error profile-unknown",
  );
  expect(findingsOf(openTexts({ ...own, "simulationConfig.xml": undefined }))).toContain(
    "error spawner-profile-unknown",
  );
  const naming = (path) =>
    openTexts({ ...bare, [SCENARIO]: stock.replace("VehicleModelsCatalog.xosc", path) });
  expect(findingsOf(naming("Cars.xosc"))).toContain("error file-missing");
  expect(findingsOf(naming("catalogs/VehicleModelsCatalog.xosc"))).toContain("error file-found-elsewhere");
});

test("the real Common folder stands in where it came along, and no neighbour's file does", () => {
  const longer = own["VehicleModelsCatalog.xosc"].replace('length="3.8"', 'length="4.2"');
  const lengthWith = (files) => {
    const project = openTexts(
      { "Configurations/A/Scenario.xosc": stock, ...files },
      "Configurations/A/Scenario.xosc",
    );
    expect(Object.keys(textsOf(project)).every((path) => path.startsWith("Configurations/A/"))).toBe(true);
    return resolveProject(project).scenario.entities[0].model.box.length;
  };
  expect(
    lengthWith({
      "Common/VehicleModelsCatalog.xosc": longer,
      "Common/simulationConfig.xml": own["simulationConfig.xml"],
    }),
  ).toBe(4.2);
  expect(lengthWith({ "Configurations/B/VehicleModelsCatalog.xosc": longer })).toBe(3.8);
});

test("a model catalog that the scenario does not name yet is there once it does", () => {
  const project = openTexts({ ...bare, [SCENARIO]: stock.replace("VehicleModelsCatalog.xosc", "") });
  expect(findingsOf(project)).toContain("error model-unknown");
  const named = editScenario(project, () => parseXml(stock, SCENARIO));
  expect(findingsOf(named)).toEqual(["info stand-in"]);
});

test("built-in files are written as the XML writer would write them", () => {
  for (const root of [commonProfilesTag(), tag("A", { b: '<&">', c: undefined }, nest("D/E", "x&y"))]) {
    expect(printXml(builtInDocument(root))).toBe(printXml(newDocument(root)));
  }
});
