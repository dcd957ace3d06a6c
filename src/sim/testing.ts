import { EXAMPLE_DATE, inLane, OPENPASS } from "../project/examples/example";
import { projectFromPlan, type ActorPlan, type ScenarioPlan } from "../project/plan";
import { editScenario, type Project } from "../project/project";
import { resolveProject } from "../project/resolve";
import { networkOf } from "../project/testing";
import { geometry, lane, mapText, road, section } from "../road/testMaps";
import { addChild } from "../scenario/edits/children";
import { afterTime } from "../scenario/tags/conditions";
import { event } from "../scenario/tags/storyboard";
import { newDocument } from "../xml/build";
import { setAttributes, type AttributeValues } from "../xml/edit";
import { nest, tag, type Tag } from "../xml/tag";
import { descendants } from "../xml/tree";
import type { Run, RunOptions } from "./run";
import { sampleAt, stateAtSample, trackOf, type EntityState } from "./sampling";
import { simulate } from "./simulate";

// Small openPASS scenarios for tests.

/** Road 1: lanes 4 m wide, three towards +s and two against it. By default it runs along +x. */
export function wideRoad(shape = "<line/>", length = 1000, rest = ""): string {
  const lanes = section(0, lane(2) + lane(1), lane(-1) + lane(-2) + lane(-3));
  return mapText(road("1", { geometry: geometry(shape, { length }), lanes, rest }));
}

export function car(
  name: string,
  laneId: number,
  s: number,
  speed: ActorPlan["speed"],
  ...events: readonly Tag[]
): ActorPlan {
  return {
    name,
    model: "car_bmw_3",
    position: inLane(laneId, s),
    speed,
    events: events.length > 0 ? events : undefined,
  };
}

/** An event that fires on the first step after `seconds`. */
export function after(seconds: number, action: Tag, name = `After ${seconds}`): Tag {
  return event({ name, conditions: [afterTime(seconds)], action });
}

/** An event named Go that does nothing. */
export function when(...conditions: readonly Tag[]): Tag {
  const action = nest("UserDefinedAction", tag("CustomCommandAction", { type: "command" }, "NoOperation"));
  return event({ name: "Go", conditions, action });
}

type Settings = Partial<Pick<ScenarioPlan, "endTime" | "parameters" | "dialect">> & {
  readonly map?: string | Uint8Array;
};

export function projectOf(
  actors: readonly ActorPlan[],
  { map = wideRoad(), ...settings }: Settings = {},
): Project {
  const bytes = typeof map === "string" ? new TextEncoder().encode(map) : map;
  const plan = {
    name: "Test",
    description: "",
    date: EXAMPLE_DATE,
    dialect: OPENPASS,
    endTime: 10,
    ...settings,
  };
  return projectFromPlan({ ...plan, actors, road: { path: "Road.xodr", bytes } }, newDocument);
}

/** Sets attributes on the `index`th element of that name. */
export function withValues(project: Project, element: string, values: AttributeValues, index = 0): Project {
  return editScenario(project, (document) => {
    const found = descendants(document.root, element)[index];
    return found ? setAttributes(document, found.id, values) : document;
  });
}

/** Gives the `index`th start position, or start speed, a spread. */
export function withStochastics(
  project: Project,
  value: "s" | "offset" | "velocity",
  [stdDeviation, lowerBound, upperBound]: readonly number[],
  index = 0,
): Project {
  return editScenario(project, (document) => {
    const owner = descendants(document.root, value === "velocity" ? "SpeedAction" : "LanePosition")[index];
    return owner
      ? addChild(document, owner.id, tag("Stochastics", { value, stdDeviation, lowerBound, upperBound }))
          .document
      : document;
  });
}

export function runProject(project: Project, options?: RunOptions): Run {
  return simulate(resolveProject(project).scenario, networkOf(project), options);
}

export function stateOf(run: Run, entity: string, time: number): EntityState | undefined {
  const track = trackOf(run, entity);
  return track && stateAtSample(track, sampleAt(run, time));
}

/** Such as `error spawn-off-road`. */
export function notesOf({ notes }: Run): string[] {
  return notes.map(({ severity, code }) => `${severity} ${code}`);
}
