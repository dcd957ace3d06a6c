import { expect } from "@playwright/test";
import { unzipSync } from "fflate";
import { mkdir, writeFile } from "node:fs/promises";
import { chooseMenu, downloaded, openEditor, openFiles, renameInTree, test, treeRow } from "./support/editor";

const save = (page) => downloaded(page, () => page.keyboard.press("ControlOrMeta+s"));

/** The first example's files, as a user gets them from Save. */
async function exampleFiles(page) {
  await openEditor(page);
  const entries = Object.entries(unzipSync((await save(page)).buffer));
  const files = entries.map(([name, bytes]) => ({ name, buffer: Buffer.from(bytes) }));
  const called = (ending) => files.find(({ name }) => name.endsWith(ending));
  return { files, scenario: called("Cut-in.xosc"), road: called(".xodr") };
}

const retyped = (file, name, change) => ({ name, buffer: Buffer.from(change(file.buffer.toString())) });

test("a file is saved in the form in which it came, with only the edit in it", async ({ page }) => {
  const { files, scenario } = await exampleFiles(page);
  const windows = retyped(
    scenario,
    "Mine.XOSC",
    (text) => `\uFEFF${text.replace("<Entities>", "<Entities><!-- ü -->").replaceAll("\n", "\r\n")}`,
  );
  await openFiles(page, windows, ...files.filter((file) => file !== scenario));
  await expect(page).toHaveTitle(/Mine.XOSC/);

  await renameInTree(page, "Cut-in", "Tale");
  expect(await save(page)).toEqual(
    retyped(windows, "Mine.XOSC", (text) => text.replace('<Story name="Cut-in"', '<Story name="Tale"')),
  );
  await page.keyboard.press("ControlOrMeta+z");
  expect(await save(page)).toEqual(windows);
});

test("a cut-off file gets a message with its place, and the open scenario stays", async ({ page }) => {
  await openEditor(page);
  await openFiles(page, { name: "Half.xosc", buffer: Buffer.from("<OpenSCENARIO>\n  <Entities>\n") });
  await expect(page.getByRole("alert")).toContainText(
    /Half\.xosc:2:\d+: the file ends before <Entities> is closed/,
  );
  await expect(treeRow(page, "Cut in")).toContainText("2.4 s");
});

test("a missing road is asked for, and editing goes on without it", async ({ page }) => {
  const { files, road } = await exampleFiles(page);
  await openFiles(page, ...files.filter((file) => file !== road));
  await expect(page.getByRole("dialog")).toContainText(road.name);
  await page.getByRole("button", { name: "Go on without" }).click();
  await renameInTree(page, "Lorry", "Truck");

  await openFiles(page, road);
  await expect(treeRow(page, road.name)).toContainText("1.1 km");
  await expect(treeRow(page, "Cut in")).toContainText("2.4 s");
  await expect(treeRow(page, "Truck")).toBeVisible();
});

test("a dropped folder with two scenarios asks which to open", async ({ page }, testInfo) => {
  const { files, scenario } = await exampleFiles(page);
  const folder = testInfo.outputPath("work");
  await mkdir(folder);
  const other = retyped(scenario, "Other.xosc", (text) => text.replaceAll('"Cut in"', '"Swerve"'));
  for (const { name, buffer } of [...files, other]) await writeFile(`${folder}/${name}`, buffer);

  const devtools = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await devtools.send("Input.dispatchDragEvent", { type, x: 600, y: 300, data });
  await page.getByRole("option", { name: "Other.xosc" }).click();
  await expect(treeRow(page, "Swerve")).toContainText("2.4 s");
});

test("Save writes back to the folder, and notices a change made there", async ({ page }) => {
  // The browser's private file system stands in for a folder that the user picks.
  await page.addInitScript(() => (window.showDirectoryPicker = () => navigator.storage.getDirectory()));
  const onDisk = (change?: [string, string]) =>
    page.evaluate(async (replacement) => {
      const handle = await (await navigator.storage.getDirectory()).getFileHandle("Cut-in.xosc");
      const text = await (await handle.getFile()).text();
      if (!replacement) return text;
      const stream = await handle.createWritable();
      await stream.write(text.replaceAll(...replacement));
      await stream.close();
    }, change);
  await openEditor(page);
  await chooseMenu(page, "File", "Save to a folder…");
  await expect(page.getByTestId("save-status")).toHaveText("saved");

  await renameInTree(page, "Cut in", "Mine");
  await page.keyboard.press("ControlOrMeta+s");
  await expect(page.getByTestId("save-status")).toHaveText("saved");
  expect(await onDisk()).toContain('<Event name="Mine"');

  await onDisk(['"Mine"', '"Theirs"']);
  await renameInTree(page, "Mine", "Mine again");
  await page.keyboard.press("ControlOrMeta+s");
  await page
    .getByRole("dialog", { name: "Changed on disk" })
    .getByRole("button", { name: "Load from disk" })
    .click();
  await expect(treeRow(page, "Theirs")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+z");
  await expect(treeRow(page, "Mine again")).toBeVisible();
  expect(await onDisk()).toContain('<Event name="Theirs"');
});
