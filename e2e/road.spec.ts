import { expect, type Page } from "@playwright/test";
import { geometry, mapText, road } from "../src/road/testMaps";
import { bringIntoView, dragFromPalette, drawnEntity, onScreen, picture } from "./support/canvas";
import { chooseMenu, openEditor, test, treeRow } from "./support/editor";

/** How light the road layer is at a place, from 0 to 255. */
async function lightnessAt(page: Page, place: { x: number; y: number }) {
  await bringIntoView(page, place);
  return page
    .locator("#road-view canvas")
    .first()
    .evaluate(
      (canvas: HTMLCanvasElement, { x, y }) => {
        const { left, top } = canvas.getBoundingClientRect();
        return canvas.getContext("2d")!.getImageData(x - left, y - top, 1, 1).data[1]!;
      },
      await onScreen(page, place),
    );
}

async function chooseOwnMap(page: Page, text: string) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Use your own OpenDRIVE map" }).click();
  await (await chooser).setFiles({ name: "Mine.xodr", mimeType: "text/xml", buffer: Buffer.from(text) });
}

test("a new scenario gets the built-in road with the chosen settings", async ({ page }) => {
  await openEditor(page);
  await chooseMenu(page, "File", "New scenario…");
  await page.getByRole("radio", { name: "Country road" }).check();
  await page.getByLabel("Lanes each way").fill("9");
  await expect(page.getByText("Lanes each way must be a whole number from 1 to 3.")).toBeVisible();
  await expect(page.getByRole("button", { name: "Create" })).toBeDisabled();
  await page.getByLabel("Lanes each way").fill("2");
  await page.getByLabel("Lane width").fill("4");
  await page.keyboard.press("Enter");

  await expect(treeRow(page, "Country-road.xodr")).toBeVisible();
  expect(await lightnessAt(page, { x: 31, y: 7 })).toBeLessThan(110);
  expect(await lightnessAt(page, { x: 31, y: 11 })).toBeGreaterThan(200);
  const { pose } = await drawnEntity(page, await dragFromPalette(page, "car", { x: 60, y: 5 }));
  expect([pose.y, Math.cos(pose.heading)]).toEqual([expect.closeTo(6), expect.closeTo(-1)]);
});

test("swapping the road lists what no longer fits, and can be undone", async ({ page }) => {
  await openEditor(page);
  await chooseMenu(page, "File", "Swap road…");
  await expect(page.getByText("Every position in the scenario fits")).toBeVisible();
  await page.getByLabel("Lanes", { exact: true }).fill("2");
  await expect(page.getByRole("list", { name: "Positions that no longer fit" })).toHaveText(
    "Lorry: lane -3 of road 1 would no longer be a driving lane",
  );
  await page.getByRole("button", { name: "Swap anyway" }).click();
  await expect(treeRow(page, "Motorway.xodr")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+z");
  await expect(treeRow(page, "Motorway.xodr")).toBeHidden();
});

test("a large map with a broken road opens, and is painted to the edge of the view", async ({ page }) => {
  const streets = Array.from({ length: 400 }, (_, id) =>
    road(String(id), { geometry: geometry("<line/>", { x: 100 * (id % 20), y: 20 * Math.floor(id / 20) }) }),
  );
  await openEditor(page);
  await chooseMenu(page, "File", "New scenario…");
  await chooseOwnMap(page, "<OpenSCENARIO/>");
  await expect(page.getByText("this is an OpenSCENARIO file, not an OpenDRIVE road")).toBeVisible();
  await chooseOwnMap(page, mapText(...streets, road("Bad", { lanes: "" })));
  await expect(page.getByText("Road Bad: it has no <laneSection>")).toBeVisible();
  await page.getByRole("button", { name: "Create" }).click();

  await expect(page.getByRole("button", { name: "1 problem in the map" })).toBeVisible();
  await picture(page);
  await page.getByRole("application", { name: "Road view" }).press("Shift+F");
  for (const corner of [
    { x: 130, y: 0 },
    { x: 1870, y: 380 },
  ]) {
    await expect.poll(() => lightnessAt(page, corner)).toBeLessThan(150);
  }
});
