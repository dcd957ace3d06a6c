import { expect } from "@playwright/test";
import axe from "axe-core";
import { chooseMenu, openEditor, test, treeRow } from "./support/editor";

async function expectNoSeriousViolation(page, where) {
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect
    .soft(
      serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`)),
      where,
    )
    .toEqual([]);
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no serious violation in the ${colorScheme} theme, at 1280×720`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.addInitScript(axe.source);
    await openEditor(page);

    for (const [row, tab, content] of [
      ["Ego", "Timeline", page.getByRole("slider", { name: "Playhead" })],
      ["Cut in", "Plots", page.getByRole("figure").first()],
      ["$CutInGap", "Variations", page.getByRole("tabpanel").getByRole("button").first()],
      ["Stop", "XML", page.locator(".cm-line").first()],
      ["Cutter", "Problems", page.getByRole("tabpanel").getByText(/\w/).first()],
    ]) {
      await treeRow(page, row).click();
      await page.getByRole("tab", { name: tab }).click();
      await expect(content).toBeVisible();
      await expectNoSeriousViolation(page, `${row} and ${tab}`);
    }
    for (const [menu, item] of [
      ["File", /^New scenario/],
      ["File", "Export or convert…"],
      ["File", "Open recent…"],
      ["Help", "Find a command…"],
      ["Help", "Keyboard shortcuts"],
    ]) {
      await chooseMenu(page, menu, item);
      await expect(page.getByRole("dialog")).toBeVisible();
      await expectNoSeriousViolation(page, String(item));
      await page.keyboard.press("Escape");
    }
  });
}
