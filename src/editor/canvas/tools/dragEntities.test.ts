import { describe, expect, test } from "vitest";
import { turnBetween } from "../../../geometry/angle";
import { bend, motorway } from "../../../road/templates/singleRoads";
import {
  lanePosition,
  relativeLanePosition,
  roadPosition,
  worldPosition,
} from "../../../scenario/tags/positions";
import { followTrajectoryAction, vertex } from "../../../scenario/tags/actions";
import { afterTime } from "../../../scenario/tags/conditions";
import { event } from "../../../scenario/tags/storyboard";
import { tag } from "../../../xml/tag";
import { undo } from "../../store/edit";
import { select } from "../../store/selection";
import { useEditor } from "../../store/store";
import { car, drag, elements, linesChangedBy, open, pointerAt, poseOfEntity } from "../testing";
import { toScreen } from "../view/camera";
import { selectTool } from "./selectTool";

const inLane = (s: number | string, lane = -1) => lanePosition({ road: "1", lane, s });
const dragTo = (name: string, x: number, y: number, isFree = false) =>
  drag(poseOfEntity(name), { x, y }, { isFree });

function expectPose(name: string, x: number, y: number, heading: number) {
  const pose = poseOfEntity(name);
  expect([pose.x, pose.y, turnBetween(pose.heading, heading)]).toEqual(
    [x, y, 0].map((value) => expect.closeTo(value, 2)),
  );
}

describe.each(["openpass", "standard"] as const)("in a file for %s", (target) => {
  test("a drag along the lane changes s alone, and keeps an offset", () => {
    open([car("Ego", lanePosition({ road: "1", lane: -1, s: 20, offset: 0.3 }))], { target });
    expect(linesChangedBy(() => dragTo("Ego", 55.52, -1))).toEqual([
      '<LanePosition roadId="1" laneId="-1" s="55.5" offset="0.3"/>',
    ]);
  });

  test("in the oncoming lane a car faces with the traffic, and again when it is dragged back", () => {
    open([car("Ego", inLane(20))], { target });
    dragTo("Ego", 60, 2.5);
    expectPose("Ego", 60, 1.75, Math.PI);
    expect(elements("Orientation")).toHaveLength(target === "openpass" ? 1 : 0);
    dragTo("Ego", 30, -1);
    expectPose("Ego", 30, -1.75, 0);
  });

  test("a world position stays one, and snaps and turns like any other", () => {
    open([car("Ego", worldPosition({ x: 20, y: -1.75, heading: 0 }))], { target });
    expect(linesChangedBy(() => dragTo("Ego", 40, 1))).toEqual([
      '<WorldPosition x="40" y="1.75" h="3.14159265359"/>',
    ]);
  });

  test("Alt places it freely, without turning it", () => {
    open([car("Ego", inLane(20))], { target });
    dragTo("Ego", 33.33, 0.5, true);
    expectPose("Ego", 33.33, 0.5, 0);
  });
});

test.each([
  ["RoadPosition", roadPosition({ road: "1", s: 50, t: -1.75 })],
  ["RelativeLanePosition", relativeLanePosition({ entity: "Ego", dLane: 0, ds: 30 })],
  ["RelativeLanePosition", tag("RelativeLanePosition", { entityRef: "Ego", dLane: 0, dsLane: 30 })],
  ["RelativeRoadPosition", tag("RelativeRoadPosition", { entityRef: "Ego", ds: 30, dt: 0 })],
  ["RelativeObjectPosition", tag("RelativeObjectPosition", { entityRef: "Ego", dx: 30, dy: 0 })],
  ["RelativeWorldPosition", tag("RelativeWorldPosition", { entityRef: "Ego", dx: 30, dy: 0 })],
])("a %s keeps its type and ends up under the pointer", (type, position) => {
  open([car("Ego", inLane(20)), car("Other", position)], { target: "standard" });
  dragTo("Other", 81, 2);
  expectPose("Other", 81, 1.75, Math.PI);
  expect(elements(type)).toHaveLength(1);
});

