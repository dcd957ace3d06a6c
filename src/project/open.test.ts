import { describe, expect, test } from "vitest";
import { distributionOf, openProject, scenarioPathsIn } from "./open";
import { correctPath, relinkFile } from "./relink";
import { resolveProject } from "./resolve";
import { encoded, findingsOf, openTexts, ROAD, SCENARIO, scenarioUsing, textsOf, VEHICLES } from "./testing";

const bytes = (text) => new TextEncoder().encode(text);
const lengthOfEgo = (project) => resolveProject(project).scenario.entities[0].model.box.length;
const DISTRIBUTION = `<OpenSCENARIO><FileHeader/>
<ParameterValueDistribution><ScenarioFile filepath="../Scenario.xosc"/></ParameterValueDistribution></OpenSCENARIO>`;

describe("finding files", () => {
  const around = { "work/My Roads/Straße.xodr": ROAD, "work/catalogs/Vehicles.XOSC": VEHICLES };
  const open = (paths) =>
    openTexts({ ...around, "work/tests/a.xosc": scenarioUsing(paths) }, "work/tests/a.xosc");

  test.each([
    ["../My Roads/Straße.xodr", []],
    ["./../tests/../My Roads/Straße.xodr", []],
    ["..\\My Roads\\Straße.xodr", ["info file-found-elsewhere"]],
    ["../my roads/STRAßE.XODR", ["info file-found-elsewhere"]],
    [" ../My Roads/Straße.xodr ", ["info file-found-elsewhere"]],
    ["D:\\Users\\Kim\\My Roads\\Straße.xodr", ["info file-found-elsewhere"]],
    ["/home/kim/Straße.xodr", ["info file-found-elsewhere"]],
  ])("the road at %s", (road, findings) => {
    const project = open({ road, catalogs: "../catalogs/" });
    expect(resolveProject(project).road.path).toBe("work/My Roads/Straße.xodr");
    expect(lengthOfEgo(project)).toBe(6);
    expect(findingsOf(project)).toEqual(findings);
  });

  test("a catalog directory may be spelt for Windows, and a path can be corrected", () => {
    const project = open({ road: "../My Roads/Straße.xodr", catalogs: "..\\Catalogs" });
    expect(lengthOfEgo(project)).toBe(6);
    const corrected = correctPath(project, resolveProject(project).findings[0].node);
    expect(textsOf(corrected)["work/tests/a.xosc"]).toContain('path="../catalogs"');
    expect(findingsOf(corrected)).toEqual([]);
  });

  test("files that were picked one by one are found by name", () => {
    const scenario = scenarioUsing({ road: "../xodr/road.xodr", catalogs: "../Catalogs/Vehicles" });
    const project = openTexts({ [SCENARIO]: scenario, "road.xodr": ROAD, "Vehicles.xosc": VEHICLES });
    expect(resolveProject(project).missing).toEqual([]);
    expect(lengthOfEgo(project)).toBe(6);
  });

  test("a catalog directory is also looked for in Catalogs, as esmini would find it", () => {
    const scenario = scenarioUsing({ catalogs: "../xosc/Vehicles" });
    const project = openTexts({
      [SCENARIO]: scenario,
      "road.xodr": ROAD,
      "Catalogs/Vehicles/Vehicles.xosc": VEHICLES,
    });
    expect(findingsOf(project)).toEqual(["info file-found-elsewhere"]);
  });

  test("it does not guess between namesakes, and keeps no file that is not needed", () => {
    const project = openTexts({
      [SCENARIO]: scenarioUsing(),
      "a/road.xodr": ROAD,
      "b/road.xodr": ROAD,
      "catalogs/Vehicles.xosc": VEHICLES,
      "catalogs/other.xosc": scenarioUsing(),
    });
    expect(resolveProject(project).missing).toMatchObject([{ role: "road", path: "road.xodr" }]);
    expect([...project.files.keys()]).toEqual([SCENARIO, "catalogs/Vehicles.xosc"]);
  });

  test("a parameter may choose the road, also when it is overridden", () => {
    const parameters = '<ParameterDeclaration name="Road" parameterType="string" value="roads/a.xodr"/>';
    const project = openTexts({
      [SCENARIO]: scenarioUsing({ road: "$Road", parameters }),
      "roads/a.xodr": ROAD,
      "roads/b.xodr": ROAD,
    });
    expect(resolveProject(project).road.path).toBe("roads/a.xodr");
    expect(resolveProject(project, new Map([["Road", "roads/b.xodr"]])).road.path).toBe("roads/b.xodr");
  });

  test("a broken catalog is a problem that names its file and line", () => {
    const project = openTexts({
      [SCENARIO]: scenarioUsing(),
      "road.xodr": ROAD,
      "catalogs/Vehicles.xosc": VEHICLES.replace("</Vehicle>", ""),
    });
    const { findings, missing } = resolveProject(project);
    expect(findings[0]).toMatchObject({ severity: "error", code: "file-unreadable" });
    expect(findings[0].message).toMatch(/Vehicles\.xosc:5:\d+: found <\/Catalog>/);
    expect(findingsOf(relinkFile(project, missing[0], "Vehicles.xosc", bytes(VEHICLES)))).toEqual([]);
  });

  test("an absent catalog directory that nothing needs is only noted", () => {
    const scenario = scenarioUsing().replace(/<ScenarioObject.*<\/ScenarioObject>/, "");
    expect(findingsOf(openTexts({ [SCENARIO]: scenario, "road.xodr": ROAD }))).toEqual([
      "info file-not-needed",
    ]);
  });
});

