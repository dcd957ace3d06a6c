import { setFlagsFromString } from "node:v8";

/** That of Node 24. Flags come and go, and V8 complains of one that it does not know. */
const NEWEST_KNOWN_ENGINE = 13;
/** By then the threads have started, each of which sets the growth factor back. */
const SETTLING_MILLISECONDS = 1000;

/** Sets V8 up for many short runs, in every thread. Results do not depend on it. */
export function tuneEngine(): void {
  if (Number.parseInt(process.versions.v8) > NEWEST_KNOWN_ENGINE) return;
  // Each thread optimizes the simulator anew, on the cores that the runs need. Less inlining shortens that.
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=250");
  // Little outlives a run, but V8 takes a long sweep for a program that needs ever more room.
  setFlagsFromString("--heap-growing-percent=20");
  setTimeout(() => setFlagsFromString("--semi-space-growth-factor=1"), SETTLING_MILLISECONDS).unref();
}