test("a relative position is found far round a bend", () => {
  const other = relativeLanePosition({ entity: "Ego", dLane: 0, ds: 10 });
  open([car("Ego", inLane(20)), car("Other", other), car("Mark", inLane(400, -2))], {
    target: "standard",
    road: bend,
  });
  drag(poseOfEntity("Other"), poseOfEntity("Mark"));
  expect(elements("RelativeLanePosition")[0]?.attributes).toMatchObject({ dLane: "-1", ds: "380" });
});

test("a parameter takes the new value, and its use stays", () => {
  open([car("Ego", inLane("$Start"))], { parameters: { Start: 20 } });
  expect(linesChangedBy(() => dragTo("Ego", 45, -2))).toEqual([
    '<ParameterDeclaration name="Start" parameterType="double" value="45"/>',
  ]);
});

test("an expression is left alone with a reason, while the lane still changes", () => {
  open([car("Ego", inLane("${$Start + 5}"))], {
    target: "standard",
    road: motorway,
    parameters: { Start: 20 },
  });
  dragTo("Ego", 45, -5.6);
  expect(elements("LanePosition")[0]?.attributes).toMatchObject({ laneId: "-2", s: "${$Start + 5}" });
  expect(useEditor.getState().toasts[0]?.message).toContain("comes from ${$Start + 5}");
});

test("selected entities move together in one undo step, and one that is relative to another is not moved twice", () => {
  const behind = relativeLanePosition({ entity: "Ego", dLane: 0, ds: -10 });
  open([car("Ego", inLane(20)), car("Lead", inLane(50)), car("Behind", behind)], { target: "standard" });
  select(...elements("ScenarioObject").map(({ id }) => id));
  const starts = () => ["Ego", "Lead", "Behind"].map((name) => Math.round(poseOfEntity(name).x));
  dragTo("Ego", 27, -1.75);
  expect(starts()).toEqual([27, 57, 17]);
  undo();
  expect(starts()).toEqual([20, 50, 10]);
});

test("a drag in mid-run goes back to the start and keeps the car under the pointer", () => {
  open([car("Ego", inLane(20))]);
  useEditor.setState({ time: 3, playing: true });
  const held = pointerAt(poseOfEntity("Ego"));
  selectTool.create().drag?.(held)?.cancel?.();
  const { time, playing, camera } = useEditor.getState();
  expect({ time, playing }).toEqual({ time: 0, playing: false });
  expect(toScreen(camera, poseOfEntity("Ego")).x).toBeCloseTo(held.screen.x);
});

test("a trajectory that begins under its entity moves with it, and one that begins elsewhere stays", () => {
  const path = (name: string, ...xs: number[]) => {
    const vertices = xs.map((x, time) => vertex(time, worldPosition({ x, y: -1.75, heading: 0 })));
    return event({
      name,
      conditions: [afterTime(xs[0] === 20 ? -1 : 5)],
      action: followTrajectoryAction(name, vertices),
    });
  };
  open([car("Ego", inLane(20), { events: [path("First", 20, 30), path("Later", 90, 95)] })], {
    target: "standard",
  });
  dragTo("Ego", 26, -1.75);
  expect(elements("WorldPosition").map(({ attributes }) => attributes.x)).toEqual(["26", "36", "90", "95"]);
});

test("a car beside the road moves freely, until it is dragged onto a lane", () => {
  open([car("Ego", worldPosition({ x: 20, y: -20, heading: 0 }))], { target: "standard" });
  dragTo("Ego", 25, -15);
  expectPose("Ego", 25, -15, 0);
  dragTo("Ego", 25, -3);
  expectPose("Ego", 25, -1.75, 0);
});

test("a car cannot be dragged past the end of the road", () => {
  open([car("Ego", inLane(20))]);
  dragTo("Ego", -50, -1.75);
  expectPose("Ego", 0.1, -1.75, 0);
});
