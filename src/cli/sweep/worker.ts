import { parentPort, workerData } from "node:worker_threads";
import type { Project } from "../../project/project";
import type { Share } from "../../sim/sweep/schedule";
import { Sweeper } from "../../sim/sweep/sweeper";
import type { SweepPlan } from "../../sim/sweep/table";

export interface SweepJob {
  readonly project: Project;
  readonly plan: SweepPlan;
}

const { project, plan } = workerData as SweepJob;
const sweeper = new Sweeper(project, plan);
parentPort?.on("message", ({ first, last }: Share) => parentPort?.postMessage(sweeper.runBatch(first, last)));
