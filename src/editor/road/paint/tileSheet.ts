import type { View } from "./view";

export interface Cell {
  readonly column: number;
  readonly row: number;
}

interface Tile extends Cell {
  readonly image: HTMLCanvasElement;
}

export type Rectangle = [left: number, top: number, width: number, height: number];

/** In canvas pixels. */
const TILE_SIZE = 256;
/** Tiles this far outside the view are kept, for panning back. */
const SPARE_TILES = 2;
/** Canvases are used again, since collecting them as garbage stalls a frame. */
const unused: HTMLCanvasElement[] = [];

/** Square pictures of the map at one scale, in a grid about the world's origin. */
export class TileSheet {
  readonly scale: number;
  readonly #tiles = new Map<string, Tile>();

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

  covers(view: View): boolean {
    const { first, last } = this.#cellsOf(view);
    // After a long zoom out, the view may span millions of cells.
    const cells = (last.column - first.column + 1) * (last.row - first.row + 1);
    return cells <= this.#tiles.size && this.missingIn(view).length === 0;
  }

  /** What the tile of a cell shows. */
  viewOf({ column, row }: Cell, pixelRatio: number): View {
    return {
      scale: this.scale,
      x: -column * TILE_SIZE,
      y: -row * TILE_SIZE,
      width: TILE_SIZE,
      height: TILE_SIZE,
      pixelRatio,
    };
  }

  /** Where a cell lies in the view: on whole pixels, so that tiles stay sharp and meet without a seam. */
  placeOf({ column, row }: Cell, view: View): Rectangle {
    const size = this.#sizeIn(view);
    const left = Math.round(view.x + column * size);
    const top = Math.round(view.y + row * size);
    return [
      left,
      top,
      Math.round(view.x + (column + 1) * size) - left,
      Math.round(view.y + (row + 1) * size) - top,
    ];
  }

  /** The canvas for a cell's tile, to be painted over. */
  add(cell: Cell): HTMLCanvasElement {
    const image =
      unused.pop() ??
      Object.assign(document.createElement("canvas"), { width: TILE_SIZE, height: TILE_SIZE });
    this.#tiles.set(keyOf(cell), { ...cell, image });
    return image;
  }

  /** Shows the tiles, stretched if the view has another scale, and forgets those far outside it. */
  show(target: CanvasRenderingContext2D, view: View): void {
    const { first, last } = this.#cellsOf(view);
    for (const tile of this.#tiles.values()) {
      const outside = Math.max(
        first.column - tile.column,
        tile.column - last.column,
        first.row - tile.row,
        tile.row - last.row,
      );
      if (outside <= 0) target.drawImage(tile.image, ...this.placeOf(tile, view));
      else if (outside > SPARE_TILES) this.#forget(tile);
    }
  }

  clear(): void {
    for (const tile of this.#tiles.values()) this.#forget(tile);
  }

  #forget(tile: Tile): void {
    this.#tiles.delete(keyOf(tile));
    unused.push(tile.image);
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
