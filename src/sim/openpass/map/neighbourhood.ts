import type { Vector } from "../../../geometry/vector";
import type { Quad } from "./quad";
import { type Outline, QuadList } from "./quadList";

const PATCH_SIZE = 4;
/** A patch serves bodies up to the size of a car. */
const PATCH_RADIUS = 4;
/** More than the patches across a neighbourhood that has any. */
const KEY_COLUMNS = 64;
/** So few quads, as away from junctions, are not worth narrowing down. */
const FEW_QUADS = 40;

/** At least every quad that lies within `reach` of a point along both axes. */
export class Neighbourhood implements Vector {
  private patches: Map<number, QuadList> | undefined = undefined;

  constructor(
    readonly x: number,
    readonly y: number,
    readonly reach: number,
    private readonly list: QuadList,
  ) {}

  /** At least those that an outline inside it overlaps, always in the same order. */
  quadsUnder(outline: Outline): Quad[] {
    const isSmall = outline.halfLength + outline.halfWidth <= PATCH_RADIUS;
    return (isSmall && this.list.quads.length > FEW_QUADS ? this.patchAt(outline) : this.list).under(outline);
  }

  private patchAt({ x, y }: Vector): QuadList {
    const column = Math.round((x - this.x) / PATCH_SIZE);
    const row = Math.round((y - this.y) / PATCH_SIZE);
    const key = row * KEY_COLUMNS + column;
    this.patches ??= new Map();
    let patch = this.patches.get(key);
    if (!patch) {
      const reach = PATCH_RADIUS + PATCH_SIZE / 2;
      patch = new QuadList(this.list.around(this.x + column * PATCH_SIZE, this.y + row * PATCH_SIZE, reach));
      this.patches.set(key, patch);
    }
    return patch;
  }
}
