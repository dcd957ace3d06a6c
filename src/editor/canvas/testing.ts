import type { Pose, Vector } from "../../geometry/vector";
import { type ActorPlan, projectFromPlan } from "../../project/plan";
import { scenarioDocument } from "../../project/project";
import { readRoadNetwork } from "../../road/read/readRoadNetwork";
import { countryRoad } from "../../road/templates/singleRoads";
import type { RoadTemplate } from "../../road/templates/template";
import type { TargetName } from "../../scenario/model/part";
import { simulate } from "../../sim/simulate";
import { newDocument } from "../../xml/build";
import type { Tag } from "../../xml/tag";
import { descendants, type XmlElement } from "../../xml/tree";
import { writeXml } from "../../xml/write";
import { showProject } from "../store/edit";
import { select } from "../store/selection";
import { useEditor } from "../store/store";
import { drawnEntities } from "./entities/drawnEntities";
import { type Handle, isHandle } from "./handles/handle";
import { overlayOf } from "./handles/overlay";
import type { Pointer } from "./input/tool";
import { selectTool } from "./tools/selectTool";
import { toScreen } from "./view/camera";

// Helpers for tests, which drive the tools on the real store, with the preview run in place of a worker.

interface Setup {
  readonly target?: TargetName;
  readonly road?: RoadTemplate;
  readonly parameters?: Record<string, number>;
}

export function car(name: string, position: Tag, more: Partial<ActorPlan> = {}): ActorPlan {
  return { name, model: "car_bmw_3", position, speed: 10, ...more };
}

/** By default on a straight two-way road along x, whose lanes have their middles at y = ±1.75. */
export function open(
  actors: ActorPlan[],
  { target = "openpass", road = countryRoad, parameters }: Setup = {},
): void {
  const file = { path: "Road.xodr", bytes: road.write() };
  const dialect = { target, version: target === "openpass" ? "1.0" : "1.2" } as const;
  const plan = { name: "Test", description: "", date: "2026-01-01T00:00:00", dialect, endTime: 10 };
  showProject(projectFromPlan({ ...plan, road: file, parameters, actors }, newDocument));
  const camera = { x: 0, y: 0, scale: 20, width: 40_000, height: 40_000 };
  useEditor.setState({ network: readRoadNetwork(file.bytes, file.path), camera, time: 0, toasts: [] });
  preview();
}

export function preview(): void {
  const { resolved, network } = useEditor.getState();
  useEditor.setState({ run: simulate(resolved.scenario, network, {}), runScenario: resolved.scenario });
}

export function pointerAt(world: Vector, keys: Partial<Pointer> = {}): Pointer {
  return {
    world,
    screen: toScreen(useEditor.getState().camera, world),
    extends: false,
    isFree: false,
    ...keys,
  };
}

export function drag(from: Vector, to: Vector, keys?: Partial<Pointer>): void {
  const dragging = selectTool.create().drag?.(pointerAt(from, keys));
  if (!dragging) throw new Error(`Nothing can be dragged at ${from.x}, ${from.y}`);
  dragging.move(pointerAt(to, keys));
  dragging.end?.();
  preview();
}

export function poseOfEntity(name: string): Pose {
  return found(
    drawnEntities(useEditor.getState()).find(({ entity }) => entity.name === name),
    name,
  ).pose;
}

export function handleNamed(name: string): Handle {
  const handles = overlayOf(useEditor.getState()).filter(isHandle);
  const names = handles.map((handle) => handle.name);
  return found(handles[names.indexOf(name)], `${name} among ${names.join(", ")}`);
}

export function elements(name: string): XmlElement[] {
  return descendants(scenarioDocument(useEditor.getState().project).root, name);
}

export function selectFirst(name: string): void {
  select(found(elements(name)[0], name).id);
}

/** The lines of the scenario file that `act` changes or adds. */
export function linesChangedBy(act: () => void): string[] {
  const lines = (): string[] =>
    new TextDecoder().decode(writeXml(scenarioDocument(useEditor.getState().project))).split("\n");
  const before = new Set(lines());
  act();
  return lines().flatMap((line) => (before.has(line) ? [] : line.trim()));
}

function found<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Error(`There is no ${what}`);
  return value;
}
