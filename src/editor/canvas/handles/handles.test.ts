import { describe, expect, test } from "vitest";
import { crossroads } from "../../../road/templates/intersections";
import { motorway } from "../../../road/templates/singleRoads";
import {
  assignRouteAction,
  followTrajectoryAction,
  laneChangeAction,
  teleportAction,
  vertex,
} from "../../../scenario/tags/actions";
import { afterTime, condition } from "../../../scenario/tags/conditions";
import { lanePosition, roadPosition, worldPosition } from "../../../scenario/tags/positions";
import { event } from "../../../scenario/tags/storyboard";
import { nest, type Tag, tag } from "../../../xml/tag";
import { useEditor } from "../../store/store";
import {
  car,
  drag,
  elements,
  handleNamed,
  linesChangedBy,
  open,
  pointerAt,
  poseOfEntity,
  preview,
  selectFirst,
} from "../testing";
import { selectTool } from "../tools/selectTool";
import { overlayOf } from "./overlay";

const START = lanePosition({ road: "1", lane: -1, s: 20 });
const valuesOf = (name: string, attribute: string) =>
  elements(name).map(({ attributes }) => attributes[attribute]);
const dragHandle = (name: string, x: number, y: number) => drag(handleNamed(name).at, { x, y });

function openEvent(action: Tag, setup: Parameters<typeof open>[1], when = afterTime(0.95)) {
  open([car("Ego", START, { events: [event({ name: "Go", conditions: [when], action })] })], setup);
  selectFirst("Event");
}

function deleteHandle(name: string) {
  selectTool.create().doubleClick?.(pointerAt(handleNamed(name).at));
  preview();
}

describe.each(["openpass", "standard"] as const)("in a file for %s", (target) => {
  test("the turn handle snaps to a right angle", () => {
    open([car("Ego", START)], { target });
    selectFirst("ScenarioObject");
    dragHandle("heading of Ego", 20.2, 5);
    expect(poseOfEntity("Ego").heading).toBeCloseTo(Math.PI / 2, 6);
  });

  test.each([
    [{ lane: -2 }, "AbsoluteTargetLane", "-3"],
    [{ lane: -1, relativeTo: "Ego" }, "RelativeTargetLane", "-2"],
  ])("the end of a lane change sets its lane and its duration: %o", (lane, element, value) => {
    openEvent(laneChangeAction({ ...lane, seconds: 3 }), { target, road: motorway });
    const { x, y } = handleNamed("end of Go").at;
    dragHandle("end of Go", x + 20, y - 3.75);
    expect(valuesOf(element, "value")).toEqual([value]);
    expect(Number(valuesOf("LaneChangeActionDynamics", "value"))).toBeCloseTo(5, 0);
    expect(Math.abs(handleNamed("end of Go").at.x - (x + 20))).toBeLessThan(1.5);
  });

  test("a lane change that never fires has its end where it would be, had it fired at once", () => {
    openEvent(laneChangeAction({ lane: -2, seconds: 3 }), { target, road: motorway }, afterTime(99));
    const { x, y } = handleNamed("end of Go").at;
    expect(y).toBeCloseTo(-1.5 * 3.75);
    dragHandle("end of Go", x + 20, y - 3.75);
    expect(valuesOf("AbsoluteTargetLane", "value")).toEqual(["-3"]);
    expect(Number(valuesOf("LaneChangeActionDynamics", "value"))).toBeCloseTo(5, 0);
    expect(handleNamed("end of Go").at.y).toBeCloseTo(y - 3.75);
  });

  test("dragging the end of a lane change straight across leaves its duration", () => {
    openEvent(laneChangeAction({ lane: -2, seconds: 3 }), { target, road: motorway });
    const { x, y } = handleNamed("end of Go").at;
    expect(linesChangedBy(() => dragHandle("end of Go", x, y - 3.75))).toEqual([
      '<AbsoluteTargetLane value="-3"/>',
    ]);
  });

  test("a zone is moved and resized", () => {
    const zone = tag(
      "ReachPositionCondition",
      { tolerance: 4 },
      nest("Position", roadPosition({ road: "1", s: 60, t: -1.75 })),
    );
    openEvent(
      laneChangeAction({ lane: -1, seconds: 3 }),
      { target },
      condition("There", zone, { triggering: ["Ego"] }),
    );
    dragHandle("zone of Go", 90, handleNamed("zone of Go").at.y);
    expect(elements("RoadPosition")[0]?.attributes).toEqual({ roadId: "1", s: "90", t: "-1.75" });
    dragHandle("zone edge 1 of Go", 100, handleNamed("zone of Go").at.y);
    expect(valuesOf("ReachPositionCondition", "tolerance")).toEqual(["10"]);
  });

  test("a trajectory's points are moved, added and deleted, and their headings follow the line", () => {
    const vertices = [30, 40, 50].map((x, time) => vertex(time, worldPosition({ x, y: -2, heading: 0 })));
    openEvent(followTrajectoryAction("Path", vertices), { target });
    dragHandle("point 3 of Go", 50, 8);
    expect(valuesOf("WorldPosition", "h")).toEqual(["0", "0.4636", "0.7854"]);
    dragHandle("new point after 1 of Go", 35, -3);
    expect(valuesOf("Vertex", "time")).toEqual(["0", "0.5", "1", "2"]);
    deleteHandle("point 3 of Go");
    deleteHandle("point 3 of Go");
    deleteHandle("point 2 of Go");
    expect(valuesOf("WorldPosition", "x")).toEqual(["30", "35"]);
    expect(useEditor.getState().toasts[0]?.message).toBe("This trajectory needs at least 2 points.");
  });
});

