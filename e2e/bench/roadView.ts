import type { Page } from "@playwright/test";
import { dragFromPalette, drawnEntity, onScreen, picture } from "../support/canvas";
import { frames } from "./frames";
import { type Bench, type Figure, inBrowser, sharedFile } from "./harness";

const STEPS = 150;
/** On a street near the middle of Town05. */
const STREET = { x: -90, y: -3 };

export const bench: Bench = async function* () {
  const file = sharedFile("corpus/carla/Town05.xodr");
  if (file) yield* inBrowser((page) => measure(page, file));
};

async function* measure(page: Page, map: string): AsyncIterable<Figure> {
  await startOn(page, map);
  const car = await dragFromPalette(page, "car", STREET);
  const view = page.getByRole("application", { name: "Road view" });
  const middle = await onScreen(page, (await picture(page)).camera);
  const circle = async (
    around: { x: number; y: number },
    radius: number,
    button: "left" | "middle",
  ): Promise<void> => {
    await page.mouse.move(around.x, around.y);
    await page.mouse.down({ button });
    for (let step = 1; step <= STEPS; step++) {
      const angle = (4 * Math.PI * step) / STEPS;
      await page.mouse.move(
        around.x + radius * Math.sin(angle),
        around.y + (radius / 2) * (1 - Math.cos(angle)),
      );
    }
    await page.mouse.up({ button });
  };

  await zoomTo(page, 1.1);
  yield await frames(page, "Pan on Town05, the whole town in view", () => circle(middle, 200, "middle"));
  await zoomTo(page, 4);
  yield await frames(page, "Pan on Town05, a few blocks in view", () => circle(middle, 200, "middle"));
  yield await frames(page, "Zoom on Town05, in and out", async () => {
    // Between the whole town and a single junction.
    await pinch(
      page,
      Array.from({ length: STEPS }, (_, step) => (step % 50 < 13 || step % 50 > 37 ? -9 : 9)),
    );
  });
  await view.press("f");
  const { middle: place } = await drawnEntity(page, car);
  const handle = await onScreen(page, place);
  yield await frames(page, "Drag a car on Town05", () => circle(handle, 150, "left"));
}

async function startOn(page: Page, map: string): Promise<void> {
  await page.goto("/");
  await picture(page);
  await page.keyboard.press("Alt+N");
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Use your own OpenDRIVE map" }).click();
  await (await chooser).setFiles(map);
  await page.getByText(/\d+ junctions/).waitFor();

  await page.getByRole("button", { name: "Create" }).click();
  await page.getByText("Untitled.xosc").first().waitFor();
}

/** As a trackpad's pinch arrives: a wheel event with Ctrl. */
async function pinch(page: Page, amounts: readonly number[]): Promise<void> {
  await page.keyboard.down("Control");
  for (const amount of amounts) await page.mouse.wheel(0, amount);
  await page.keyboard.up("Control");
}

async function zoomTo(page: Page, pixelsPerMetre: number): Promise<void> {
  const street = await onScreen(page, STREET);
  await page.mouse.move(street.x, street.y);
  for (;;) {
    const excess = Math.log((await picture(page)).camera.scale / pixelsPerMetre);
    if (Math.abs(excess) < 0.1) return;
    await pinch(page, [Math.sign(excess) * Math.min(40, 70 * Math.abs(excess))]);
  }
}
