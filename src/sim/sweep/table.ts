import { csvRow, type Cell } from "../../project/csv";
import type { RoadNetwork } from "../../road/network";
import type { Distribution } from "../../scenario/distribution/distribution";
import { variedNames } from "../../scenario/distribution/expand";
import type { Scenario } from "../../scenario/model/scenario";
import { eventsOf } from "../../scenario/model/storyboard";
import type { RunOptions } from "../run";
import { TARGETS } from "../targets";

/** All that decides the rows of a sweep, besides the project. It is plain data, for workers. */
export interface SweepPlan {
  readonly distribution: Distribution;
  readonly options: Pick<RunOptions, "motion" | "step" | "until">;
  /** See `compileCriterion`. */
  readonly failIf?: string | undefined;
}

const MEASURES = ["min_distance", "min_ttc", "min_headway"] as const;
export type MeasureName = (typeof MEASURES)[number];

export interface Column {
  /** Unique in its table. */
  readonly name: string;
  readonly role: "run" | "seed" | "varied" | "drawn" | "collision" | "measure" | "event" | "failed" | "error";
  /** The name of the parameter, drawn value, measure or event. */
  readonly source: string;
  /** Tells apart events of one name. */
  readonly occurrence: number;
}

export interface Row {
  readonly run: number;
  readonly seed: number | undefined;
  /** The parameters' values, as they were set. */
  readonly overrides: ReadonlyMap<string, string>;
  /** One for each column. */
  readonly cells: readonly Cell[];
  /** False where its values made the file unreadable. */
  readonly hasRun: boolean;
  readonly collides: boolean;
  /** By the plan's criterion. */
  readonly fails: boolean;
  /** Why the run is not valid. */
  readonly error: string | undefined;
}

/** What a stretch of run numbers gave. */
export interface Batch {
  readonly rows: readonly Row[];
  /** Combinations that break a declared constraint, and so have no row. */
  readonly skipped: number;
}

export function columnsOf(
  scenario: Scenario,
  network: RoadNetwork | undefined,
  { distribution, failIf }: SweepPlan,
): Column[] {
  const { seed } = distribution;
  const drawn =
    seed === undefined ? [] : (TARGETS[scenario.target].draw?.(scenario, network, seed).values ?? []);
  const sources: [Column["role"], readonly string[]][] = [
    ["run", ["run"]],
    ["seed", ["seed"]],
    ["varied", variedNames(distribution)],
    ["drawn", drawn.map(({ name }) => name)],
    ["collision", ["collision"]],
    ["measure", MEASURES],
    ["event", eventsOf(scenario.storyboard).map(({ event }) => event.name)],
    ["failed", failIf === undefined ? [] : ["failed"]],
    ["error", ["error"]],
  ];
  // The fixed columns keep their names, whatever a file calls its parameters and events.
  const uses = new Map(["run", "seed", "collision", ...MEASURES, "failed", "error"].map((name) => [name, 1]));
  return sources.flatMap(([role, names]) => {
    const occurrences = new Map<string, number>();
    const count = (counts: Map<string, number>, name: string): number =>
      counts.set(name, (counts.get(name) ?? 0) + 1).get(name) ?? 1;
    return names.map((source) => {
      const use = ["varied", "drawn", "event"].includes(role) ? count(uses, source) : 1;
      return {
        name: use === 1 ? source : `${source} (${use})`,
        role,
        source,
        occurrence: count(occurrences, source) - 1,
      };
    });
  });
}

export function headerCsv(columns: readonly Column[]): string {
  return csvRow(columns.map(({ name }) => name));
}

export function rowsCsv(rows: readonly Row[]): string {
  return rows.map(({ cells }) => csvRow(cells)).join("");
}
