import type { Project } from "../../project/project";
import type { EdgeQuery, EdgeSearch } from "../../sim/sweep/findEdge";
import type { Tally } from "../../sim/sweep/statistics";
import type { Column, Row, SweepPlan } from "../../sim/sweep/table";
import type { Setup } from "./setup/setup";

/** Work that was started on one state of the project. It is stale once that has been edited. */
export interface Study {
  readonly project: Project;
  readonly generation: number;
  readonly plan: SweepPlan;
  readonly status: "running" | "done" | "cancelled";
}

export interface Sweep extends Study {
  readonly total: number;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly tally: Tally;
}

export interface EdgeStudy extends Study {
  readonly query: EdgeQuery;
  readonly search?: EdgeSearch;
}

export type ResultView = "overview" | "heatMap" | "table" | "edge";

export interface VariationsState {
  /** Absent until the user changes what the panel suggests. */
  readonly sweepSetup: (Setup & { readonly generation: number }) | undefined;
  readonly sweep: Sweep | undefined;
  readonly edgeStudy: EdgeStudy | undefined;
  readonly resultView: ResultView;
}

export const initialVariations: VariationsState = {
  sweepSetup: undefined,
  sweep: undefined,
  edgeStudy: undefined,
  resultView: "overview",
};
