import type { View } from "./view";

export interface Cell {
  readonly column: number;
  readonly row: number;
}

/** In canvas pixels. */
const TILE_SIZE = 256;
/** Tiles this far outside the view are kept, for panning back. */
const SPARE_TILES = 2;

/** Square pictures of the map at one scale, in a grid about the world's origin. */
export class TileSheet {
  readonly scale: number;
  readonly #tiles = new Map<string, Cell & { readonly image: HTMLCanvasElement }>();

  constructor(scale: number) {
    this.scale = scale;
  }

  /** The cells of the view that have no picture yet, from its middle outwards. */
  missingIn(view: View): Cell[] {
    const { first, last } = this.#cellsOf(view);
    const missing: Cell[] = [];
    for (let row = first.row; row <= last.row; row++) {
      for (let column = first.column; column <= last.column; column++) {
        if (!this.#tiles.has(keyOf({ column, row }))) missing.push({ column, row });
      }
    }
    const offCenter = ({ column, row }: Cell): number =>
      Math.hypot(2 * column - first.column - last.column, 2 * row - first.row - last.row);
    return missing.sort((a, b) => offCenter(a) - offCenter(b));
  }

  /** Paints a new tile, and shows it. */
  add(
    target: CanvasRenderingContext2D,
    view: View,
    cell: Cell,
    paint: (context: CanvasRenderingContext2D, view: View) => void,
  ): void {
    const image = Object.assign(document.createElement("canvas"), { width: TILE_SIZE, height: TILE_SIZE });
    const context = image.getContext("2d");
    if (!context) return;
    const place = {
      x: -cell.column * TILE_SIZE,
      y: -cell.row * TILE_SIZE,
      width: TILE_SIZE,
      height: TILE_SIZE,
    };
    paint(context, { ...place, scale: this.scale, pixelRatio: view.pixelRatio });
    this.#tiles.set(keyOf(cell), { ...cell, image });
    this.#show(target, view, cell, image);
  }

  /** Shows the tiles, stretched if the view has another scale, and forgets those far outside it. */
  show(target: CanvasRenderingContext2D, view: View): void {
    const { first, last } = this.#cellsOf(view);
    for (const [key, tile] of this.#tiles) {
      const outside = Math.max(
        first.column - tile.column,
        tile.column - last.column,
        first.row - tile.row,
        tile.row - last.row,
      );
      if (outside <= 0) this.#show(target, view, tile, tile.image);
      else if (outside > SPARE_TILES) this.#tiles.delete(key);
    }
  }

  /** On whole pixels, so that tiles stay sharp and meet without a seam. */
  #show(target: CanvasRenderingContext2D, view: View, { column, row }: Cell, image: HTMLCanvasElement): void {
    const size = this.#sizeIn(view);
    const left = Math.round(view.x + column * size);
    const top = Math.round(view.y + row * size);
    target.drawImage(
      image,
      left,
      top,
      Math.round(view.x + (column + 1) * size) - left,
      Math.round(view.y + (row + 1) * size) - top,
    );
  }

  #cellsOf(view: View): { first: Cell; last: Cell } {
    const size = this.#sizeIn(view);
    const cellAt = (x: number, y: number): Cell => ({
      column: Math.floor((x - view.x) / size),
      row: Math.floor((y - view.y) / size),
    });
    return { first: cellAt(0, 0), last: cellAt(view.width, view.height) };
  }

  #sizeIn(view: View): number {
    return (TILE_SIZE * view.scale) / this.scale;
  }
}

function keyOf({ column, row }: Cell): string {
  return `${column} ${row}`;
}
