import { expect } from "@playwright/test";
import { dragFromPalette, drawnEntity } from "./support/canvas";
import { chooseMenu, downloaded, inspector, openEditor, openFiles, test, treeRow } from "./support/editor";
import { fillIn, textsIn } from "./support/inspector";

const LANE_WIDTH = 3.5;
const laneCentre = (lane) => (lane + 0.5) * LANE_WIDTH;

async function trace(page) {
  await drawnEntity(page, "Car");
  return (await downloaded(page, () => chooseMenu(page, "Play", "Save the trace as CSV"))).buffer.toString();
}

test("drag two cars onto a road, give one a maneuver, watch it, export it and open that again", async ({
  page,
}) => {
  await openEditor(page);
  await chooseMenu(page, "File", /^New scenario/);
  await page.getByRole("radio", { name: "Motorway", exact: true }).check();
  await page.getByLabel("Lane width").fill(String(LANE_WIDTH));
  await page.getByRole("button", { name: "Create" }).click();
  await expect(page.getByText("Nobody is on the road yet")).toBeVisible();

  // Both are dropped off centre, and snap to their lanes.
  expect(await dragFromPalette(page, "car", { x: 40, y: laneCentre(-2) + 0.6 })).toBe("Ego");
  expect(await dragFromPalette(page, "car", { x: 90, y: laneCentre(-1) - 0.6 })).toBe("Car");
  await expect(treeRow(page, "Ego")).toContainText("lane −2 · 100 km/h");
  expect((await drawnEntity(page, "Car")).pose.y).toBeCloseTo(laneCentre(-1), 2);
  await fillIn(page, { Speed: "82" });

  await inspector(page).getByRole("button", { name: "Add event" }).click();
  await inspector(page).getByRole("combobox", { name: "Condition" }).selectOption("Time headway");
  await fillIn(page, { Headway: "1.4" });
  await treeRow(page, "Stop").click();
  await fillIn(page, { "End time": "6" });
  // A gap of 45.8 m closes at 5 m/s to the 38.9 m that Ego covers in 1.4 s.
  await expect(treeRow(page, "Event 1")).toContainText(/1\.[3-5] s.*headway < 1\.4 s → lane −2 in 3 s/);
  await expect(page.getByRole("button", { name: "No problems" })).toBeVisible();

  await page.getByRole("button", { name: "Play", exact: true }).click();
  await expect(page.getByRole("timer", { name: "Time" })).toHaveText("6.0 s", { timeout: 60_000 });
  expect((await drawnEntity(page, "Car")).pose.y).toBeCloseTo(laneCentre(-2), 2);
  const original = await trace(page);

  await page.getByRole("button", { name: "Export", exact: true }).click();
  const exported = await downloaded(page, () => page.getByRole("button", { name: /^Download/ }).click());
  expect(Object.values(textsIn(exported)).join()).toMatch(
    /<AbsoluteTargetLane value="-2"[^]*<TimeHeadwayCondition entityRef="Car" value="1\.4"/,
  );

  await page.keyboard.press("Escape");
  await chooseMenu(page, "Examples", "Cut-out");
  await expect(page).toHaveTitle(/Cut-out/);
  await openFiles(page, exported);
  await expect(treeRow(page, "Event 1")).toBeVisible();
  expect(await trace(page)).toBe(original);
});
