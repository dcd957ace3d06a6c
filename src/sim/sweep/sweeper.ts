import type { Cell } from "../../project/csv";
import { scenarioDocument, type Project } from "../../project/project";
import { resolveProject, type Resolved } from "../../project/resolve";
import type { RoadNetwork } from "../../road/network";
import { readRoadNetwork } from "../../road/read/readRoadNetwork";
import type { Assignment } from "../../scenario/distribution/distribution";
import { variationOf, type Variation } from "../../scenario/distribution/expand";
import type { Finding } from "../../scenario/model/part";
import type { Declaration } from "../../scenario/model/scenario";
import { parseNumber, valueTypeOf } from "../../scenario/parameters/literals";
import { isComputed, resolveText } from "../../scenario/parameters/resolve";
import { meetsConstraints, type Overrides } from "../../scenario/read/declarations";
import { readScenario } from "../../scenario/read/readScenario";
import { messageOf } from "../../xml/inputError";
import { child, descendants } from "../../xml/tree";
import { summarize, type Summary } from "../analysis/summary";
import type { Run } from "../run";
import { simulate } from "../simulate";
import { compileCriterion, type Criterion } from "./criterion";
import { columnsOf, type Batch, type Column, type Row, type SweepPlan } from "./table";

interface Outcome {
  readonly result?: Run;
  readonly summary?: Summary;
  readonly error?: string | undefined;
}

const SUMMARY_FIELDS = new Map<string, keyof Summary>([
  ["min_distance", "distance"],
  ["min_ttc", "timeToCollision"],
  ["min_headway", "headway"],
]);

/** Turns run numbers into rows. A row depends on nothing but the project, the plan and its number. */
export class Sweeper {
  readonly columns: readonly Column[];
  private readonly project: Project;
  private readonly plan: SweepPlan;
  private readonly written: Resolved;
  private readonly hasComputedPaths: boolean;
  private readonly declarations: ReadonlyMap<string, Declaration>;
  private readonly criterion: Criterion | undefined;
  /** What is wrong with the file as it is written, which no variation is to blame for. */
  private readonly standingErrors: ReadonlySet<string>;
  private readonly networks = new Map<string, RoadNetwork>();
  private latest: { readonly key: string; readonly resolved: Resolved } | undefined;

  /** `network` spares reading the scenario's own road again. Throws `CriterionError` and `InputError`. */
  constructor(project: Project, plan: SweepPlan, network?: RoadNetwork) {
    const written = resolveProject(project);
    if (network && written.road) this.networks.set(written.road.path, network);
    const { root } = scenarioDocument(project);
    const paths = ["CatalogLocations", "RoadNetwork"].flatMap((name) => descendants(child(root, name)));
    this.hasComputedPaths = paths.some(({ attributes }) =>
      isComputed(attributes.path ?? attributes.filepath ?? ""),
    );
    this.written = written;
    this.project = project;
    this.plan = plan;
    this.declarations = new Map(
      written.scenario.parameters.toReversed().map((declaration) => [declaration.name, declaration]),
    );
    this.standingErrors = new Set(written.findings.filter(({ severity }) => severity === "error").map(keyOf));
    this.columns = columnsOf(written.scenario, this.networkOf(written), plan);
    this.criterion = plan.failIf === undefined ? undefined : compileCriterion(plan.failIf, this.columns);
  }

  runBatch(first: number, last: number): Batch {
    const rows: Row[] = [];
    for (let run = first; run <= last; run++) {
      const row = this.rowOf(run, variationOf(this.plan.distribution, run));
      if (row) rows.push(row);
    }
    return { rows, skipped: last - first + 1 - rows.length };
  }

