import { expect, type Locator, type Page } from "@playwright/test";
import { drawnEntity } from "./support/canvas";
import { downloaded, inspector, test, treeRow } from "./support/editor";
import { field, textsIn } from "./support/inspector";

const MOST_TAB_STOPS = 40;

async function tabTo(page: Page, control: Locator): Promise<void> {
  for (let stops = 0; stops < MOST_TAB_STOPS; stops++) {
    if (await control.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press("Tab");
  }
  await expect(control).toBeFocused();
}

async function runByName(page: Page, command: string): Promise<void> {
  await page.keyboard.press("ControlOrMeta+K");
  await expect(page.getByRole("dialog").locator("input")).toBeFocused();
  await page.keyboard.type(command);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toBeHidden();
}

test("a scenario is made, played and exported with keys alone", async ({ page }) => {
  const { keyboard } = page;
  const view = page.getByRole("application", { name: "Road view" });
  await page.goto("./");
  await expect(page.getByRole("slider", { name: "Playhead" })).toBeVisible();

  await keyboard.press("Alt+N");
  await expect(page.getByRole("dialog").getByRole("textbox", { name: "Name" })).toBeFocused();
  await keyboard.type("By keys");
  await expect(page.getByRole("button", { name: "Create" })).toBeEnabled();
  await keyboard.press("Enter");
  await expect(page).toHaveTitle(/By.keys/);

  for (const name of ["Ego", "Car"]) {
    await runByName(page, "Add car");
    await expect(treeRow(page, name)).toBeVisible();
  }
  await expect(view).toBeFocused();
  const { pose } = await drawnEntity(page, "Car");
  await keyboard.press("Shift+ArrowRight");
  await expect.poll(async () => (await drawnEntity(page, "Car")).pose.x).toBeCloseTo(pose.x + 10, 1);

  await keyboard.press("I");
  await tabTo(page, inspector(page).getByRole("button", { name: "Add event" }));
  await keyboard.press("Enter");
  // The button has gone with its page, and the focus must not go with it.
  await expect(treeRow(page, "Event 1")).toBeVisible();
  await expect(inspector(page).locator(":focus")).toHaveCount(1);

  await tabTo(page, field(page, "Condition"));
  await keyboard.type("Time h");
  await tabTo(page, field(page, "Headway"));
  await keyboard.type("1.7\n");
  await expect(treeRow(page, "Event 1")).toContainText("headway < 1.7 s");

  await runByName(page, "Play or pause");
  await expect(page.getByRole("timer", { name: "Time" })).not.toHaveText("0.0 s");
  await expect(field(page, "Headway")).toBeFocused();

  await keyboard.press("ControlOrMeta+E");
  const download = page.getByRole("button", { name: /^Download/ });
  await expect(download).toBeEnabled();
  await tabTo(page, download);
  const zip = await downloaded(page, () => keyboard.press("Enter"));
  expect(Object.values(textsIn(zip)).join()).toMatch(/<TimeHeadwayCondition entityRef="\w+" value="1\.7"/);
});
