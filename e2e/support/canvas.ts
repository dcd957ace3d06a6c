import { expect as baseExpect, type Page } from "@playwright/test";
import { isInView, toScreen } from "../../src/editor/canvas/view/camera";
import { type Picture, VIEW_ID, type ViewElement } from "../../src/editor/canvas/view/element";
import type { Vector } from "../../src/geometry/vector";

// Places are in the world, in metres. The helpers pan and zoom the view as a user would, to reach them.

type PaletteLabel = "car" | "truck" | "bus" | "bike" | "walker";

interface DragOptions {
  /** A key that is held during the drag. */
  readonly holding?: "Alt" | "Shift";
  /** Runs while the button is still down. */
  readonly beforeDrop?: () => Promise<unknown>;
}

/** In pixels: clear of the toolbar, and of the edge at which a drag scrolls. */
const INSET = 90;
/** Benchmarks use these helpers too, without the test runner's settings. */
const expect = baseExpect.configure({ timeout: 20_000 });

/** What the view shows, once the preview has caught up with the last edit. */
export async function picture(page: Page): Promise<Picture> {
  for (;;) {
    await nextFrames(page);
    const settled = await page.waitForFunction((id) => {
      const shown = (document.getElementById(id) as ViewElement | null)?.picture;
      return shown?.isSettled && shown;
    }, VIEW_ID);
    const shown = await settled.jsonValue();
    if (shown) return shown;
  }
}

/** Where an entity is drawn at the playhead: the `pose` of its reference point, and the `middle` of its box. */
export async function drawnEntity(page: Page, name: string): Promise<Picture["entities"][number]> {
  return named(page, name, ({ entities }) => entities);
}

/** Handles are named as the hint line names them: "end of Cut in", "waypoint 2 of Ego". */
export async function handlePlace(page: Page, name: string): Promise<Vector> {
  return (await named(page, name, ({ handles }) => handles)).at;
}

/** The page's coordinates of a place in the world. */
export async function onScreen(page: Page, place: Vector): Promise<Vector> {
  const { x, y } = toScreen((await picture(page)).camera, place);
  const view = await page.locator(`#${VIEW_ID}`).boundingBox();
  return { x: (view?.x ?? 0) + x, y: (view?.y ?? 0) + y };
}

export async function bringIntoView(page: Page, ...places: readonly Vector[]): Promise<void> {
  const xs = places.map(({ x }) => x);
  const ys = places.map(({ y }) => y);
  const middle = { x: (Math.min(...xs) + Math.max(...xs)) / 2, y: (Math.min(...ys) + Math.max(...ys)) / 2 };
  for (let tries = 0; tries < 30; tries++) {
    const { camera } = await picture(page);
    if (places.every((place) => isInView(camera, place, INSET))) return;
    const centre = await onScreen(page, camera);
    await page.mouse.move(centre.x, centre.y);
    const [right, down] = [(middle.x - camera.x) * camera.scale, (camera.y - middle.y) * camera.scale];
    // Scrolling sideways pans, as on a trackpad.
    if (Math.hypot(right, down) > 5) await page.mouse.wheel(Math.round(right) || 1, Math.round(down));
    else await page.getByRole("application", { name: "Road view" }).press("-");
  }
  throw new Error(`The view cannot show ${JSON.stringify(places)}`);
}

export async function clickPlace(
  page: Page,
  place: Vector,
  options?: { clickCount?: number; button?: "right" },
): Promise<void> {
  await bringIntoView(page, place);
  const { x, y } = await onScreen(page, place);
  await page.mouse.click(x, y, options);
}

export async function clickEntity(page: Page, name: string): Promise<void> {
  await clickPlace(page, (await drawnEntity(page, name)).middle);
}

export async function dragPlace(page: Page, from: Vector, to: Vector, options?: DragOptions): Promise<void> {
  await bringIntoView(page, from, to);
  await drag(page, await onScreen(page, from), await onScreen(page, to), options);
}

/** Takes the entity by its middle, and lets go with that at `to`. */
export async function dragEntity(page: Page, name: string, to: Vector, options?: DragOptions): Promise<void> {
  await dragPlace(page, (await drawnEntity(page, name)).middle, to, options);
}

export async function dragHandle(page: Page, name: string, to: Vector, options?: DragOptions): Promise<void> {
  await dragPlace(page, await handlePlace(page, name), to, options);
}

/** Drops a new entity with its middle at `to`, and returns its name. Playback must be paused or at 0. */
export async function dragFromPalette(
  page: Page,
  label: PaletteLabel,
  to: Vector,
  options?: DragOptions,
): Promise<string> {
  await bringIntoView(page, to);
  const count = (await picture(page)).entities.length;
  const tile = await page.getByRole("button", { name: `Add ${label}`, exact: true }).boundingBox();
  if (!tile) throw new Error(`The palette shows no ${label}`);
  await drag(
    page,
    { x: tile.x + tile.width / 2, y: tile.y + tile.height / 2 },
    await onScreen(page, to),
    options,
  );
  await expect.poll(async () => (await picture(page)).entities.length).toBeGreaterThan(count);
  return (await picture(page)).entities.at(-1)?.name ?? "";
}

async function drag(
  page: Page,
  from: Vector,
  to: Vector,
  { holding, beforeDrop }: DragOptions = {},
): Promise<void> {
  await page.mouse.move(from.x, from.y);
  if (holding) await page.keyboard.down(holding);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await beforeDrop?.();
  await page.mouse.up();
  if (holding) await page.keyboard.up(holding);
}

async function named<Item extends { readonly name: string }>(
  page: Page,
  name: string,
  listOf: (shown: Picture) => readonly Item[],
): Promise<Item> {
  let items: readonly Item[] = [];
  await expect
    .poll(async () => (items = listOf(await picture(page))).map((item) => item.name))
    .toContain(name);
  return items.reduce((found, item) => (item.name === name ? item : found));
}

async function nextFrames(page: Page): Promise<void> {
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
}
