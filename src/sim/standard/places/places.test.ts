import { describe, expect, it } from "vitest";
import { networkOf, openTexts } from "../../../project/testing";
import { resolveProject } from "../../../project/resolve";
import { crossroads } from "../../../road/templates/intersections";
import { sceneAt } from "../../scene";
import { standardGeometry } from "../geometry";
import {
  after,
  event,
  inLane,
  laneChange,
  mapOf,
  noteCodes,
  runSketch,
  speed,
  start,
  stateOf,
  straightRoad,
  teleport,
  textsOfSketch,
  within,
} from "../testing";

const near = (x, y, heading) => ({
  x: expect.closeTo(x),
  y: expect.closeTo(y),
  heading: expect.closeTo(heading),
});
const waypoints = (...positions) =>
  `<Route name="Route" closed="false">${positions.map((position) => `<Waypoint routeStrategy="shortest">${within("Position", position)}</Waypoint>`).join("")}</Route>`;

describe("positions", () => {
  const placed = (position, extra = {}) =>
    stateOf(
      runSketch({ cars: { Anchor: start(-1, 100, 0), Ego: teleport(position) }, end: 0, ...extra }),
      "Ego",
      0,
    );
  const onRoute = (content) =>
    `<RoutePosition>${within("RouteRef", waypoints(inLane(-1, 10), inLane(-1, 90)))}${content}</RoutePosition>`;
  const inRoute = within("InRoutePosition", '<FromLaneCoordinates pathS="30" laneId="-2"/>');
  const turned = '<Orientation type="relative" h="1"/>';
  const north = `<Trajectory name="North" closed="false">${within("Shape/Polyline", [0, 9].map((y) => within("Vertex/Position", `<WorldPosition x="5" y="${y}"/>`)).join(""))}</Trajectory>`;

  it.each([
    ["an oncoming lane, with its traffic", inLane(1, 20), near(20, 1.75, Math.PI)],
    ["a road, along +s", '<RoadPosition roadId="1" s="20" t="2"/>', near(20, 2, 0)],
    ["the centre lane", inLane(0, 20), near(20, 0, 0)],
    [
      "a lane counted past the centre",
      '<RelativeLanePosition entityRef="Anchor" dLane="1" dsLane="10"/>',
      near(110, 1.75, Math.PI),
    ],
    [
      "a road from an entity",
      '<RelativeRoadPosition entityRef="Anchor" ds="-10" dt="-1"/>',
      near(90, -2.75, 0),
    ],
    ["a route", onRoute(turned + inRoute), near(40, -5.25, 1)],
    ["a route, without an orientation that comes last", onRoute(inRoute + turned), near(40, -5.25, 0)],
    [
      "a trajectory",
      `<TrajectoryPosition s="4" t="1">${within("TrajectoryRef", north)}</TrajectoryPosition>`,
      near(4, 4, Math.PI / 2),
    ],
  ])("resolves %s", (_, position, pose) => {
    expect(placed(position)).toMatchObject(pose);
  });

  it("takes an orientation without a type as absolute up to 1.2, and relative in 1.3", () => {
    const position = '<LanePosition roadId="1" laneId="1" s="20"><Orientation h="-1"/></LanePosition>';
    expect(placed(position, { version: "1.2" })!.heading).toBeCloseTo(-1);
    expect(placed(position)!.heading).toBeCloseTo(Math.PI - 1);
  });

  it("warns of a lane that the road lacks, and uses the outermost", () => {
    const run = runSketch({ cars: { Ego: start(-7, 0, 10) } });
    expect([stateOf(run, "Ego", 1)!.y, noteCodes(run)]).toEqual([-8.75, ["no-such-lane"]]);
  });
});

