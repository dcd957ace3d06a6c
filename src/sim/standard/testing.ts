import { networkOf, openTexts, type Texts } from "../../project/testing";
import { resolveProject } from "../../project/resolve";
import type { Version } from "../../scenario/model/part";
import type { EventReport, Run, RunOptions } from "../run";
import { sampleAt, stateAtSample, trackOf, type EntityState } from "../sampling";
import { simulate } from "../simulate";

// Helpers for tests and benchmarks, which write whole standard scenarios as text.

const LANE_WIDTH = 3.5;

interface RoadPlan {
  readonly id?: number;
  readonly length?: number;
  readonly x?: number;
  readonly heading?: number;
  readonly rule?: "RHT" | "LHT";
  /** What goes inside the `<link>` of the road, and of each lane. */
  readonly link?: string;
  readonly laneLink?: (lane: number) => string;
}

/** It has the lanes 1, −1, −2 and −3. */
export function straightRoad(plan: RoadPlan = {}): string {
  const { id = 1, length = 1000, x = 0, heading = 0, rule = "RHT", link = "", laneLink = () => "" } = plan;
  const lanes = (...ids: number[]): string =>
    ids
      .map(
        (lane) =>
          `<lane id="${lane}" type="driving"><link>${laneLink(lane)}</link><width sOffset="0" a="${LANE_WIDTH}" b="0" c="0" d="0"/></lane>`,
      )
      .join("");
  return `<road id="${id}" length="${length}" junction="-1" rule="${rule}"><link>${link}</link>
    <planView><geometry s="0" x="${x}" y="0" hdg="${heading}" length="${length}"><line/></geometry></planView>
    <lanes><laneSection s="0"><left>${lanes(1)}</left><center><lane id="0" type="none"/></center><right>${lanes(-1, -2, -3)}</right></laneSection></lanes>
  </road>`;
}

export function mapOf(...roads: readonly string[]): string {
  return `<OpenDRIVE><header revMajor="1" revMinor="4"/>${roads.join("")}</OpenDRIVE>`;
}

/** 4 m by 2 m, reaching 3 m ahead of its reference point and 1 m behind. */
export const CAR = `<Vehicle name="car" vehicleCategory="car">
  <BoundingBox><Center x="1" y="0" z="0.75"/><Dimensions width="2" length="4" height="1.5"/></BoundingBox>
  <Performance maxSpeed="70" maxAcceleration="5" maxDeceleration="10"/>
  <Axles>
    <FrontAxle maxSteering="0.5" positionX="2.5" wheelDiameter="0.6" trackWidth="1.6" positionZ="0.3"/>
    <RearAxle maxSteering="0" positionX="0" wheelDiameter="0.6" trackWidth="1.6" positionZ="0.3"/>
  </Axles>
  <Properties/>
</Vehicle>`;

/** `within("A/B", x)` is `<A><B>x</B></A>`. */
export function within(path: string, content: string): string {
  return path.split("/").reduceRight((inner, name) => `<${name}>${inner}</${name}>`, content);
}

export function inLane(lane: number, s: number, road = 1): string {
  return `<LanePosition roadId="${road}" laneId="${lane}" s="${s}"/>`;
}

export function teleport(position: string): string {
  return within("PrivateAction/TeleportAction/Position", position);
}

/** `dynamics` reads "linear time 2". */
function transition(element: string, dynamics: string): string {
  const [shape, dimension = "time", value = "0"] = dynamics.split(" ");
  return `<${element} dynamicsShape="${shape}" dynamicsDimension="${dimension}" value="${value}"/>`;
}

/** `target` is a speed, or an element. */
export function speed(target: number | string, dynamics = "step"): string {
  const element =
    typeof target === "string" && target.startsWith("<")
      ? target
      : `<AbsoluteTargetSpeed value="${target}"/>`;
  return within(
    "PrivateAction/LongitudinalAction/SpeedAction",
    transition("SpeedActionDynamics", dynamics) + within("SpeedActionTarget", element),
  );
}

export function laneChange(target: number | string, dynamics = "sinusoidal time 2"): string {
  const element = typeof target === "string" ? target : `<AbsoluteTargetLane value="${target}"/>`;
  return within(
    "PrivateAction/LateralAction/LaneChangeAction",
    transition("LaneChangeActionDynamics", dynamics) + within("LaneChangeTarget", element),
  );
}

export function start(lane: number, s: number, metresASecond: number): string {
  return teleport(inLane(lane, s)) + speed(metresASecond);
}

interface ConditionOptions {
  readonly edge?: string;
  readonly delay?: number;
  /** The triggering entities, for an entity condition. */
  readonly by?: readonly string[];
  readonly rule?: "any" | "all";
}

