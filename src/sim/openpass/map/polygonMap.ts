import { toLocal, type Vector } from "../../../geometry/vector";
import { memoize } from "../../../road/memoize";
import type { RoadNetwork } from "../../../road/network";
import { networkBounds, stretchesAround } from "../../../road/spatialIndex";
import { quadsOfRoad } from "./polygonLanes";
import type { Quad } from "./quad";

const CELL_SIZE = 16;
/** A cell also lists the quads this far outside it, so that one cell serves a whole truck. */
const CELL_MARGIN = 10;
const NO_QUADS: readonly Quad[] = [];

/** Finds quads by place, through a grid whose cells are filled when first visited. */
export class PolygonMap {
  private readonly network: RoadNetwork;
  private readonly cells = new Map<number, readonly Quad[]>();
  private readonly minX: number;
  private readonly minY: number;
  private readonly columns: number;
  private readonly rows: number;

  constructor(network: RoadNetwork) {
    const { minX, minY, maxX, maxY } = networkBounds(network) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 };
    this.network = network;
    this.minX = minX - CELL_MARGIN;
    this.minY = minY - CELL_MARGIN;
    this.columns = Math.ceil((maxX + CELL_MARGIN - this.minX) / CELL_SIZE);
    this.rows = Math.ceil((maxY + CELL_MARGIN - this.minY) / CELL_SIZE);
  }

  /** At least every quad within `radius` of the point. */
  quadsNear(x: number, y: number, radius: number): readonly Quad[] {
    if (radius > CELL_MARGIN) return this.search({ x, y }, radius);
    const column = Math.floor((x - this.minX) / CELL_SIZE);
    const row = Math.floor((y - this.minY) / CELL_SIZE);
    if (!(column >= 0 && column < this.columns && row >= 0 && row < this.rows)) return NO_QUADS;
    const key = row * this.columns + column;
    let quads = this.cells.get(key);
    if (!quads) {
      const center = { x: this.minX + (column + 0.5) * CELL_SIZE, y: this.minY + (row + 0.5) * CELL_SIZE };
      quads = this.search(center, CELL_SIZE * Math.SQRT1_2 + CELL_MARGIN);
      this.cells.set(key, quads);
    }
    return quads;
  }

  private search(center: Vector, radius: number): Quad[] {
    const roads = new Set(stretchesAround(this.network, center, radius).map(({ road }) => road));
    return [...roads].flatMap((road) =>
      quadsOfRoad(road).filter((quad) => {
        const { x, y } = toLocal(quad, center);
        return quad.widestHalfWidth > 1e-9 && quad.isWithin(x, y, radius, radius);
      }),
    );
  }
}

export const polygonMapOf = memoize((network: RoadNetwork) => new PolygonMap(network));
