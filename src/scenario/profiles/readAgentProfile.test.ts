import { expect, test } from "vitest";
import { HALT } from "./driver";
import { setFollower } from "../../project/profiles/edits";
import { resolveProject } from "../../project/resolve";
import { findingsOf, openTexts, textsOfExample } from "../../project/testing";

const [PROFILES, CONFIG] = ["ProfilesCatalog.xml", "simulationConfig.xml"];
const files = textsOfExample("cutIn");
const changed = (file, from, to) => openTexts({ ...files, [file]: files[file].replace(from, to) });
const ego = (project) => resolveProject(project).scenario.entities[0];

test("a dynamic profile gives driver, model and follower, with openPASS's defaults for what it leaves out", () => {
  const extras =
    '<Components><Component Type="AEB"><Profiles><Profile Name="x" Probability="0"/></Profiles></Component>';
  const profiles = files[PROFILES].replace(/<Double Key="VelocityWish".*/, "").replace(
    "<Components>",
    extras,
  );
  expect(ego(openTexts({ ...files, [PROFILES]: profiles })).profile).toMatchObject({
    type: "dynamic",
    drivers: [{ probability: 1, value: { velocityWish: 33.33, timeGap: 0.6 } }],
    vehicles: [
      {
        value: {
          model: { name: "car_bmw_3" },
          follower: { automaticDeactivation: true },
          otherComponents: ["AEB"],
        },
      },
    ],
  });
});

test("a static profile amounts to what its system holds", () => {
  const flag = (id, value) => `<parameter><id>${id}</id><type>bool</type><value>${value}</value></parameter>`;
  const system = `<systems><system><id>1</id></system><system><id>2</id><components>
    <component><library>Dynamics_TrajectoryFollower</library>
      <parameters>${flag("EnforceTrajectory", true)}${flag("AutomaticDeactivation", false)}</parameters></component>
    <component><library>AgentUpdater</library></component><component><library>Sensor_OSI</library></component>
  </components></system></systems>`;
  const agent =
    '<AgentProfile Name="Ego" Type="Static"><System><File>walk.xml</File><Id> 2 </Id></System><VehicleModel>pedestrian_child</VehicleModel></AgentProfile>';
  const profiles = files[PROFILES].replace(/<AgentProfile Name="Ego"[^]*?<\/AgentProfile>/, agent);
  const project = openTexts({ ...files, [PROFILES]: profiles, "walk.xml": system });
  expect(ego(project).profile).toMatchObject({
    type: "static",
    drivers: [],
    vehicles: [
      {
        value: {
          model: { type: "pedestrian" },
          follower: HALT,
          reactsToCollisions: false,
          otherComponents: ["Sensor_OSI"],
        },
      },
    ],
  });
  expect(findingsOf(project)).toEqual([]);
  expect(ego(setFollower(project, ego(project).node, HALT)).profile.type).toBe("dynamic");
  expect(findingsOf(openTexts({ ...files, [PROFILES]: profiles }))).toEqual(["error file-missing"]);
});

test("the surroundings are the first that can be drawn", () => {
  const project = changed(
    CONFIG,
    /<Friction .*/,
    '<Friction Value="0.9" Probability="0"/><Friction Value="0.4" Probability="1"/>',
  );
  expect(resolveProject(project).scenario.surroundings).toEqual({
    visibilityDistance: 300,
    friction: 0.4,
    hasBackgroundTraffic: false,
  });
});

test.each([
  [PROFILES, 'AgentProfile Name="Ego"', 'AgentProfile Name="ego"', "error profile-unknown"],
  [PROFILES, "car_bmw_3", "car_bmw_4", "error model-unknown"],
  [PROFILES, '<Profile Name="Ego">', '<Profile Name="Other">', "error profile-part-unknown"],
  [PROFILES, 'Probability="1"', 'Probability="0.9"', "error profile-probabilities"],
  [PROFILES, ' Probability="1"', "", "error profile-incomplete"],
  [PROFILES, "<Sensors/>", "", "error profile-incomplete"],
  [PROFILES, "0.4.6", "0.4.5", "error profile-schema-version"],
  [PROFILES, '<Bool Key="EnforceTrajectory"', '<String Key="EnforceTrajectory"', "error profile-key-missing"],
  [PROFILES, "ZipperMerge", "Zipper", "error profile-key-missing"],
  [PROFILES, /<Profile Name="Germany">[^]*?<\/Profile>/, "$&$&", "error profile-name-repeated"],
  [PROFILES, 'Value="1.5"', 'Value="1,5"', "warning decimal-comma"],
  [CONFIG, "Germany", "Atlantis", "error traffic-rules-unknown"],
  [CONFIG, /<RandomSeed>.*/, "", "error profile-incomplete"],
  [CONFIG, PROFILES, "Mine.xml", "error file-missing"],
])("%s with %s as %s gives %s", (file, from, to, finding) => {
  expect([...new Set(findingsOf(changed(file, from, to)))]).toEqual([finding]);
});