test.each([
  ["Clothoid", 60, 10],
  ["Clothoid", 32, -22],
  ["ClothoidSpline", 70, 25],
])("the end of a %s goes where it is dragged: %d, %d", (element, x, y) => {
  const start = nest("Position", worldPosition({ x: 30, y: -2, heading: 0 }));
  const segment = tag("ClothoidSplineSegment", { curvatureStart: 0, curvatureEnd: 0.01, length: 20 });
  const curve =
    element === "Clothoid"
      ? tag(element, { curvature: 0.01, curvaturePrime: 0.0002, length: 20 }, start)
      : tag(element, {}, segment, segment);
  const path = nest(
    "TrajectoryRef",
    tag("Trajectory", { name: "Path", closed: false }, nest("Shape", curve)),
  );
  const timing = [nest("TimeReference/None"), tag("TrajectoryFollowingMode", { followingMode: "position" })];
  openEvent(nest("PrivateAction/RoutingAction", tag("FollowTrajectoryAction", {}, path, timing)), {
    target: "standard",
  });
  dragHandle(`curve end ${element === "Clothoid" ? 1 : 2} of Go`, x, y);
  const line = overlayOf(useEditor.getState()).find(({ look }) => look === "solid");
  expect(line.points.at(-1)).toEqual({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });
});

test("a NURBS curve keeps as many knots as it needs", () => {
  const points = [30, 40, 50].map((x) => nest("ControlPoint/Position", worldPosition({ x, y: -2 })));
  const curve = tag(
    "Nurbs",
    { order: 3 },
    points,
    [0, 0, 0, 1, 1, 1].map((value) => tag("Knot", { value })),
  );
  const trajectory = tag("Trajectory", { name: "Curve", closed: false }, nest("Shape", curve));
  const follow = [
    trajectory,
    nest("TimeReference/None"),
    tag("TrajectoryFollowingMode", { followingMode: "position" }),
  ];
  openEvent(nest("PrivateAction/RoutingAction/FollowTrajectoryAction", follow), { target: "standard" });
  dragHandle("new point after 2 of Go", 45, 2);
  expect(valuesOf("Knot", "value").join()).toBe("0,0,0,0.5,1,1,1");
  expect(valuesOf("WorldPosition", "x").join()).toBe("30,40,45,50");
  deleteHandle("point 4 of Go");
  expect(valuesOf("Knot", "value").join()).toBe("0,0,0,1,1,1");
});

test("a teleport's target snaps to a lane", () => {
  openEvent(teleportAction(lanePosition({ road: "1", lane: -1, s: 100 })), { target: "standard" });
  expect(linesChangedBy(() => dragHandle("teleport target of Go", 120, 1))).toEqual([
    '<LanePosition roadId="1" laneId="1" s="120" offset="0"/>',
  ]);
});

test("an openPASS waypoint dragged to another arm gets that arm's connector", () => {
  const roads = [
    ["1", 20, -1.75],
    ["113", 5, -1.75],
    ["3", 100, 1.75],
  ] as const;
  const route = assignRouteAction(
    "Route",
    roads.map(([road, s, t]) => roadPosition({ road, s, t })),
  );
  open([car("Ego", START, { route })], { road: crossroads });
  selectFirst("ScenarioObject");
  dragHandle("waypoint 3 of Ego", 1.75, 50);
  expect(valuesOf("RoadPosition", "roadId")).toEqual(["1", "114", "4"]);
  expect(useEditor.getState().run?.notes.filter(({ severity }) => severity === "error")).toEqual([]);
});

test("the bounds of a random start are dragged, never past the mean, and travel with the entity", () => {
  const spread = tag("Stochastics", { value: "s", stdDeviation: 3, lowerBound: 40, upperBound: 60 });
  open([car("Ego", tag("LanePosition", { roadId: 1, laneId: -1, s: 50, offset: 0 }, spread))]);
  const bounds = () => [...valuesOf("Stochastics", "lowerBound"), ...valuesOf("Stochastics", "upperBound")];
  selectFirst("ScenarioObject");
  dragHandle("upper s bound of Ego", 75, 0);
  drag(poseOfEntity("Ego"), { x: 60, y: -1.75 });
  expect(bounds()).toEqual(["50", "85"]);
  dragHandle("lower s bound of Ego", 70, 0);
  expect(bounds()).toEqual(["60", "85"]);
});
