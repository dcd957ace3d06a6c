import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { readFile } from "node:fs/promises";

export interface NamedFile {
  readonly name: string;
  readonly buffer: Buffer;
}

/** Playwright's `test`, which here also fails on any uncaught error in the page. */
export const test = base.extend<{ allowsErrors: boolean }>({
  allowsErrors: [false, { option: true }],
  page: async ({ page, allowsErrors }, use) => {
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    await use(page);
    if (!allowsErrors) expect(errors).toEqual([]);
  },
});

/** Opens the editor, and rests at time 0 with the first run on screen. */
export async function openEditor(page: Page): Promise<void> {
  await page.goto("./");
  await expect(page.getByRole("slider", { name: "Playhead" })).toBeVisible();
  await page.getByRole("button", { name: "Go to the start" }).click();
}

export async function chooseMenu(page: Page, menu: string, item: string | RegExp): Promise<void> {
  await page.getByRole("menuitem", { name: menu, exact: true }).click();
  await page.getByRole("menu").getByText(item, { exact: true }).click();
}

/** The line of the scenario tree with just this label. */
export function treeRow(page: Page, label: string): Locator {
  return page.getByRole("treeitem").filter({ has: page.getByText(label, { exact: true }) });
}

export function inspector(page: Page): Locator {
  return page.getByRole("complementary", { name: "Inspector" });
}

export async function renameInTree(page: Page, from: string, to: string): Promise<void> {
  await treeRow(page, from).click();
  await page.keyboard.press("F2");
  await page.getByRole("textbox", { name: "New name" }).fill(to);
  await page.keyboard.press("Enter");
  await expect(treeRow(page, to)).toBeVisible();
}

export async function openFiles(page: Page, ...files: readonly NamedFile[]): Promise<void> {
  const chooser = page.waitForEvent("filechooser");
  await chooseMenu(page, "File", "Open files or a zip…");
  await (await chooser).setFiles(files.map((file) => ({ ...file, mimeType: "application/octet-stream" })));
}

/** The file that `action` makes the browser download. */
export async function downloaded(page: Page, action: () => Promise<unknown>): Promise<NamedFile> {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return { name: download.suggestedFilename(), buffer: await readFile(await download.path()) };
}
