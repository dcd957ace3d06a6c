import { expect, test } from "vitest";
import { openProject } from "../../../project/open";
import { resolveProject } from "../../../project/resolve";
import { geometry, lane, mapText, readMap, road, section } from "../../../road/testMaps";
import { misfitsOf } from "./misfits";
import { withRoad } from "./withRoad";

const encode = (text: string) => new TextEncoder().encode(text);

function projectWith(positions: Record<string, string>, story = "") {
  const starts = Object.entries(positions).map(
    ([name, position]) =>
      `<Private entityRef="${name}"><PrivateAction><TeleportAction><Position>${position}</Position></TeleportAction></PrivateAction></Private>`,
  );
  const text = `<OpenSCENARIO><FileHeader revMajor="1" revMinor="2"/><RoadNetwork/><Entities/><Storyboard><Init><Actions>${starts.join("")}</Actions></Init>${story}</Storyboard></OpenSCENARIO>`;
  return openProject(new Map([["a.xosc", encode(text)]]), "a.xosc");
}

test("positions that no longer fit are listed by their owner, and no others", () => {
  const { scenario } = resolveProject(
    projectWith({
      Fits: '<LanePosition roadId="1" laneId="-1" s="10"/>',
      Far: '<LanePosition roadId="1" laneId="-1" s="90"/>',
      Outer: '<LanePosition roadId="1" laneId="-2" s="10"/>',
      Elsewhere: '<RoadPosition roadId="2" s="10" t="0"/>',
      Oncoming: '<WorldPosition x="10" y="2"/>',
      Bystander: '<WorldPosition x="10" y="30"/>',
    }),
  );
  const before = readMap(road("1", { lanes: section(0, lane(1), lane(-1) + lane(-2)) }), road("2"));
  const after = readMap(
    road("1", {
      geometry: geometry("<line/>", { length: 50 }),
      lanes: section(0, "", lane(-1) + lane(-2, "", 'a="2"', "sidewalk")),
    }),
  );
  expect(misfitsOf(scenario, before, after).map(({ owner, reason }) => `${owner}: ${reason}`)).toEqual([
    "Far: s = 90 m is not on road 1, which is 50 m long",
    "Outer: lane -2 of road 1 would no longer be a driving lane",
    "Elsewhere: there is no road 2",
    "Oncoming: it would lie beside the road",
  ]);
});

test("so is a lane change to a lane that the new road lacks", () => {
  const events = [-1, -2].map(
    (id) =>
      `<Event name="To ${id}"><Action><PrivateAction><LateralAction><LaneChangeAction><LaneChangeActionDynamics dynamicsShape="linear" dynamicsDimension="time" value="3"/><LaneChangeTarget><AbsoluteTargetLane value="${id}"/></LaneChangeTarget></LaneChangeAction></LateralAction></PrivateAction></Action></Event>`,
  );
  const story = `<Story><Act><ManeuverGroup><Maneuver>${events.join("")}</Maneuver></ManeuverGroup></Act></Story>`;
  const after = readMap(road("1", { lanes: section(0, "", lane(-1)) }));
  expect(misfitsOf(resolveProject(projectWith({}, story)).scenario, undefined, after)).toMatchObject([
    { owner: "To -2", reason: "there is no driving lane -2 to change to" },
  ]);
});

test("a scenario without a road gets one, and can then swap it", () => {
  const [first, second] = ["1", "2"].map((id) => ({ path: `${id}.xodr`, bytes: encode(mapText(road(id))) }));
  const project = withRoad(projectWith({}), first!);
  expect(resolveProject(project).road).toEqual(first);
  expect(resolveProject(withRoad(project, second!)).road).toEqual(second);
});
