import { toLocal, type Vector } from "../../../geometry/vector";
import type { Quad } from "./quad";

const PATCH_SIZE = 4;
/** A patch serves bodies up to the size of a car. */
const PATCH_RADIUS = 4;
/** More than the patches across a neighbourhood that has any. */
const KEY_COLUMNS = 64;
/** So few quads, as on a straight road, are not worth narrowing down. */
const FEW_QUADS = 12;

/** At least every quad that lies within `reach` of a point along both axes. */
export class Neighbourhood implements Vector {
  private patches: Map<number, readonly Quad[]> | undefined = undefined;

  constructor(
    readonly x: number,
    readonly y: number,
    readonly reach: number,
    private readonly quads: readonly Quad[],
  ) {}

  /** At least those within `radius` of a point inside it, always in the same order. */
  quadsNear(x: number, y: number, radius: number): readonly Quad[] {
    if (this.quads.length <= FEW_QUADS || radius > PATCH_RADIUS || Number.isNaN(x + y)) return this.quads;
    const column = Math.round((x - this.x) / PATCH_SIZE);
    const row = Math.round((y - this.y) / PATCH_SIZE);
    const key = row * KEY_COLUMNS + column;
    this.patches ??= new Map();
    let patch = this.patches.get(key);
    if (!patch) {
      patch = this.patchAround({ x: this.x + column * PATCH_SIZE, y: this.y + row * PATCH_SIZE });
      this.patches.set(key, patch);
    }
    return patch;
  }

  private patchAround(center: Vector): readonly Quad[] {
    return this.quads.filter((quad) => isWithin(quad, center, PATCH_RADIUS + PATCH_SIZE / Math.SQRT2));
  }
}

/** Along both of the quad's own axes. */
export function isWithin(quad: Quad, point: Vector, reach: number): boolean {
  const { x, y } = toLocal(quad, point);
  const isAlongside = Math.abs(x - quad.length / 2) <= quad.length / 2 + quad.overhang + reach;
  return isAlongside && Math.abs(y) <= quad.widestHalfWidth + reach;
}
