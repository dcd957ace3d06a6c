import { expect } from "@playwright/test";
import { downloaded, chooseMenu, inspector, openEditor, test, treeRow } from "./support/editor";

const clock = (page) => page.getByRole("timer", { name: "Time" });

async function dragBySeconds(page, handle, seconds) {
  const ruler = page.getByRole("slider", { name: "Playhead" });
  const [zero, two] = [
    await ruler.getByText("0 s").boundingBox(),
    await ruler.getByText("2", { exact: true }).boundingBox(),
  ];
  const { x, y, width, height } = await handle.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + (seconds * (two.x - zero.x)) / 2, y + height / 2, { steps: 4 });
  await page.mouse.up();
}

test("the first visit plays by itself", async ({ page }) => {
  await page.goto("./");
  await expect(clock(page)).toHaveText(/^[1-9]/);
});

test.describe(() => {
  test.beforeEach(({ page }) => openEditor(page));

  test("the keyboard steps and jumps to the next event", async ({ page }) => {
    await page.keyboard.press("]");
    await expect(clock(page)).toHaveText("2.4 s");
    await page.keyboard.press(".");
    await expect(clock(page)).toHaveText("2.5 s");
    await page.getByRole("slider", { name: "Playhead" }).press("End");
    await expect(clock(page)).toHaveText("12.0 s");
  });

  test("a trigger's time, a duration and the end are dragged, each as one undo step", async ({ page }) => {
    await treeRow(page, "Lorry").click();
    await page.keyboard.press("e");
    const bar = page.getByRole("button", { name: /^Event 1: / });
    await dragBySeconds(page, bar, 3);
    await dragBySeconds(page, bar.getByTestId("bar-end"), 1.5);
    await dragBySeconds(page, page.getByRole("button", { name: "End", exact: true }), -2);
    await expect(treeRow(page, "Event 1")).toContainText("time > 5 s → lane −2 in 4.5 s");
    await expect(treeRow(page, "Stop")).toContainText("time > 10 s");

    for (let step = 0; step < 3; step++) await page.keyboard.press("ControlOrMeta+z");
    await expect(treeRow(page, "Event 1")).toContainText("time > 2 s → lane −2 in 3 s");
  });

  test("an event that never fires says why, and its suggestion makes it fire", async ({ page }) => {
    await treeRow(page, "Ego").click();
    await inspector(page).getByLabel("Speed", { exact: true }).fill("80");
    await page.keyboard.press("Enter");
    await page.getByRole("button", { name: /^Cut in never fired/ }).click();

    const why = page.getByRole("group", { name: "Why" });
    await expect(why.getByRole("img", { name: "headway to Cutter over time" })).toBeVisible();
    await why.getByRole("button").first().click();
    await expect(why).toContainText("Fired at");
    await expect(treeRow(page, "$CutInGap")).not.toContainText("1.2");
  });

  test("the two motions are compared, and the result is plotted and saved", async ({ page }) => {
    await page.getByRole("radio", { name: "As openPASS drives" }).check();
    await page.getByRole("button", { name: "Show the other motion as ghosts" }).click();
    await expect(page.getByText(/The two motions part at \d/)).toBeVisible();

    await page.getByRole("tab", { name: "Plots" }).click();
    await expect(page.getByRole("figure")).toHaveCount(6);
    await expect(page.getByRole("group", { name: "Summary" })).toContainText(/Minimum gap \d/);
    const { buffer } = await downloaded(page, () => chooseMenu(page, "Play", "Save the trace as CSV"));
    expect(buffer.toString().trim().split("\n")).toHaveLength(1 + 3 * 121);
  });
});
