/** In m/s, with few enough digits to look right in a file. */
export function kmh(speed: number): number {
  return Number((speed / 3.6).toFixed(3));
}
