import { distance, pointBetween, type Vector } from "../../../geometry/vector";
import { locate } from "../../../road/locate";
import { summarizeCondition } from "../../../scenario/kinds/conditions";
import type { Condition, DistanceTest, ReachPositionTest, Test } from "../../../scenario/model/condition";
import type { Position } from "../../../scenario/model/position";
import type { Figure } from "../../../sim/scene";
import { geometryOf } from "../../../sim/startPoses";
import { rounded } from "../../../support/numbers";
import { formatOf } from "../../format";
import { colourOf } from "../entities/drawnEntities";
import { MEASURE_COLOUR } from "../paint/marks";
import { carried, destinationOf } from "../placing/destination";
import { movePosition } from "../placing/movePosition";
import type { Handle, Overlay, Setting } from "./handle";
import { positionHandle } from "./positionHandle";

type Zone = Figure & { kind: "zone" };

/** Darker than the figures, so that a white handle has an edge. */
const HANDLE_COLOUR = "#c99400";
/** In metres. */
const SMALLEST_ZONE = 0.1;

/** What the condition measures in the scene, with handles on its place and its size. */
export function conditionHandles(setting: Setting, condition: Condition): Overlay {
  const { scene } = setting;
  const { test } = condition;
  const figures = geometryOf(scene.scenario).condition(scene, condition);
  const zone = figures.find((figure) => figure.kind === "zone");
  const marks = figures.flatMap((figure, index) => marksOf(setting, figure, `${condition.node} ${index}`));
  const hasSize = test.kind === "reachPosition" || test.kind === "distance";
  if (zone && hasSize)
    return [
      ...marks,
      ...sizeHandles(setting, condition, test, zone),
      zoneHandle(setting, condition, test, zone),
    ];
  const position = positionOf(test);
  const handle =
    position && positionHandle({ ...setting, colour: HANDLE_COLOUR }, position, "measuring point");
  return handle ? [...marks, handle] : marks;
}

/** The zone of a condition that is not selected: faint, but there to be taken hold of. */
export function restingZone(setting: Setting, condition: Condition): Overlay {
  const { test } = condition;
  if (test.kind !== "reachPosition" || "entity" in test.position) return [];
  const figures = geometryOf(setting.scene.scenario).condition(setting.scene, condition);
  const zone = figures.find((figure) => figure.kind === "zone");
  if (!zone) return [];
  return [
    { kind: "area", points: zone.points, colour: MEASURE_COLOUR, isFaint: true },
    { ...zoneHandle(setting, condition, test, zone), look: "small" },
  ];
}

function positionOf(test: Test): Position | undefined {
  if (test.kind === "timeToCollision") return "position" in test.target ? test.target.position : undefined;
  return "position" in test ? test.position : undefined;
}

function marksOf({ state }: Setting, figure: Figure, id: string): Overlay {
  if (figure.kind === "zone") return [{ kind: "area", points: figure.points, colour: MEASURE_COLOUR }];
  const at = figure.kind === "box" ? figure.box : middleOf(figure.points);
  const label: Overlay =
    at && figure.label ? [{ kind: "label", tone: "measure", at, text: figure.label, id }] : [];
  return figure.kind === "box"
    ? [{ kind: "outline", box: figure.box, colour: colourOf(state, figure.entity) }, ...label]
    : [{ kind: "line", look: "gauge", points: figure.points, colour: MEASURE_COLOUR }, ...label];
}

function middleOf(points: readonly Vector[]): Vector | undefined {
  const [before, after] = [
    points[Math.floor((points.length - 1) / 2)],
    points[Math.floor(points.length / 2)],
  ];
  return before && after && pointBetween(before, after, 0.5);
}

function zoneHandle(
  setting: Setting,
  condition: Condition,
  test: ReachPositionTest | DistanceTest,
  zone: Zone,
): Handle {
  const { state, scene, owner } = setting;
  const { position } = test;
  // openPASS's zone on a road spans all of its lanes, whatever t says.
  const spansRoad = scene.scenario.target === "openpass" && position.kind === "road";
  return {
    kind: "dot",
    look: "point",
    at: zone.center,
    colour: HANDLE_COLOUR,
    name: `zone of ${owner}`,
    hint: "drag to move it",
    node: condition.node,
    revise(draft, aim) {
      const to = destinationOf(scene.network, zone.center, aim);
      const moved = movePosition(
        draft,
        { ...setting, position },
        spansRoad ? { ...to, keepsLane: true } : to,
      );
      draft.summary = summarizeCondition(
        { ...condition, test: { ...test, position: moved } },
        formatOf(state),
      );
    },
  };
}

function sizeHandles(
  setting: Setting,
  condition: Condition,
  test: ReachPositionTest | DistanceTest,
  zone: Zone,
): Handle[] {
  const [attribute, size] = test.kind === "distance" ? ["value", test.value] : ["tolerance", test.tolerance];
  return zone.ends.map((end, index) => ({
    kind: "dot",
    look: "bound",
    at: end,
    colour: HANDLE_COLOUR,
    name: `zone edge ${index + 1} of ${setting.owner}`,
    hint: "drag to resize the zone",
    node: condition.node,
    revise(draft, aim) {
      const wanted = Math.max(SMALLEST_ZONE, rounded(reachOf(setting, zone, carried(end, aim)), 1));
      const value = draft.set(test.node, attribute, size, wanted);
      draft.summary = `within ${formatOf(setting.state)(value, "distance")}`;
    },
  }));
}

/** openPASS measures along the road, and the standard in a straight line. */
function reachOf({ scene: { scenario, network } }: Setting, { center }: Zone, point: Vector): number {
  const middle = network && scenario.target === "openpass" ? locate(network, center) : undefined;
  const edge = network && middle && locate(network, point, { accepts: (lane) => lane.road === middle.road });
  return edge ? Math.abs(edge.s - middle.s) : distance(center, point);
}
