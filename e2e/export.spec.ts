import { expect, type Page } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { chooseMenu, downloaded, inspector, openEditor, openFiles, test, treeRow } from "./support/editor";

const dialogOf = (page: Page) => page.getByRole("dialog", { name: "Export" });

async function downloadZip(page: Page) {
  const { name, buffer } = await downloaded(page, () =>
    dialogOf(page)
      .getByRole("button", { name: /^Download/ })
      .click(),
  );
  const texts = Object.fromEntries(
    Object.entries(unzipSync(buffer)).map(([path, bytes]) => [path, strFromU8(bytes)]),
  );
  return { name, buffer, texts };
}

test("a profile edited in the inspector is in the exported folder, which opens again", async ({ page }) => {
  await openEditor(page);
  await treeRow(page, "Lorry").click();
  await inspector(page).getByLabel("Model", { exact: true }).selectOption("bus");
  await inspector(page).getByLabel("Trajectory follower").selectOption("Follow, then halt");
  await inspector(page).getByLabel("Cruises at").fill("70");
  await page.keyboard.press("Enter");

  await page.keyboard.press("ControlOrMeta+E");
  await expect(dialogOf(page)).toContainText("No errors were found");
  const { name, buffer, texts } = await downloadZip(page);
  expect(Object.keys(texts)).toEqual(
    expect.arrayContaining(["Cut-in.xosc", "Bend.xodr", "simulationConfig.xml"]),
  );
  expect(texts["ProfilesCatalog.xml"]).toMatch(/"Lorry">\s*<Model Name="bus"\/>[^]*?FollowThenHalt/);

  await chooseMenu(page, "Examples", "Overtaking");
  await expect(treeRow(page, "Oncoming")).toBeVisible();
  await openFiles(page, { name, buffer });
  await expect(treeRow(page, "Cutter")).toBeVisible();
  await treeRow(page, "Lorry").click();
  await expect(inspector(page).getByLabel("Cruises at")).toHaveValue("70");
});

test("a standard scenario is baked for openPASS, and the result opens", async ({ page }) => {
  await openEditor(page);
  await chooseMenu(page, "Examples", "Pass and return");
  await page.getByRole("button", { name: "Target: OpenSCENARIO 1.1" }).click();
  await page.getByRole("menuitem", { name: "openPASS 0.8…" }).click();
  await expect(dialogOf(page)).toContainText(/will not run this|could not be carried over/);

  await dialogOf(page).getByLabel("Make openPASS drive exactly this").check();
  await dialogOf(page).getByLabel("Lorry").uncheck();
  await expect(dialogOf(page)).toContainText("No errors were found");
  await dialogOf(page).getByRole("button", { name: "Open the result" }).click();
  await expect(page.getByRole("button", { name: "Target: openPASS 0.8" })).toBeVisible();

  await page.getByRole("button", { name: "Export", exact: true }).click();
  await dialogOf(page).getByLabel("The scenario only").check();
  const { name, buffer } = await downloaded(page, () =>
    dialogOf(page)
      .getByRole("button", { name: /^Download/ })
      .click(),
  );
  expect(name).toBe("Pass and return-baked.xosc");
  expect(buffer.toString().match(/<FollowTrajectoryAction/g)).toHaveLength(1);
});
