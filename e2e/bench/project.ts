import { execFileSync } from "node:child_process";
import { assignParameters } from "../../src/project/assignments";
import { bundleFiles } from "../../src/project/bundle";
import { cutIn } from "../../src/project/examples/cutIn";
import { EXAMPLE_DATE, inLane } from "../../src/project/examples/example";
import { openProject } from "../../src/project/open";
import { projectFromPlan } from "../../src/project/plan";
import { followStartSpeeds } from "../../src/project/profiles/followStartSpeeds";
import { editScenario, type Project } from "../../src/project/project";
import { resolveProject } from "../../src/project/resolve";
import { motorway } from "../../src/road/templates/singleRoads";
import { newDocument } from "../../src/xml/build";
import { type Bench, CLI, medianMilliseconds } from "./harness";

const CARS = 200;

/** The cut-in example among further cars, each with a profile of its own, as the palette makes them. */
function crowdedCutIn(): Project {
  const story = cutIn();
  const crowd = Array.from({ length: CARS - story.actors.length }, (_, index) => {
    return {
      name: `Car${index}`,
      model: "car_bmw_3",
      position: inLane(-1, 200 + 9 * index),
      speed: 25,
    } as const;
  });
  const road = { path: "Motorway.xodr", bytes: motorway.write() };
  return projectFromPlan(
    { ...story, name: "Crowd", date: EXAMPLE_DATE, road, actors: [...story.actors, ...crowd] },
    newDocument,
  );
}

export const bench: Bench = function* () {
  const files = bundleFiles(crowdedCutIn());
  let project = openProject(files, "Crowd.xosc");
  const open = medianMilliseconds(() => resolveProject(openProject(files, "Crowd.xosc")));
  yield { name: `open and resolve ${CARS} entities with their profiles`, value: open, unit: "ms" };

  let value = 20;
  const afterSetting = (parameter: string): number =>
    medianMilliseconds(() => {
      const values = new Map([[parameter, String(++value)]]);
      project = followStartSpeeds(
        project,
        editScenario(project, (scenario) => assignParameters(scenario, values, "")),
      );
      return resolveProject(project);
    });
  yield { name: "resolve again after an edit of the scenario", value: afterSetting("CutInGap"), unit: "ms" };
  yield { name: "the same where a profile follows the edit", value: afterSetting("CutterSpeed"), unit: "ms" };

  const start = medianMilliseconds(() => execFileSync(process.execPath, [CLI, "--version"]));
  yield { name: "lanecraft --version, as a whole process", value: start, unit: "ms" };
};
