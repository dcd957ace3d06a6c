import type { RoadNetwork } from "../../../road/network";
import { paintGround, paintRoads, sketchAhead, visibleLayers } from "./paintRoads";
import type { Palette } from "./palette";
import { type Rectangle, TileSheet } from "./tileSheet";
import type { View } from "./view";

/** A view of no more patches than this is quicker to paint afresh than to keep. */
const FEW_PATCHES = 24;
/** In milliseconds: the time that a frame may spend on new tiles, and the rest after which a move counts as ended. */
const FRAME_BUDGET = { moving: 3, resting: 8 };
const REST = 120;
/** During a zoom, tiles are stretched by up to this factor before sharper ones are painted. */
const LARGEST_STRETCH = 1.7;
const SHEETS_KEPT = 3;

/**
 * Keeps a city smooth to pan and zoom. Panning reuses tiles, zooming stretches them, and new ones are
 * painted a few in each frame, over the old.
 */
export class RoadPainter {
  readonly #network: RoadNetwork;
  readonly #palette: Palette;
  /** The newest last. */
  readonly #sheets: TileSheet[] = [];
  #view: View | undefined;
  #movedAt = 0;
  #zoomedAt = 0;

  constructor(network: RoadNetwork, palette: Palette) {
    this.#network = network;
    this.#palette = palette;
  }

  /** True once the picture is whole and sharp. Until then, call again in the next frame. */
  paint(context: CanvasRenderingContext2D, view: View): boolean {
    const now = performance.now();
    this.#noteChanges(view, now);
    if (visibleLayers(this.#network, view).flat().length <= FEW_PATCHES) {
      paintRoads(context, view, this.#network, this.#palette);
      return true;
    }
    context.save();
    const sheet = this.#sheetFor(view, now - this.#zoomedAt < REST);
    const budget = now - this.#movedAt < REST ? FRAME_BUDGET.moving : FRAME_BUDGET.resting;
    const isWhole = this.#paintTiles(context, view, sheet, now + budget);
    context.restore();
    return isWhole && sheet.scale === view.scale;
  }

  #noteChanges(view: View, now: number): void {
    const before = this.#view ?? view;
    if (view.scale !== before.scale) this.#zoomedAt = now;
    if (view.x !== before.x || view.y !== before.y) this.#movedAt = now;
    if (view.pixelRatio !== before.pixelRatio) this.#keepSheets(0);
    this.#view = view;
  }

  #sheetFor({ scale }: View, isZooming: boolean): TileSheet {
    const newest = this.#sheets.at(-1);
    const stretch = newest ? Math.max(newest.scale / scale, scale / newest.scale) : Infinity;
    if (newest && stretch <= (isZooming ? LARGEST_STRETCH : 1)) return newest;
    const sheet = new TileSheet(scale);
    this.#sheets.push(sheet);
    this.#keepSheets(SHEETS_KEPT);
    return sheet;
  }

  #keepSheets(count: number): void {
    while (this.#sheets.length > count) this.#sheets.shift()?.clear();
  }

  /** Adds tiles until the deadline, and says whether the view now has them all. */
  #paintTiles(context: CanvasRenderingContext2D, view: View, sheet: TileSheet, deadline: number): boolean {
    context.resetTransform();
    sheet.show(context, view);
    for (const cell of sheet.missingIn(view)) {
      const tileView = sheet.viewOf(cell, view.pixelRatio);
      const tile = sketchAhead(this.#network, tileView, deadline) && sheet.add(cell).getContext("2d");
      if (!tile) break;
      paintRoads(tile, tileView, this.#network, this.#palette);
      context.drawImage(tile.canvas, ...sheet.placeOf(cell, view));
      if (performance.now() > deadline) break;
    }
    const gaps = sheet.missingIn(view);
    if (gaps.length === 0) this.#keepSheets(1);
    else
      this.#fillGaps(
        context,
        view,
        gaps.map((cell) => sheet.placeOf(cell, view)),
      );
    return gaps.length === 0;
  }

  #fillGaps(context: CanvasRenderingContext2D, view: View, gaps: readonly Rectangle[]): void {
    context.beginPath();
    for (const gap of gaps) context.rect(...gap);
    context.clip();
    paintGround(context, view, this.#palette);
    const older = this.#sheets.slice(0, -1);
    const lastWhole = older.findLastIndex((sheet) => sheet.covers(view));
    for (const sheet of older.slice(Math.max(0, lastWhole))) sheet.show(context, view);
  }
}
