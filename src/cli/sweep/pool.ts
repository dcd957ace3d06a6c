import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { runInOrder, type Runner, type Share } from "../../sim/sweep/schedule";
import type { Sweeper } from "../../sim/sweep/sweeper";
import type { Batch } from "../../sim/sweep/table";
import { keepHeapsSmall, tuneForShortRuns } from "../support/engine";
import type { SweepJob } from "./worker";

/** An entry of the build, one folder above the chunk that this module ends up in. */
const WORKER_FILE = "../sweepWorker.js";

/** Little outlives a run, but in a long sweep V8 would keep doubling the young generation. */
const WORKER_LIMITS = { maxYoungGenerationSizeMb: 12 };

/** This thread is one of the `jobs`. Without a number, there is one for each core. */
export async function runOnThreads(
  sweeper: Sweeper,
  job: SweepJob,
  share: Share,
  jobs: number | undefined,
  onBatch: (batch: Batch) => void,
): Promise<void> {
  tuneForShortRuns();
  keepHeapsSmall();
  const threads = Math.min(share.last - share.first + 1, jobs ?? availableParallelism());
  const workers = Array.from(
    { length: Math.max(0, threads - 1) },
    () =>
      new Worker(new URL(WORKER_FILE, import.meta.url), { workerData: job, resourceLimits: WORKER_LIMITS }),
  );
  const local: Runner = async (batch) => {
    await nextTurn();
    return sweeper.runBatch(batch.first, batch.last);
  };
  // Each worker is listed twice, so that it has a batch in hand while this thread is busy with its own.
  const runners = [local, ...workers.map(runnerOf).flatMap((runner) => [runner, runner])];
  try {
    await runInOrder(share, runners, onBatch);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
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
