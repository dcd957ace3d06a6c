import { expect, test } from "vitest";
import { editScenario } from "../../../project/project";
import { resolveProject } from "../../../project/resolve";
import { networkOf } from "../../../project/testing";
import { setInitPosition } from "../../../scenario/edits/entities";
import { lanePosition, worldPosition } from "../../../scenario/tags/positions";
import { startPoses } from "../../../sim/startPoses";
import { firstExample } from "../../examples/firstExample";
import { startsAfter } from "./starts";

test("an edit places only the entities that it touches, and as a whole run would", async () => {
  let project = await firstExample();
  const network = networkOf(project);
  let starts = startsAfter(undefined, resolveProject(project).scenario, network);
  const lorry = starts.poses.get("Lorry");

  for (const position of [
    lanePosition({ road: "1", lane: -3, s: 200 }),
    worldPosition({ x: 30, y: -2, heading: 0.1 }),
  ]) {
    project = editScenario(project, (document) => setInitPosition(document, "Ego", position));
    starts = startsAfter(starts, resolveProject(project).scenario, network);
    expect(starts.poses).toEqual(startPoses(starts.scenario, network));
    expect(starts.poses.get("Lorry")).toBe(lorry);
  }
});
