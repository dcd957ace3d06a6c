import { expose } from "comlink";
import type { Project } from "../../../project/project";
import { CriterionError } from "../../../sim/sweep/criterion";
import { findEdges, type EdgeQuery, type EdgeSearch } from "../../../sim/sweep/findEdge";
import type { Share } from "../../../sim/sweep/schedule";
import { Sweeper } from "../../../sim/sweep/sweeper";
import type { Batch, Column, SweepPlan } from "../../../sim/sweep/table";

export class SweepService {
  private readonly sweeper: Sweeper;

  constructor(project: Project, plan: SweepPlan) {
    try {
      this.sweeper = new Sweeper(project, plan);
    } catch (error) {
      throw error instanceof CriterionError ? new Error(`“Fails if” is not valid: ${error.message}.`) : error;
    }
  }

  columns(): readonly Column[] {
    return this.sweeper.columns;
  }

  runBatch({ first, last }: Share): Batch {
    return this.sweeper.runBatch(first, last);
  }

  findEdges(query: EdgeQuery): EdgeSearch {
    return findEdges(query, (value) => {
      const row = this.sweeper.rowOf(1, { assignments: [[query.name, String(value)]], seed: undefined });
      return row?.hasRun ? row.fails : undefined;
    });
  }
}

expose(SweepService);
