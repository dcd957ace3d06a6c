/** What bounds a run, whatever its file says. Times are in seconds. */
export const LIMITS = {
  duration: 3600,
  /** For a stop trigger that waits for something other than a time. */
  openEndedDuration: 600,
  /** For a scenario without a stop trigger. */
  defaultDuration: 60,
  shortestStep: 0.001,
  longestStep: 10,
  entities: 2000,
  samples: 200_000,
  /** Samples times entities; each takes 32 bytes. */
  entitySamples: 5_000_000,
  /** Samples times conditions; each takes 8 bytes. */
  measureSamples: 10_000_000,
  firings: 200_000,
  spansPerEvent: 1000,
  collisions: 20_000,
  notes: 200,
} as const;
