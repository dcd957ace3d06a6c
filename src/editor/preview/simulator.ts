import { type Remote, wrap } from "comlink";
import type { Resolved } from "../../project/resolve";
import type { Run, RunOptions } from "../../sim/run";
import { diff } from "./patch";
import type { PreviewService } from "./worker";

/**
 * A run that has taken this long is worth the cost of a new worker to be rid of. The first run on a
 * road also prepares that road, which a new worker would only have to do again.
 */
const PATIENCE_MILLISECONDS = { first: 5000, later: 400 };
/** A worker that was killed says nothing, so silence has to count. A new one must load first. */
const SILENCE_MILLISECONDS = { warm: 3000, cold: 30_000 };
const ATTEMPTS = 3;
/** In samples of entities and events. A larger run misses the next frames anyway, so it lets the edit be painted first. */
const LARGE_RUN = 100_000;
const HEAD_START_MILLISECONDS = 40;

class Cancelled extends Error {}
class Crashed extends Error {}

/** One worker, from its start until it is stopped. */
class Connection {
  private readonly worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  private readonly service: Remote<PreviewService> = wrap(this.worker);
  private road: Uint8Array | undefined;
  private scenario: Resolved["scenario"] | undefined;
  private warmth: keyof typeof SILENCE_MILLISECONDS = "cold";
  private abort: ((reason: Error) => void) | undefined;
  isStopped = false;
  /** When the present run becomes worth cancelling. */
  deadline = Infinity;

  constructor() {
    this.worker.onerror = ({ message }) => this.stop(new Crashed(message || "its worker could not start"));
  }

  run(resolved: Resolved, options: RunOptions): Promise<Run> {
    return new Promise((resolve, reject) => {
      this.abort = reject;
      this.request(resolved, options).then(resolve, reject);
    });
  }

  stop(reason: Error): void {
    this.isStopped = true;
    this.worker.terminate();
    this.abort?.(reason);
  }

  private async request({ scenario, road }: Resolved, options: RunOptions): Promise<Run> {
    const watchdog = setTimeout(
      () => this.stop(new Crashed("its worker does not answer")),
      SILENCE_MILLISECONDS[this.warmth],
    );
    const answered = this.service.ping().then(() => clearTimeout(watchdog));
    if (this.warmth === "cold") await answered;
    this.warmth = "warm";

    const isNewRoad = road?.bytes !== this.road;
    if (isNewRoad) await this.service.setRoad(road);
    this.road = road?.bytes;
    this.deadline = performance.now() + PATIENCE_MILLISECONDS[isNewRoad ? "first" : "later"];
    const change = diff(this.scenario, scenario);
    this.scenario = scenario;
    return this.service.run(change, options).finally(() => (this.deadline = Infinity));
  }
}

/** Runs one scenario at a time in a worker, and replaces the worker where it dies. */
export class Simulator {
  private connection = new Connection();
  private wasLarge = false;

  /** Resolves to nothing where the run was cancelled. */
  async run(resolved: Resolved, options: RunOptions): Promise<Run | undefined> {
    if (this.wasLarge) await new Promise((resolve) => setTimeout(resolve, HEAD_START_MILLISECONDS));
    for (let attempt = 1; ; attempt++) {
      if (this.connection.isStopped) this.connection = new Connection();
      try {
        const run = await this.connection.run(resolved, options);
        this.wasLarge = run.sampleCount * (run.tracks.length + run.events.length) > LARGE_RUN;
        return run;
      } catch (error) {
        if (error instanceof Cancelled) return undefined;
        if (!(error instanceof Crashed) || attempt === ATTEMPTS) throw error;
      }
    }
  }

  /** Cancels the present run once it proves slow. A quick one is left to finish, so a drag sees results. */
  cancelIfSlow(): void {
    const { connection } = this;
    const { deadline } = connection;
    if (deadline === Infinity) return;
    setTimeout(() => {
      if (connection.deadline === deadline) connection.stop(new Cancelled());
    }, deadline - performance.now());
  }
}