describe("default motion", () => {
  it("follows the road's rule on a left-hand road", () => {
    const run = runSketch({ cars: { Ego: start(1, 100, 10) }, map: mapOf(straightRoad({ rule: "LHT" })) });
    expect(stateOf(run, "Ego", 1)).toMatchObject(near(110, 1.75, 0));
  });

  it("keeps its true speed on the outside of a bend", () => {
    const run = runSketch({
      cars: { Ego: start(-3, 0, 10) },
      map: mapOf(straightRoad({ length: 150 }).replace("<line/>", '<arc curvature="0.02"/>')),
    });
    expect(stateOf(run, "Ego", 5)!.heading).toBeCloseTo(50 / (50 + 8.75), 4);
  });

  it("is held at a dead end, and stops", () => {
    const run = runSketch({ cars: { Ego: start(-1, 0, 10) }, map: mapOf(straightRoad({ length: 25 })) });
    expect(stateOf(run, "Ego", 9)).toMatchObject({ x: 25, speed: 0 });
  });

  it("stands still without a map", () => {
    const run = runSketch({
      cars: { Ego: teleport('<WorldPosition x="3" y="4"/>') + speed(10) },
      map: mapOf(),
    });
    expect(stateOf(run, "Ego", 5)).toMatchObject({ x: 3, y: 4, speed: 0 });
  });

  it("keeps to its side through a lane change where two roads meet end to end", () => {
    const joined = (id, other, x, heading) =>
      straightRoad({
        id,
        x,
        heading,
        length: 50,
        link: `<successor elementType="road" elementId="${other}" contactPoint="end"/>`,
        laneLink: (lane) => (Math.abs(lane) === 1 ? `<successor id="${-lane}"/>` : ""),
      });
    const run = runSketch({
      cars: { Ego: start(-2, 30, 10) },
      events: event("Go", after(0), laneChange(-1, "linear time 4")),
      map: mapOf(joined(1, 2, 0, 0), joined(2, 1, 100, Math.PI)),
    });
    expect([1.1, 3.1, 5].map((time) => stateOf(run, "Ego", time)!.y)).toEqual(
      [-4.375, -2.625, -1.75].map((y) => expect.closeTo(y)),
    );
    expect(stateOf(run, "Ego", 5)!.heading).toBeCloseTo(0);
  });
});

describe("junctions", () => {
  const map = new TextDecoder().decode(crossroads.write({ lanes: 1, length: 50 }));
  const headingWith = (routing) =>
    stateOf(runSketch({ cars: { Ego: start(-1, 20, 10) + routing }, map }), "Ego", 8)!.heading;
  const left = waypoints(inLane(-1, 20), inLane(1, 20, 4));
  const assign = within("PrivateAction/RoutingAction/AssignRouteAction", left);

  it("goes straight on without a route, and turns with one", () => {
    expect(headingWith("")).toBeCloseTo(0);
    expect(headingWith(assign)).toBeCloseTo(Math.PI / 2);
    expect(
      headingWith(within("PrivateAction/RoutingAction/AcquirePositionAction/Position", inLane(1, 20, 2))),
    ).toBeCloseTo(-Math.PI / 2);
  });

  it("notes where esmini would choose at random", () => {
    const notesWith = (sketch) => noteCodes(runSketch({ cars: { Ego: start(-1, 20, 10) }, map, ...sketch }));
    const withoutStraightWay = map.replaceAll(
      /<connection [^>]*connectingRoad="(\d+)"[^]*?<\/connection>/g,
      (text, id) => (new RegExp(`<road [^>]*id="${id}"((?!</road>)[^])*<line`).test(map) ? "" : text),
    );
    expect(notesWith({})).toEqual([]);
    expect(notesWith({ map: withoutStraightWay })).toEqual(["esmini-random-way"]);
    expect(
      notesWith({
        events: event(
          "Go",
          after(2),
          laneChange(-1, "linear time 4").replace("<LaneChangeAction", '$& targetLaneOffset="1"'),
        ),
      }),
    ).toEqual(["esmini-random-way"]);
  });

  it("draws the route as it is resolved, through the junction", () => {
    const project = openTexts(textsOfSketch({ cars: { Ego: assign }, map }));
    const { scenario } = resolveProject(project);
    const points = standardGeometry.route(
      sceneAt(scenario, networkOf(project)),
      scenario.storyboard.init.actions[0]!.action.route,
    );
    const gaps = points
      .slice(1)
      .map((point, index) => Math.hypot(point.x - points[index].x, point.y - points[index].y));
    expect(points.length).toBeGreaterThan(70);
    expect(Math.max(...gaps)).toBeLessThan(1.5);
  });
});
