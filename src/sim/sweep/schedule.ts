import { clamp } from "../../geometry/scalar";
import type { Batch } from "./table";

/** A stretch of run numbers, both ends included. */
export interface Share {
  readonly first: number;
  readonly last: number;
}

/** Works off one batch at a time, in this thread or another. */
export type Runner = (share: Share) => Promise<Batch>;

const LARGEST_BATCH = 16;
/** How far the runners may get ahead of the slowest, which is what keeps memory flat. */
const MOST_WAITING_BATCHES = 64;

/** Shards count from 1. They are consecutive, so that their rows joined in order are those of the whole. */
export function shardOf(runs: number, shard: number, shards: number): Share {
  const end = (index: number): number => Number((BigInt(runs) * BigInt(index)) / BigInt(shards));
  return { first: end(shard - 1) + 1, last: end(shard) };
}

/** Spreads a share over the runners, and hands over the batches in order of their run numbers. */
export async function runInOrder(
  { first, last }: Share,
  runners: readonly Runner[],
  onBatch: (batch: Batch) => void,
): Promise<void> {
  const size = clamp(Math.floor((last - first + 1) / (8 * runners.length)), 1, LARGEST_BATCH);
  const deliveries: Promise<void>[] = [];
  let next = first;

  const work = async (runner: Runner): Promise<void> => {
    while (next <= last) {
      const batch = runner({ first: next, last: Math.min(last, next + size - 1) });
      next += size;
      const delivery = Promise.all([batch, deliveries.at(-1)]).then(([done]) => onBatch(done));
      // A failure surfaces where the delivery is awaited; meanwhile no more work is handed out.
      delivery.catch(() => (next = Infinity));
      deliveries.push(delivery);
      await batch;
      if (deliveries.length > MOST_WAITING_BATCHES) await deliveries.shift();
    }
  };
  await Promise.all(runners.map(work));
  await deliveries.at(-1);
}