describe("relinking", () => {
  const lone = (paths) => openTexts({ [SCENARIO]: scenarioUsing(paths) });

  test.each(["", "../up/", "C:\\work\\"])(
    "files of the expected names leave a scenario with paths in '%s' as it is",
    (folder) => {
      const project = lone({ road: `${folder}road.xodr`, catalogs: `${folder}catalogs` });
      const [road, catalog] = resolveProject(project).missing;
      const linked = relinkFile(
        relinkFile(project, road, "road.xodr", bytes(ROAD)),
        catalog,
        "Vehicles.xosc",
        bytes(VEHICLES),
      );
      expect(resolveProject(linked).missing).toEqual([]);
      expect(linked.files.get(SCENARIO)).toBe(project.files.get(SCENARIO));
    },
  );

  test("a road of another name changes the parameter that names it", () => {
    const project = lone({
      road: "$Road",
      parameters: '<ParameterDeclaration name="Road" parameterType="string" value="a.xodr"/>',
    });
    const linked = relinkFile(project, resolveProject(project).missing[0], "b.xodr", bytes(ROAD));
    expect(textsOf(linked)[SCENARIO]).toBe(textsOf(project)[SCENARIO].replace("a.xodr", "b.xodr"));
    expect(resolveProject(linked).road.path).toBe("b.xodr");
  });

  test("a file of the wrong kind is refused", () => {
    const project = lone({});
    const [road, catalog] = resolveProject(project).missing;
    expect(() => relinkFile(project, road, "v.xosc", bytes(VEHICLES))).toThrow("v.xosc: this is not a road");
    expect(() => relinkFile(project, catalog, "s.xosc", bytes(scenarioUsing()))).toThrow(
      "not a vehicle catalog",
    );
  });
});

describe("what is not a scenario", () => {
  test.each([
    ["a road", ROAD, /OpenDRIVE road/],
    ["a catalog", VEHICLES, /a catalog, not a scenario/],
    [
      "version 0.9",
      '<OpenSCENARIO>\n<FileHeader revMajor="0" revMinor="9"/><Catalogs/></OpenSCENARIO>',
      /:2:1: this is OpenSCENARIO 0\.9/,
    ],
    ["the DSL", "import osc.standard\n\nscenario sut.cut_in:\n    do serial:\n", /OpenSCENARIO DSL/],
    ["other XML", "<html><body/></html>", /root element is <html>/],
    ["an empty file", "", /is empty/],
    ["an archive", "PK\u0003\u0004", /zip archive/],
    ["a pointer", "version https://git-lfs.github.com/spec/v1\n", /Git LFS/],
    ["a cut-off file", scenarioUsing().slice(0, 150), /:3:\d+: .*cut off/],
    ["a distribution alone", DISTRIBUTION, /:2:\d+: .*"..\/Scenario.xosc", which was not found/],
  ])("%s gets a message that names the cause", (_, text, message) => {
    expect(() => openTexts({ "x.xosc": text }, "x.xosc")).toThrow(message);
  });

  test("a distribution opens its scenario", () => {
    const project = openTexts({ [SCENARIO]: scenarioUsing(), "vary/d.xosc": DISTRIBUTION }, "vary/d.xosc");
    expect([project.scenarioPath, distributionOf(project).path]).toEqual([SCENARIO, "vary/d.xosc"]);
  });

  test("scenarios are offered before distributions, and a catalog only where there is nothing else", () => {
    const others = { "v.xosc": VEHICLES, "road.xodr": ROAD, "Profiles.xml": "<Profiles/>" };
    const files = encoded({
      ...others,
      "a.xosc": DISTRIBUTION,
      "s10.XOSC": scenarioUsing(),
      "s9.xosc": `<!-- <Catalog> -->${scenarioUsing()}`,
    });
    expect(scenarioPathsIn(files)).toEqual(["s9.xosc", "s10.XOSC", "a.xosc"]);
    expect(scenarioPathsIn(encoded(others))).toEqual(["v.xosc"]);
    expect(() => openProject(files, "gone.xosc")).toThrow("no such file");
  });
});
