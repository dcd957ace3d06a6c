/** Maps the run's seconds to pixels from the left of the tracks. */
export interface TimeScale {
  readonly pixelsPerSecond: number;
  readonly width: number;
}

const LEAST_TICK_PIXELS = 56;

/** The round number of seconds between labelled ticks. */
export function tickInterval({ pixelsPerSecond }: TimeScale): number {
  const least = LEAST_TICK_PIXELS / pixelsPerSecond;
  const magnitude = 10 ** Math.floor(Math.log10(least));
  return magnitude * ([1, 2, 5].find((factor) => factor * magnitude >= least) ?? 10);
}

export function ticksOf(scale: TimeScale): number[] {
  const interval = tickInterval(scale);
  const count = Math.floor(scale.width / scale.pixelsPerSecond / interval) + 1;
  return Array.from({ length: count }, (_, index) => Number((index * interval).toPrecision(12)));
}
