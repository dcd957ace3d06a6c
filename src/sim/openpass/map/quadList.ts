import type { Quad } from "./quad";

/** A rectangle about its centre. */
export interface Outline {
  x: number;
  y: number;
  cos: number;
  sin: number;
  halfLength: number;
  halfWidth: number;
}

/** For each quad: the x and y of its middle, its cosine and sine, and its reach along and across. */
const STRIDE = 6;

/** Some quads, with their bounds packed: most are only passed over, and V8 scatters an object's numbers. */
export class QuadList {
  private readonly bounds: Float64Array;

  constructor(readonly quads: readonly Quad[]) {
    this.bounds = new Float64Array(quads.length * STRIDE);
    for (const [index, { x, y, cos, sin, length, overhang, widestHalfWidth }] of quads.entries()) {
      const half = length / 2;
      this.bounds.set(
        [x + half * cos, y + half * sin, cos, sin, half + overhang, widestHalfWidth],
        index * STRIDE,
      );
    }
  }

  /** At least those that the outline overlaps, in their order. */
  under({ x, y, cos, sin, halfLength, halfWidth }: Outline): Quad[] {
    const { bounds } = this;
    const found: Quad[] = [];
    for (let at = 0; at < bounds.length; at += STRIDE) {
      const apartX = x - (bounds[at] ?? NaN);
      const apartY = y - (bounds[at + 1] ?? NaN);
      const alongX = bounds[at + 2] ?? NaN;
      const alongY = bounds[at + 3] ?? NaN;
      const forward = Math.abs(cos * alongX + sin * alongY);
      const sideways = Math.abs(sin * alongX - cos * alongY);
      const across = sideways * halfLength + forward * halfWidth + (bounds[at + 5] ?? NaN);
      if (Math.abs(apartY * alongX - apartX * alongY) > across) continue;
      const along = forward * halfLength + sideways * halfWidth + (bounds[at + 4] ?? NaN);
      if (Math.abs(apartX * alongX + apartY * alongY) > along) continue;
      const quad = this.quads[at / STRIDE];
      if (quad) found.push(quad);
    }
    return found;
  }

  /** At least those within `reach` of a point along both axes. */
  around(x: number, y: number, reach: number): Quad[] {
    return this.under({ x, y, cos: 1, sin: 0, halfLength: reach, halfWidth: reach });
  }
}
