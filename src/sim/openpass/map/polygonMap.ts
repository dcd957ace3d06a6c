import type { Vector } from "../../../geometry/vector";
import type { RoadNetwork } from "../../../road/network";
import { stretchesAround } from "../../../road/spatialIndex";
import { memoize } from "../../../support/memoize";
import { Neighbourhood } from "./neighbourhood";
import { quadsOfRoad } from "./polygonLanes";
import { QuadList } from "./quadList";

const CELL_SIZE = 16;
/** A cell also lists the quads this far outside it, so that one cell serves a whole truck. */
const CELL_MARGIN = 10;
const MOST_CELLS = 50_000;
/** Wide enough for any map on earth to give each cell a key of its own. */
const KEY_COLUMNS = 2 ** 23;

/** Finds quads by place, through a grid whose cells are filled when first visited. */
export class PolygonMap {
  private readonly cells = new Map<number, Neighbourhood>();

  constructor(private readonly network: RoadNetwork) {}

  /** One that holds every quad within `radius` of the point. */
  neighbourhoodOf(x: number, y: number, radius: number): Neighbourhood {
    if (radius > CELL_MARGIN) return this.search({ x, y }, radius + CELL_SIZE);
    const column = Math.round(x / CELL_SIZE);
    const row = Math.round(y / CELL_SIZE);
    const key = row * KEY_COLUMNS + column;
    let cell = this.cells.get(key);
    if (!cell) {
      if (this.cells.size >= MOST_CELLS) this.cells.clear();
      cell = this.search({ x: column * CELL_SIZE, y: row * CELL_SIZE }, CELL_SIZE / 2 + CELL_MARGIN);
      this.cells.set(key, cell);
    }
    return cell;
  }

  private search(center: Vector, reach: number): Neighbourhood {
    const roads = new Set(stretchesAround(this.network, center, reach).map(({ road }) => road));
    const quads = [...roads].flatMap((road) => quadsOfRoad(road).around(center.x, center.y, reach));
    return new Neighbourhood(center.x, center.y, reach, new QuadList(quads));
  }
}

export const polygonMapOf = memoize((network: RoadNetwork) => new PolygonMap(network));