  /** Undefined for a variation that breaks a declared constraint. */
  rowOf(run: number, { assignments, seed }: Variation): Row | undefined {
    const overrides = this.overridesOf(assignments);
    const resolved = this.resolve(overrides);
    if (overrides.size > 0 && !resolved.scenario.parameters.every(meetsConstraints)) return undefined;
    const outcome = this.outcomeOf(resolved, seed);
    const { result, error } = outcome;
    const cells = this.columns.map((column) => cellOf(column, { run, seed, overrides }, outcome));
    const fails = result !== undefined && (this.criterion?.(cells) ?? false);
    if (result && this.criterion)
      cells[this.columns.findLastIndex(({ role }) => role === "failed")] = Number(fails);
    return {
      run,
      seed,
      overrides,
      cells,
      hasRun: result !== undefined,
      collides: (result?.collisions.length ?? 0) > 0,
      fails,
      error,
    };
  }

  /** Evaluates expressions, and rounds what was drawn for a whole-numbered parameter. */
  private overridesOf(assignments: readonly Assignment[]): Overrides {
    const overrides = new Map<string, string>();
    const scope = (name: string): Declaration | undefined => {
      const declaration = this.declarations.get(name);
      return declaration && { ...declaration, value: overrides.get(name) ?? declaration.value };
    };
    for (const [name, written] of assignments) {
      const resolution = resolveText(written, scope);
      const value = resolution.error === undefined ? resolution.text : written;
      const whole =
        valueTypeOf(this.declarations.get(name)?.type ?? "") === "integer" ? parseNumber(value) : undefined;
      overrides.set(name, whole === undefined ? value : String(Math.round(whole)));
    }
    return overrides;
  }

  /** The random runs of one combination follow each other, and share its scenario. */
  private resolve(overrides: Overrides): Resolved {
    const key = JSON.stringify([...overrides]);
    if (this.latest?.key !== key) this.latest = { key, resolved: this.read(overrides) };
    return this.latest.resolved;
  }

  /** Finding the files again takes longer than reading the scenario, and only text or a computed path can change them. */
  private read(overrides: Overrides): Resolved {
    const isText = (name: string): boolean =>
      valueTypeOf(this.declarations.get(name)?.type ?? "") === "string";
    if (this.hasComputedPaths || [...overrides.keys()].some(isText))
      return resolveProject(this.project, overrides);
    return {
      ...this.written,
      ...readScenario(scenarioDocument(this.project), this.written.sources, overrides),
    };
  }

  private outcomeOf(resolved: Resolved, seed: number | undefined): Outcome {
    const fault = resolved.findings.find(
      (finding) => finding.severity === "error" && !this.standingErrors.has(keyOf(finding)),
    );
    if (fault) return { error: fault.message };
    try {
      const result = simulate(resolved.scenario, this.networkOf(resolved), { ...this.plan.options, seed });
      const stop = result.notes.find(
        ({ severity, code }) => severity === "error" || code === "preview-failed",
      );
      return { result, summary: summarize(result), error: stop?.message };
    } catch (error) {
      return { error: messageOf(error) };
    }
  }

  private networkOf({ road }: Resolved): RoadNetwork | undefined {
    if (road && !this.networks.has(road.path))
      this.networks.set(road.path, readRoadNetwork(road.bytes, road.path));
    return road && this.networks.get(road.path);
  }
}

function keyOf({ code, node, attribute }: Finding): string {
  return `${code} ${node} ${attribute}`;
}

function cellOf(
  { role, source, occurrence }: Column,
  row: Pick<Row, "run" | "seed" | "overrides">,
  { result, summary, error }: Outcome,
): Cell {
  switch (role) {
    case "run":
    case "seed":
      return row[role];
    case "varied": {
      const value = row.overrides.get(source);
      return parseNumber(value ?? "") ?? value;
    }
    case "drawn":
      return shortened(result?.drawn?.filter(({ name }) => name === source)[occurrence]?.value);
    case "collision":
      return result && Number(result.collisions.length > 0);
    case "measure":
      return shortened(summary?.[SUMMARY_FIELDS.get(source) ?? "distance"]?.value);
    case "event":
      return result?.events.filter(({ name }) => name === source)[occurrence]?.times[0];
    case "failed":
      return undefined;
    case "error":
      return error;
  }
}

function shortened(cell: Cell): Cell {
  return typeof cell === "number" ? Math.round(cell * 1e4) / 1e4 : cell;
}
