import { expect, type Page } from "@playwright/test";
import { downloaded, openEditor, openFiles, renameInTree, test } from "./support/editor";
import { exported } from "./support/inspector";

async function openVariations(page: Page) {
  await openEditor(page);
  await page.getByRole("tab", { name: "Variations" }).click();
  return {
    form: page.getByRole("form", { name: "What to vary" }),
    results: page.getByRole("region", { name: "Results" }),
  };
}

test("from a sweep to a replayed and kept run", async ({ page }) => {
  const { form, results } = await openVariations(page);
  await form.getByLabel("How CutInGap varies").selectOption("List");
  await form.getByLabel("values").fill("0.5, 1.2");
  const speed = form.getByRole("group", { name: "CutterSpeed" });
  for (const [field, value] of Object.entries({ from: "21", to: "27", step: "3" }))
    await speed.getByRole("textbox", { name: field }).fill(value);
  await form.getByRole("button", { name: "Run 6 variations" }).click();
  await expect(results.getByRole("group", { name: "Collisions" })).toContainText("4 of 6");

  await results.getByRole("radio", { name: "Heat map" }).check();
  await results.getByRole("button", { name: "CutInGap 1.2, CutterSpeed 21: collision" }).click();
  await expect(page.getByText("Showing run 4 (CutInGap 1.2, CutterSpeed 21)")).toBeVisible();
  const kept = await downloaded(page, () => results.getByRole("button", { name: "Keep this one" }).click());
  expect([kept.name, String(kept.buffer)]).toEqual([
    "Cut-in-run-4.xosc",
    expect.stringMatching(/name="CutterSpeed"[^>]*value="21"/),
  ]);

  await results.getByRole("radio", { name: "Table" }).check();
  await results.getByRole("button", { name: "CutterSpeed" }).click({ clickCount: 2 });
  await expect(results.getByRole("row").nth(1)).toContainText("Passes");

  await page.getByRole("tab", { name: "Timeline" }).click();
  await expect(page.getByRole("button", { name: /Ego and Cutter|Cutter and Ego/ }).first()).toBeVisible();
  await renameInTree(page, "Lorry", "Truck");
  await page.getByRole("tab", { name: "Variations" }).click();
  await expect(results.getByRole("status")).toContainText("Stale");
});

test("finding the edge", async ({ page }) => {
  const { form, results } = await openVariations(page);
  await form.getByRole("button", { name: /^Run/ }).press("Enter");
  await expect(results.getByRole("group", { name: "Collisions" })).toContainText("of 195");
  await expect(form.getByRole("button", { name: /^Run/ })).toBeFocused();

  await results.getByRole("radio", { name: "Edge" }).check();
  await expect(results.getByLabel("Parameter to search")).toHaveValue("CutterSpeed");
  await results.getByRole("textbox", { name: "from" }).fill("20");
  await results.getByRole("button", { name: "Find" }).click();
  await expect(results.getByText(/“collision” begins at CutterSpeed ≤ 24\.\d+/)).toBeVisible();
});

test("a long sweep can be cancelled, and a setup goes out and back as a distribution file", async ({
  page,
}) => {
  const { form, results } = await openVariations(page);
  const menu = async (item: string) => {
    await form.getByRole("button", { name: "Open and export variations" }).click();
    await page.getByRole("menuitem", { name: item }).click();
  };
  const start = form.getByRole("button", { name: /^Run/ });
  const original = await start.innerText();
  const file = await downloaded(page, () => menu("Export as a distribution file"));

  await form.getByLabel("Random runs").fill("1000000");
  await expect(form.getByRole("alert")).toContainText(/That is [\d,]+,000,000 runs/);
  await form.getByLabel("Random runs").fill("1000");
  await start.click();
  await expect(results.getByRole("group", { name: "Collisions" })).toBeVisible();
  await form.getByRole("button", { name: "Cancel" }).click();
  await expect(results.getByRole("status")).toContainText("Cancelled after");

  await form.getByRole("button", { name: "Stop varying CutInGap" }).click();
  const chooser = page.waitForEvent("filechooser");
  await menu("Open a distribution file…");
  await (await chooser).setFiles({ ...file, mimeType: "application/xml" });
  await expect(start).toHaveText(original);
});

test("a distribution file that is opened with its scenario shows its variations", async ({ page }) => {
  const { form } = await openVariations(page);
  await form.getByRole("button", { name: "Stop varying CutInGap" }).click();
  const runs = await form.getByRole("button", { name: /^Run/ }).innerText();
  await form.getByRole("button", { name: "Open and export variations" }).click();
  const distribution = await downloaded(page, () =>
    page.getByRole("menuitem", { name: "Export as a distribution file" }).click(),
  );
  const files = Object.entries(await exported(page)).map(([name, text]) => ({
    name,
    buffer: Buffer.from(text),
  }));
  await page.getByRole("tab", { name: "Timeline" }).click();

  await openFiles(page, distribution, ...files);
  await page.getByRole("dialog").getByText(distribution.name).click();
  await expect(form.getByRole("button", { name: /^Run/ })).toHaveText(runs);
});
