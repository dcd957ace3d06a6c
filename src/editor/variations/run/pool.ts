import { type Remote, wrap } from "comlink";
import type { Project } from "../../../project/project";
import type { SweepPlan } from "../../../sim/sweep/table";
import type { SweepService } from "./worker";

export type Service = Remote<SweepService>;

export class Cancelled extends Error {}

/** Workers for one piece of work. A worker that is stopped never answers, so the work is raced against its end. */
export class Pool {
  private readonly workers: readonly Worker[];
  private abort: ((reason: Error) => void) | undefined;

  constructor(size: number) {
    this.workers = Array.from({ length: size }, () => {
      const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      worker.onerror = ({ message }) =>
        this.abort?.(new Error(`The variations stopped: ${message || "a worker could not start"}.`));
      return worker;
    });
  }

  async run<Result>(
    project: Project,
    plan: SweepPlan,
    work: (services: readonly Service[]) => Promise<Result>,
  ): Promise<Result> {
    const services = Promise.all(
      this.workers.map((worker) => new (wrap<typeof SweepService>(worker))(project, plan)),
    );
    try {
      return await Promise.race([
        services.then(work),
        new Promise<never>((_, reject) => (this.abort = reject)),
      ]);
    } finally {
      for (const worker of this.workers) worker.terminate();
    }
  }

  cancel(): void {
    this.abort?.(new Cancelled());
  }
}