export function when(
  test: string,
  { edge = "none", delay = 0, by, rule = "any" }: ConditionOptions = {},
): string {
  const body = by
    ? within(
        "ByEntityCondition",
        `<TriggeringEntities triggeringEntitiesRule="${rule}">${entityRefs(by)}</TriggeringEntities>${within("EntityCondition", test)}`,
      )
    : within("ByValueCondition", test);
  return `<Condition name="When" delay="${delay}" conditionEdge="${edge}">${body}</Condition>`;
}

export function after(seconds: number, options?: ConditionOptions): string {
  return when(`<SimulationTimeCondition value="${seconds}" rule="greaterThan"/>`, options);
}

function entityRefs(names: readonly string[]): string {
  return names.map((name) => `<EntityRef entityRef="${name}"/>`).join("");
}

/** Each of `groups` is the conditions of one group. */
function trigger(element: string, groups: string | readonly string[]): string {
  return within(
    element,
    [groups]
      .flat()
      .map((group) => within("ConditionGroup", group))
      .join(""),
  );
}

export function event(
  name: string,
  conditions: string | readonly string[],
  actions: string | readonly string[],
  { priority = "parallel", count = 1 } = {},
): string {
  const wrapped = [actions]
    .flat()
    .map((action, index) => `<Action name="${name} ${index + 1}">${action}</Action>`);
  return `<Event name="${name}" priority="${priority}" maximumExecutionCount="${count}">${wrapped.join("")}${trigger("StartTrigger", conditions)}</Event>`;
}

export function group(actors: readonly string[], events: string, { count = 1, select = false } = {}): string {
  return `<ManeuverGroup name="Group" maximumExecutionCount="${count}">
    <Actors selectTriggeringEntities="${select}">${entityRefs(actors)}</Actors><Maneuver name="Maneuver">${events}</Maneuver>
  </ManeuverGroup>`;
}

export interface Sketch {
  /** Each car's Init actions. One without any has no `<Private>` block. */
  readonly cars: Readonly<Record<string, string>>;
  /** Events of the first car, or else whole maneuver groups. */
  readonly events?: string;
  readonly groups?: string;
  readonly actStart?: string;
  readonly actStop?: string;
  readonly end?: number;
  readonly version?: Version;
  readonly declarations?: string;
  readonly selections?: string;
  readonly map?: string;
  /** The `<Vehicle>` of those that are not a `CAR`. */
  readonly models?: Readonly<Record<string, string>>;
}

export function textsOfSketch(sketch: Sketch): Texts {
  const { cars, events, end = 10, version = "1.3", declarations = "", selections = "" } = sketch;
  const names = Object.keys(cars);
  const groups = sketch.groups ?? (events && group(names.slice(0, 1), events));
  const triggers =
    trigger("StartTrigger", sketch.actStart ?? after(-1)) +
    (sketch.actStop ? trigger("StopTrigger", sketch.actStop) : "");
  const blocks = names.map((name) => cars[name] && `<Private entityRef="${name}">${cars[name]}</Private>`);
  const scenario = `<OpenSCENARIO>
  <FileHeader revMajor="1" revMinor="${version.slice(2)}" date="2026-01-01T00:00:00" description="" author=""/>
  ${declarations}<CatalogLocations/>
  <RoadNetwork><LogicFile filepath="road.xodr"/></RoadNetwork>
  <Entities>${names.map((name) => `<ScenarioObject name="${name}">${sketch.models?.[name] ?? CAR}</ScenarioObject>`).join("")}${selections}</Entities>
  <Storyboard>
    ${within("Init/Actions", blocks.join(""))}
    ${groups ? `<Story name="Story"><Act name="Act">${groups}${triggers}</Act></Story>` : ""}
    ${trigger("StopTrigger", after(end))}
  </Storyboard>
</OpenSCENARIO>`;
  return { "Scenario.xosc": scenario, "road.xodr": sketch.map ?? mapOf(straightRoad()) };
}

/** Explained, at a step of 0.1 s. A sketch that does not read cleanly is a fault of its test. */
export function runSketch(sketch: Sketch, options?: RunOptions): Run {
  const project = openTexts(textsOfSketch(sketch));
  const { scenario, findings } = resolveProject(project);
  const error = findings.find(({ severity }) => severity === "error");
  if (error) throw new Error(error.message);
  return simulate(scenario, networkOf(project), { step: 0.1, explain: true, ...options });
}

export function stateOf(run: Run, entity: string, time: number): EntityState | undefined {
  const track = trackOf(run, entity);
  return track && stateAtSample(track, sampleAt(run, time));
}

export function reportOf(run: Run, name: string): EventReport {
  const report = run.events.find((candidate) => candidate.name === name);
  if (!report) throw new Error(`The run has no event ${name}`);
  return report;
}

export function noteCodes(run: Run): string[] {
  return run.notes.map(({ code }) => code);
}
