import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Runner } from "../../sim/sweep/schedule";
import type { Sweeper } from "../../sim/sweep/sweeper";
import type { Batch } from "../../sim/sweep/table";
import type { SweepJob } from "./worker";

/** An entry of the build, one folder above the chunk that this module ends up in. */
const WORKER_FILE = "../sweepWorker.js";

export interface Pool {
  readonly runners: readonly Runner[];
  stop(): Promise<unknown>;
}

/** This thread is one of the jobs. */
export function startPool(sweeper: Sweeper, job: SweepJob, jobs: number): Pool {
  const workers = Array.from(
    { length: Math.max(0, jobs - 1) },
    () => new Worker(new URL(WORKER_FILE, import.meta.url), { workerData: job }),
  );
  const local: Runner = async ({ first, last }) => {
    await nextTurn();
    return sweeper.runBatch(first, last);
  };
  return {
    // Each worker is listed twice, so that it has a batch in hand while this thread is busy with its own.
    runners: [local, ...workers.map(runnerOf).flatMap((runner) => [runner, runner])],
    stop: () => Promise.all(workers.map((worker) => worker.terminate())),
  };
}

function runnerOf(worker: Worker): Runner {
  const waiting: { resolve: (batch: Batch) => void; reject: (error: unknown) => void }[] = [];
  worker.on("message", (batch: Batch) => waiting.shift()?.resolve(batch));
  worker.on("error", (error) => waiting.splice(0).forEach(({ reject }) => reject(error)));
  return (share) =>
    new Promise((resolve, reject) => {
      waiting.push({ resolve, reject });
      worker.postMessage(share);
    });
}
