import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { runInOrder, type Runner, type Share } from "../../sim/sweep/schedule";
import type { Sweeper } from "../../sim/sweep/sweeper";
import type { Batch } from "../../sim/sweep/table";
import type { SweepJob } from "./worker";

/** An entry of the build, one folder above the chunk that this module ends up in. */
const WORKER_FILE = "../sweepWorker.js";

/**
 * Little outlives a run, but in a long sweep V8 keeps doubling the young generation, and lets an old one
 * that may reach 2 GB fill with garbage to four times its live size.
 */
const WORKER_LIMITS = { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 2000 };

const TRIAL_MILLISECONDS = 400;
/** Each thread compiles the simulator anew, which makes a sweep that looks shorter than this slower. */
const MILLISECONDS_WORTH_THREADS = 5000;

/** This thread is one of the `jobs`. Without a number, every core is used unless the first runs show that it would not pay. */
export async function runOnThreads(
  sweeper: Sweeper,
  job: SweepJob,
  share: Share,
  jobs: number | undefined,
  onBatch: (batch: Batch) => void,
): Promise<void> {
  let { first } = share;
  const start = performance.now();
  while (jobs === undefined && first <= share.last && performance.now() - start < TRIAL_MILLISECONDS) {
    onBatch(sweeper.runBatch(first, first));
    first++;
  }
  const remaining = share.last - first + 1;
  const isLong =
    (remaining * (performance.now() - start)) / (first - share.first) > MILLISECONDS_WORTH_THREADS;
  const threads = Math.min(remaining, jobs ?? (isLong ? availableParallelism() : 1));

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
    await runInOrder({ first, last: share.last }, runners, onBatch);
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
