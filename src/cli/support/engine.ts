import { setFlagsFromString } from "node:v8";

/** That of Node 24. Flags come and go, and V8 complains of one that it does not know. */
const NEWEST_KNOWN_ENGINE = 13;
/** By then the threads have started, each of which sets the growth factor back. */
const SETTLING_MILLISECONDS = 1000;

/** V8's defaults suit a program that runs for minutes. Results do not depend on them. */
export function tuneForShortRuns(): void {
  // A run may be over before the optimizer is done with it. Less inlining delivers its code sooner.
  setFlag("--max-inlined-bytecode-size-cumulative=250");
  // Too little survives to be worth waking helper threads, whose cores the optimizer needs.
  setFlag("--no-parallel-scavenge");
}

/** Little outlives a run, but V8 takes a long sweep for a program that needs ever more room. */
export function keepHeapsSmall(): void {
  setFlag("--heap-growing-percent=20");
  setTimeout(() => setFlag("--semi-space-growth-factor=1"), SETTLING_MILLISECONDS).unref();
}

/** Holds for every thread. */
function setFlag(flag: string): void {
  if (Number.parseInt(process.versions.v8) <= NEWEST_KNOWN_ENGINE) setFlagsFromString(flag);
}
