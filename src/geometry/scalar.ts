export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(highest, Math.max(lowest, value));
}

export function interpolate(from: number, to: number, fraction: number): number {
  return from + (to - from) * fraction;
}
