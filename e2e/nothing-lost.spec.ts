import { expect } from "@playwright/test";
import { chooseMenu, downloaded, openEditor, renameInTree, test, treeRow } from "./support/editor";

async function renameAndKeep(page, from, to) {
  await renameInTree(page, from, to);
  await expect(page.getByTestId("save-status")).toHaveText("kept in this browser");
}

test("work is back after a reload, and after its tab is killed", async ({ page, context }) => {
  await openEditor(page);
  await renameAndKeep(page, "Lorry", "Truck");
  await page.reload();
  await renameAndKeep(page, "Truck", "Wagon");

  await page.close({ runBeforeUnload: false });
  const next = await context.newPage();
  await openEditor(next);
  await expect(treeRow(next, "Wagon")).toBeVisible();
  await expect(treeRow(next, "Cut in")).toContainText("2.4 s");
});

test("two tabs never overwrite each other", async ({ page, context }) => {
  await openEditor(page);
  await renameAndKeep(page, "Lorry", "Shared");
  const second = await context.newPage();
  await openEditor(second);
  await renameAndKeep(second, "Shared", "Second");
  await renameAndKeep(page, "Shared", "First");

  await Promise.all([page.reload(), second.reload()]);
  await expect(treeRow(page, "First")).toBeVisible();
  await expect(treeRow(second, "Second")).toBeVisible();

  await chooseMenu(page, "File", "Open recent…");
  const recent = page.getByRole("dialog").getByRole("listitem");
  await expect(recent).toHaveCount(2);
  await recent
    .filter({ hasNotText: "open now" })
    .getByRole("button", { name: /^Cut-in/ })
    .click();
  await expect(treeRow(page, "Second")).toBeVisible();
});

test("a record of format 1 opens whole", async ({ page }) => {
  await openEditor(page);
  await page.evaluate(async () => {
    const text =
      '<OpenSCENARIO><Entities><ScenarioObject name="Kept"/></Entities><Storyboard/></OpenSCENARIO>';
    const project = { scenarioPath: "old/Old.xosc", files: [["old/Old.xosc", "k"]] };
    const opening = indexedDB.open("lanecraft");
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const store = opening.result.transaction("scenarios", "readwrite").objectStore("scenarios");
    store.put(
      {
        version: 1,
        id: "a",
        revision: 3,
        changedAt: 1,
        edited: false,
        project,
        opened: project,
        saved: project,
      },
      ["record", "a"],
    );
    store.put({ kind: "xml", bytes: new TextEncoder().encode(text), standIn: false }, ["file", "a", "k"]);
    await new Promise((resolve) => (store.transaction.oncomplete = resolve));
  });
  await page.reload();
  await expect(page).toHaveTitle(/Old\.xosc/);
  await expect(treeRow(page, "Kept")).toBeVisible();
});

for (const [fault, method, name, message] of [
  ["full", "IDBObjectStore.put", "QuotaExceededError", "its storage is full"],
  ["blocked", "IDBFactory.open", "SecurityError", "its storage is not available"],
]) {
  test(`${fault} storage gives a warning, and leaving asks first`, async ({ page }) => {
    await page.addInitScript(
      ([[type, member], errorName]) => {
        window[type].prototype[member] = () => {
          throw new DOMException("refused", errorName);
        };
      },
      [method.split("."), name],
    );
    await page.goto("./");
    await expect(treeRow(page, "Cut in")).toContainText("2.4 s");
    await renameInTree(page, "Lorry", "Truck");
    await expect(page.getByTestId("save-status")).toHaveAttribute("title", new RegExp(message));
    await expect(page.getByTestId("save-status")).toContainText("save to a file");

    await chooseMenu(page, "Examples", "Cut-out");
    await page
      .getByRole("dialog", { name: /Discard the changes/ })
      .getByRole("button", { name: "Cancel" })
      .click();
    await expect(treeRow(page, "Truck")).toBeVisible();
  });
}

for (const [death, kill] of [
  ["is killed", () => self.close()],
  ["crashes", () => setTimeout(() => JSON.parse("crash"))],
]) {
  test.describe(() => {
    test.use({ allowsErrors: true });
    test(`a worker that ${death} is replaced`, async ({ page }) => {
      await openEditor(page);
      const [worker] = page.workers();
      await Promise.all([worker.waitForEvent("close"), worker.evaluate(kill).catch(() => undefined)]);
      await treeRow(page, "Cut in").click();
      await page.keyboard.press("ControlOrMeta+d");
      await expect(treeRow(page, "Cut in 2")).toContainText("2.4 s");
    });
  });
}

test.describe(() => {
  test.use({ allowsErrors: true });
  test("a crashed panel leaves Save working", async ({ page }) => {
    await page.route(/\/Plots-.*\.js$/, (route) => route.abort());
    await openEditor(page);
    await page.getByRole("tab", { name: "Plots" }).click();
    await expect(page.getByText("The Plots tab stopped working")).toBeVisible();
    expect((await downloaded(page, () => page.keyboard.press("ControlOrMeta+s"))).name).toBe("Cut-in.zip");
  });
});
