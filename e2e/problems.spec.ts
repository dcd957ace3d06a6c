import { expect, type Page } from "@playwright/test";
import { type Change, changed, faultless } from "../src/checks/testing";
import { bytesOf } from "../src/project/project";
import {
  chooseMenu,
  downloaded,
  inspector,
  openEditor,
  openFiles,
  renameInTree,
  test,
  treeRow,
} from "./support/editor";

const BASE = faultless({ target: "openpass", version: "1.0" });
const NO_FOLLOWER: Change = [/<Component [^]*?<\/Component>/, "", "ProfilesCatalog.xml"];
const GUIDE_RATES: Change = [/(<SpeedActionDynamics[^>]*)value=/g, "$1rate="];

async function openWith(page: Page, ...changes: Change[]) {
  const { files } = changed(BASE, ...changes);
  await openEditor(page);
  await openFiles(page, ...[...files].map(([name, file]) => ({ name, buffer: Buffer.from(bytesOf(file)) })));
  await expect(treeRow(page, "Go")).toBeVisible();
  return Buffer.from(bytesOf(files.get("Scenario.xosc")!)).toString();
}

const count = (page: Page) => page.getByRole("button", { name: /^Problems:/ });
const xml = (page: Page) => page.getByRole("textbox", { name: /^XML of/ });
const showTab = (page: Page, name: string) => page.getByRole("tab", { name }).click();

async function savedText(page: Page) {
  // Without a file picker, saving downloads.
  await page.evaluate(() => Object.assign(window, { showSaveFilePicker: undefined }));
  return (await downloaded(page, () => page.keyboard.press("ControlOrMeta+s"))).buffer.toString();
}

/** Finds text in the XML as a user would, which leaves it selected. */
async function find(page: Page, text: string) {
  await xml(page).press("ControlOrMeta+f");
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
}

test("problems are listed, lead to their place, and are fixed by click and by key", async ({ page }) => {
  await openWith(page, NO_FOLLOWER, GUIDE_RATES);
  await expect(count(page)).toHaveText("2 errors, 1 warning");
  await count(page).click();
  const panel = page.getByRole("tabpanel");

  await panel.getByRole("button", { name: "Fix all 2 of this kind" }).click();
  await expect(count(page)).toHaveText("1 warning");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(count(page)).toHaveText("2 errors, 1 warning");

  await panel
    .getByRole("button", { name: /not "rate"/ })
    .first()
    .click();
  await page.keyboard.press("End");
  await expect(treeRow(page, "Go")).toHaveAttribute("aria-selected", "true");
  await expect(inspector(page).getByText("has no trajectory follower")).toBeVisible();

  for (const left of ["2 errors", "1 error", "No problems"]) {
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect(count(page)).toHaveText(left);
  }
  await expect(panel.getByText("openPASS 0.8 will accept this scenario")).toBeVisible();
});

test("what only a run as openPASS drives reveals is listed too", async ({ page }) => {
  await openWith(page, ['s="20"', 's="430"']);
  await count(page).click();
  await expect(page.getByRole("tabpanel").getByText("past the end of road 1")).toBeVisible();
});

test("a speed change, which openPASS ignores, leads to a baked export", async ({ page }) => {
  const speedChange = /<LongitudinalAction>[^]*?<\/LongitudinalAction>/.exec(BASE["Scenario.xosc"])![0];
  await openWith(page, [/<LateralAction>[^]*<\/LateralAction>/, speedChange]);
  await count(page).click();
  await page.getByRole("button", { name: "Make openPASS drive exactly this" }).click();
  await expect(page.getByRole("dialog").getByRole("checkbox", { name: "Ego" })).toBeChecked();
  await expect(page.getByRole("dialog").getByRole("checkbox", { name: "Lead" })).not.toBeChecked();
});

test("the XML tab follows the selection both ways, and typing is an undoable edit", async ({ page }) => {
  const original = await openWith(page, [/\n(?=\s*<(Event|Private) )/g, "\r\n"]);
  await showTab(page, "XML");
  await treeRow(page, "Go").click();
  await expect(page.locator(".cm-selectedElement").first()).toContainText('<Event name="Go"');

  await find(page, 'name="Lead"');
  await expect(treeRow(page, "Lead")).toHaveAttribute("aria-selected", "true");

  await find(page, "sinusoidal");
  await page.keyboard.type("cubic");
  await expect(page.locator(".cm-lintRange-error").first()).toBeVisible();
  await expect(count(page)).toHaveText("1 error");

  await page.getByRole("button", { name: "Show changes" }).click();
  await expect(page.locator(".cm-deletedChunk")).toContainText("sinusoidal");
  await xml(page).focus();
  expect(await savedText(page)).toBe(original.replace("sinusoidal", "cubic"));

  await xml(page).press("ControlOrMeta+z");
  await expect(page.getByText("No changes since the file was opened.")).toBeVisible();
});

test("broken XML stays in its tab and harms nothing", async ({ page }) => {
  await openWith(page, GUIDE_RATES);
  await showTab(page, "XML");
  await find(page, 'Event name="Go"');
  await page.keyboard.type('Event name="Swerve');
  await expect(page.getByRole("alert").filter({ hasText: "Not applied yet" })).toBeVisible();
  await expect(treeRow(page, "Go")).toBeVisible();

  await showTab(page, "Problems");
  await page.getByRole("button", { name: "Fix all 2 of this kind" }).click();
  await showTab(page, "XML");
  await expect(page.getByRole("alert").filter({ hasText: "Not applied yet" })).toBeVisible();

  await xml(page).focus();
  await page.keyboard.type('"');
  await expect(treeRow(page, "Swerve")).toBeVisible();
  await expect(count(page)).toHaveText("No problems");
});

test("typing that is not well-formed yet is kept through a reload and among the recent scenarios", async ({
  page,
}) => {
  await openEditor(page);
  await showTab(page, "XML");
  await find(page, "<Entities>");
  await page.keyboard.type("<Unfinished ");
  await expect(page.getByText("Not applied yet.")).toBeVisible();

  await savedText(page);
  await expect(page.getByText(/is left out until it is well-formed/).first()).toBeVisible();

  await showTab(page, "Timeline");
  await renameInTree(page, "Lorry", "Wagon");
  await chooseMenu(page, "Examples", "Cut-out");
  await expect(page).toHaveTitle(/Cut-out/);
  await page.reload();
  await chooseMenu(page, "File", "Open recent…");
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^Cut-in/ })
    .click();
  await expect(page.getByText("Not applied yet.")).toBeVisible();

  await find(page, "<Unfinished ");
  await page.keyboard.type("<Entities>");
  await expect(page.getByText("Not applied yet.")).toBeHidden();
  await expect(treeRow(page, "Wagon")).toBeVisible();
  expect(await savedText(page)).not.toMatch(/Unfinished|ScenarioObject name="Lorry"/);
});
