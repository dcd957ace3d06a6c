import { expect } from "@playwright/test";
import { drawnEntity } from "./support/canvas";
import { openEditor, renameInTree, test, treeRow } from "./support/editor";

const events = (page) => page.locator("[role=treeitem][data-kind=event]");

test.beforeEach(({ page }) => openEditor(page));

test("a rename reaches every reference, and a taken name is refused", async ({ page }) => {
  await renameInTree(page, "Ego", "Hero");
  await expect(treeRow(page, "Cut in")).toContainText(/2\.4 s.*Hero's lane/);

  await treeRow(page, "Lorry").dblclick();
  await page.getByRole("textbox", { name: "New name" }).fill("Hero");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("already in use");
  await page.keyboard.press("Escape");
  await expect(treeRow(page, "Lorry")).toBeVisible();
});

test("a delete says what depends on the thing, and undoes as one step", async ({ page }) => {
  await treeRow(page, "Ego").click();
  await page.keyboard.press("Delete");
  await expect(page.getByRole("dialog", { name: "Delete Ego?" })).toContainText("event “Cut in”");
  await page.getByRole("button", { name: "Delete all" }).click();
  await expect(events(page)).toHaveCount(0);

  await page.keyboard.press("ControlOrMeta+z");
  await expect(treeRow(page, "Cut in")).toContainText("2.4 s");
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await expect(treeRow(page, "Ego")).toHaveCount(0);
});

test("events are copied, pasted and reordered, by keyboard and by drag", async ({ page }) => {
  await treeRow(page, "Lorry").click();
  for (let row = 0; row < 5; row++) await page.keyboard.press("ArrowDown");
  await expect(treeRow(page, "Cut in")).toHaveAttribute("aria-selected", "true");

  await page.keyboard.press("ControlOrMeta+c");
  await page.keyboard.press("ControlOrMeta+v");
  await page.keyboard.press("Alt+ArrowUp");
  await expect(events(page)).toHaveText([/^Cut in 2.*2\.4 s/, /^Cut in/]);

  await treeRow(page, "Cut in").dragTo(treeRow(page, "Cut in 2"), { targetPosition: { x: 80, y: 6 } });
  await expect(events(page).last()).toContainText("Cut in 2");
});

test("a duplicate of an entity starts clear of its original", async ({ page }) => {
  await treeRow(page, "Lorry").click();
  await page.keyboard.press("ControlOrMeta+d");
  const [original, copy] = [await drawnEntity(page, "Lorry"), await drawnEntity(page, "Lorry2")];
  expect(copy.pose.x - original.pose.x).toBeGreaterThan(12);
  await expect(treeRow(page, "Lorry2")).toContainText("lane −3 · 80 km/h");
});

test("the palette runs commands and finds parts", async ({ page }) => {
  for (const typed of ["in mph", "lorry"]) {
    await page.keyboard.press("ControlOrMeta+k");
    await page.getByRole("dialog").getByRole("combobox").fill(typed);
    await page.keyboard.press("Enter");
    await expect(page.getByRole("dialog")).toHaveCount(0);
  }
  await expect(treeRow(page, "Lorry")).toHaveAttribute("aria-selected", "true");
  await expect(treeRow(page, "Lorry")).toContainText("49.7 mph");
});

test("the first steps lead to a maneuver that plays", async ({ page }) => {
  const hints = page.getByRole("region", { name: "First steps" });
  await page.getByRole("button", { name: "Add car", exact: true }).click();
  await hints.getByRole("button", { name: "Give it an event" }).click();
  await expect(treeRow(page, "Event 1")).toContainText("2.1 s");
  await hints.getByRole("button", { name: "Watch it" }).click();
  await expect(page.getByRole("button", { name: "Pause", exact: true })).toBeVisible();
  await hints.getByRole("button", { name: "Done" }).click();
  await expect(hints).toHaveCount(0);
});
