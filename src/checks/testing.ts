import { projectFromPlan } from "../project/plan";
import type { Project } from "../project/project";
import { openTexts, SCENARIO, type Texts, textsOf } from "../project/testing";
import { geometry, lane, mapText, road, section } from "../road/testMaps";
import type { Dialect } from "../scenario/model/part";
import { laneChangeAction } from "../scenario/tags/actions";
import { afterTime } from "../scenario/tags/conditions";
import { lanePosition } from "../scenario/tags/positions";
import { event } from "../scenario/tags/storyboard";
import { newDocument } from "../xml/build";
import type { Tag } from "../xml/tag";
import { checkInFull } from "./checkInFull";
import type { Problem } from "./problem";

// Helpers for tests: a faultless scenario, and changes to its text.

/** Replaces the first match, in the scenario unless a file is named. `$&` stands for the match. */
export type Change = readonly [search: string | RegExp, replacement: string, file?: string];

export const MAP = "map.xodr";

const WIDTH = 'a="3.5" b="0" c="0" d="0"';
const LANES = section(0, lane(1, "", WIDTH), lane(-1, "", WIDTH) + lane(-2, "", WIDTH)).replace(
  "<right>",
  `<center><lane id="0" type="none"/></center>$&`,
);

/** Three roads in a row, 500 m each. */
const ROADS = [1, 2, 3].map((id) =>
  road(String(id), {
    geometry: geometry("<line/>", { x: 500 * (id - 1), length: 500 }),
    lanes: LANES,
    link:
      (id > 1 ? `<predecessor elementType="road" elementId="${id - 1}" contactPoint="end"/>` : "") +
      (id < 3 ? `<successor elementType="road" elementId="${id + 1}" contactPoint="start"/>` : ""),
  }),
);

/** Ego follows Lead in lane -2, and its event Go changes lane after 2 s. The run ends after 10 s. */
export function faultless(dialect: Dialect): Texts {
  const go = event({
    name: "Go",
    conditions: [afterTime(2)],
    action: laneChangeAction({ lane: -1, seconds: 3 }),
  });
  const at = (s: number): Tag => lanePosition({ road: "1", lane: -2, s });
  const plan = {
    name: SCENARIO,
    description: "",
    date: "2026-01-01T00:00:00",
    dialect,
    road: { path: MAP, bytes: new TextEncoder().encode(mapText(...ROADS)) },
    actors: [
      { name: "Ego", model: "car_bmw_3", position: at(20), speed: 20, events: [go] },
      { name: "Lead", model: "car_bmw_7_1", position: at(120), speed: 15 },
    ],
    endTime: 10,
  } as const;
  return textsOf(projectFromPlan(plan, newDocument));
}

export function changed(texts: Texts, ...changes: readonly Change[]): Project {
  const edited = { ...texts };
  for (const [search, replacement, file = SCENARIO] of changes) {
    const before = edited[file] ?? "";
    edited[file] = before.replace(search, replacement);
    if (edited[file] === before) throw new Error(`${file} has no ${search}`);
  }
  return openTexts(edited);
}

/** Such as `error entity-unknown`. */
export function describeProblem({ severity, code }: Problem): string {
  return `${severity} ${code}`;
}

/** The errors and warnings. */
export function verdictOf(project: Project, target?: Dialect["target"]): string[] {
  return checkInFull(project, target)
    .filter(({ severity }) => severity !== "info")
    .map(describeProblem);
}

export function withAction(xml: string): Change {
  return [/(?<=<Action name=[^>]*>)[^]*?(?=<\/Action>)/, xml];
}

export function withTest(xml: string): Change {
  return [/<ByValueCondition>[^]*?<\/ByValueCondition>/, xml];
}

export function withStart(xml: string): Change {
  return [/<LanePosition[^>]*\/>/, xml];
}

export function withInitAction(xml: string, entity = "Ego"): Change {
  return [new RegExp(`<Private entityRef="${entity}">[^]*?(?=</Private>)`), `$&${xml}`];
}

export function withParameter(name: string, type: string, value: string): Change {
  return [
    /<ParameterDeclarations\/>|<ParameterDeclarations>([^]*?)<\/ParameterDeclarations>/,
    `<ParameterDeclarations>$1<ParameterDeclaration name="${name}" parameterType="${type}" value="${value}"/></ParameterDeclarations>`,
  ];
}

export function byEgo(test: string): string {
  return `<ByEntityCondition><TriggeringEntities triggeringEntitiesRule="any"><EntityRef entityRef="Ego"/></TriggeringEntities><EntityCondition>${test}</EntityCondition></ByEntityCondition>`;
}

export function timeAfter(seconds: number): string {
  return `<ByValueCondition><SimulationTimeCondition value="${seconds}" rule="greaterThan"/></ByValueCondition>`;
}

export function conditionGroup(...tests: readonly string[]): string {
  const conditions = tests.map(
    (test) => `<Condition name="When" delay="0" conditionEdge="none">${test}</Condition>`,
  );
  return `<ConditionGroup>${conditions.join("")}</ConditionGroup>`;
}

export function eventXml(name: string, action: string, ...tests: readonly string[]): string {
  return `<Event name="${name}" priority="overwrite"><Action name="Do">${action}</Action><StartTrigger>${conditionGroup(...tests)}</StartTrigger></Event>`;
}

export function command(text: string): string {
  return `<UserDefinedAction><CustomCommandAction type="openPASS">${text}</CustomCommandAction></UserDefinedAction>`;
}
