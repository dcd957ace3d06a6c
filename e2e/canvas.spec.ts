import { expect } from "@playwright/test";
import { unzipSync } from "fflate";
import {
  bringIntoView,
  clickEntity,
  clickPlace,
  dragEntity,
  dragFromPalette,
  dragHandle,
  dragPlace,
  drawnEntity,
  handlePlace,
  onScreen,
  picture,
} from "./support/canvas";
import { chooseMenu, downloaded, openEditor, openFiles, test, treeRow } from "./support/editor";

const view = (page) => page.getByRole("application", { name: "Road view" });
const tool = (page, name) => page.getByRole("group", { name: "View tools" }).getByRole("button", { name });
const poseOf = async (page, name) => (await drawnEntity(page, name)).pose;
const near = (x, y) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });

async function openExample(page, name) {
  await openEditor(page);
  await chooseMenu(page, "Examples", name);
  await expect(page).toHaveTitle(new RegExp(name));
  await picture(page);
}

async function goToEnd(page) {
  await picture(page);
  await view(page).press("End");
}

test("the view zooms at the pointer, pans, fits, follows and is saved as a picture", async ({ page }) => {
  await openExample(page, "Cut-out");
  const place = { x: 80, y: -5.6 };
  const before = await picture(page);
  const pointer = await onScreen(page, place);
  await page.mouse.move(pointer.x, pointer.y);
  await expect(
    page.getByText(/^road 1 · lane −2 · s (80\.0|79\.9) m · x (80\.0|79\.9), y −5\.\d$/),
  ).toBeVisible();
  await page.mouse.wheel(0, -200);
  await expect
    .poll(async () => (await picture(page)).camera.scale)
    .toBeGreaterThan(before.camera.scale * 1.5);
  expect(await onScreen(page, place)).toEqual(near(pointer.x, pointer.y));

  await page.mouse.move(pointer.x, pointer.y + 150);
  await page.mouse.down();
  await page.mouse.move(pointer.x + 100, pointer.y + 120, { steps: 3 });
  await page.mouse.up();
  expect(await onScreen(page, place)).toEqual(near(pointer.x + 100, pointer.y - 30));

  await view(page).press("Shift+F");
  await expect.poll(async () => (await picture(page)).camera).toMatchObject({ x: expect.closeTo(500, -1) });
  await clickEntity(page, "Lorry");
  await expect(treeRow(page, "Lorry")).toHaveAttribute("aria-selected", "true");
  await tool(page, "Follow").click();
  await expect(tool(page, "Follow")).toHaveAttribute("aria-pressed", "true");
  await goToEnd(page);
  const { x, y } = await poseOf(page, "Lorry");
  expect(x).toBeGreaterThan(380);
  expect((await picture(page)).camera).toMatchObject(near(x, y));

  const { buffer } = await downloaded(page, () => chooseMenu(page, "View", "Save the view as PNG"));
  expect([buffer.toString("latin1", 1, 4), buffer.readUInt32BE(16)]).toEqual(["PNG", before.camera.width]);
});

test("entities come from the palette, snap to a lane and face with the traffic", async ({ page }) => {
  await openExample(page, "Overtaking");
  const truck = await dragFromPalette(page, "truck", { x: 70, y: 2.6 });
  expect(await drawnEntity(page, truck)).toMatchObject({
    middle: near(70, 1.75),
    pose: { heading: expect.closeTo(Math.PI) },
  });
  const walker = await dragFromPalette(page, "walker", { x: 60, y: -2.9 }, { holding: "Alt" });
  expect((await drawnEntity(page, walker)).middle).toMatchObject(near(60, -2.9));

  await page.getByRole("button", { name: "Add bike" }).press("Enter");
  await expect(treeRow(page, "Cyclist")).toHaveAttribute("aria-selected", "true");
  expect((await picture(page)).labels).toContain("Cyclist · 18 km/h");
});

test("two cars that are added while the code for it still loads get a place each", async ({ page }) => {
  await openExample(page, "Overtaking");
  const before = (await picture(page)).entities.length;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/*.js", (route) => released.then(() => route.continue()));
  await page.getByRole("button", { name: "Add car", exact: true }).dblclick();
  release();

  await expect.poll(async () => (await picture(page)).entities.length).toBe(before + 2);
  const [first, second] = (await picture(page)).entities.slice(-2);
  expect(second.middle).not.toEqual(first.middle);
});

test("a car is dragged, turned, nudged and deleted, and Escape takes a drag back", async ({ page }) => {
  await openExample(page, "Cut-out");
  await dragEntity(page, "Ego", { x: 70, y: -8.5 });
  expect((await drawnEntity(page, "Ego")).middle).toMatchObject(near(70, -9.375));
  const placed = await poseOf(page, "Ego");
  await dragEntity(
    page,
    "Ego",
    { x: 85, y: -2 },
    {
      async beforeDrop() {
        await expect(treeRow(page, "Ego")).toContainText("lane −1");
        await page.keyboard.press("Escape");
      },
    },
  );
  expect(await poseOf(page, "Ego")).toEqual(placed);

  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Shift+ArrowLeft");
  const nudged = await poseOf(page, "Ego");
  expect(nudged).toMatchObject(near(placed.x - 10, -5.625));
  await dragHandle(page, "heading of Ego", { x: nudged.x + 4, y: nudged.y + 4 });
  expect((await poseOf(page, "Ego")).heading).toBeCloseTo(Math.PI / 4);

  await clickPlace(page, (await drawnEntity(page, "Lead")).middle, { button: "right" });
  await page.getByRole("menuitem", { name: "Duplicate" }).click();
  await expect(treeRow(page, "Lead2")).toBeVisible();
  await view(page).press("Delete");
  await expect(treeRow(page, "Lead2")).toBeHidden();
});

test("a box selects several cars, which then move as one", async ({ page }) => {
  await openExample(page, "Cut-out");
  await dragPlace(page, { x: 42, y: 4 }, { x: 110, y: -12 }, { holding: "Shift" });
  const { middle } = await drawnEntity(page, "Ego");
  await dragEntity(page, "Ego", { x: middle.x + 15, y: -2 });
  expect((await picture(page)).entities.map(({ pose }) => pose)).toMatchObject([
    near(65, -1.875),
    near(115, -1.875),
    near(220, -5.625),
  ]);
});

test("an event's marker selects it, its gap is drawn, and the end of its lane change is dragged", async ({
  page,
}) => {
  await openExample(page, "Cut-out");
  await clickPlace(page, await handlePlace(page, "event Cut out"));
  expect((await picture(page)).labels).toContainEqual(expect.stringMatching(/^11\d\.\d m · 4\.\d+ s$/));
  const end = await handlePlace(page, "end of Cut out");
  await dragHandle(page, "end of Cut out", { x: end.x + 37.5, y: -9.4 });
  await expect(page.getByRole("treeitem", { selected: true })).toContainText("lane −3 in 4 s");
});

test("a zone is moved and resized, and a trajectory reshaped", async ({ page }) => {
  await openExample(page, "Pedestrian crossing");
  const zone = await handlePlace(page, "zone of Cross");
  await dragHandle(page, "zone of Cross", { x: zone.x + 10, y: zone.y });
  await expect(treeRow(page, "$StepOutAt")).toContainText(/11(4\.\d|5)/);
  const edge = await handlePlace(page, "zone edge 2 of Cross");
  await dragHandle(page, "zone edge 2 of Cross", { x: edge.x + 6, y: edge.y });
  expect(await handlePlace(page, "zone edge 1 of Cross")).toMatchObject(near(zone.x + 2, zone.y));

  await dragHandle(page, "point 2 of Cross", { x: -24, y: 4.75 });
  await dragHandle(page, "new point after 1 of Cross", { x: -15, y: 1 });
  expect(await handlePlace(page, "point 2 of Cross")).toMatchObject(near(-15, 1));
  await clickPlace(page, { x: -15, y: 1 }, { clickCount: 2 });
  expect(await handlePlace(page, "point 2 of Cross")).toMatchObject(near(-24, 4.75));
});

test("the place at which an entity is to arrive is dragged", async ({ page }) => {
  await openExample(page, "Timed crossing");
  await clickEntity(page, "Crosser");
  const name = (await picture(page)).handles
    .map((handle) => handle.name)
    .find((each) => each.startsWith("meeting point"));
  const { x, y } = await handlePlace(page, name);
  await dragHandle(page, name, { x: x + 0.8, y: y - 25 });
  expect(await handlePlace(page, name)).toMatchObject(near(x, y - 25));
});

test("the band of a random start has bounds that are dragged", async ({ page }) => {
  await openExample(page, "Cut-out");
  const saved = await downloaded(page, () => page.keyboard.press("ControlOrMeta+s"));
  const spread = '<Stochastics value="s" stdDeviation="3" lowerBound="40" upperBound="65"/>';
  const files = Object.entries(unzipSync(saved.buffer)).map(([name, bytes]) => ({
    name: name.replace("Cut-out", "Random"),
    buffer: Buffer.from(
      Buffer.from(bytes).toString().replace('s="50" offset="0"/>', `s="50">${spread}</LanePosition>`),
    ),
  }));
  await openFiles(page, ...files);
  await expect(page).toHaveTitle(/Random/);
  await clickEntity(page, "Ego");
  await dragHandle(page, "upper s bound of Ego", { x: 80, y: -3 });
  expect(await handlePlace(page, "upper s bound of Ego")).toMatchObject(near(80, -5.625));
});

test("a route is clicked through a junction, and its last waypoint dragged to another arm", async ({
  page,
}) => {
  await openExample(page, "Junction turn");
  await tool(page, "Route").click();
  await clickEntity(page, "Ego");
  await clickPlace(page, { x: -1.75, y: -30 });
  await page.keyboard.press("Enter");
  await goToEnd(page);
  expect(await poseOf(page, "Ego")).toMatchObject({
    x: expect.closeTo(-1.75, 0),
    heading: expect.closeTo(-Math.PI / 2),
  });

  await dragHandle(page, "waypoint 3 of Ego", { x: 30, y: -1.75 });
  expect(await poseOf(page, "Ego")).toMatchObject({
    y: expect.closeTo(-1.75, 0),
    heading: expect.closeTo(0),
  });
});

test("a path is drawn by clicks and a stroke, and timed from the speed that is given", async ({ page }) => {
  await openExample(page, "Braking lead");
  await clickEntity(page, "Ego");
  await bringIntoView(page, { x: 40, y: 0 }, { x: 100, y: -10 });
  await page.keyboard.press("p");
  await page.getByLabel("Path speed").fill("36");
  await clickPlace(page, { x: 60, y: -5.6 });
  await dragPlace(page, { x: 80, y: -2 }, { x: 100, y: -2 });
  expect((await picture(page)).labels).toContainEqual(expect.stringMatching(/^at 6(\.0\d)? s$/));
  await page.keyboard.press("Enter");
  await expect(treeRow(page, "Ego path")).toHaveAttribute("aria-selected", "true");
  expect(await handlePlace(page, "point 4 of Ego path")).toMatchObject(near(100, -2));
  await goToEnd(page);
  expect((await poseOf(page, "Ego")).y).toBeCloseTo(-2, 0);
});

test("the measure tool gives the straight and the along-road distance", async ({ page }) => {
  await openExample(page, "Junction turn");
  await tool(page, "Measure").click();
  await dragPlace(page, { x: -30, y: -1.75 }, { x: -1.75, y: -30 });
  const text = await page.getByText(/along the road$/).innerText();
  const [straight, along] = text.match(/[\d.]+/g).map(Number);
  expect(straight).toBeCloseTo(28.25 * Math.SQRT2, 0);
  expect(along).toBeGreaterThan(50);
  expect(along).toBeLessThan(60);
  await page.keyboard.press("Escape");
  await expect(tool(page, "Select")).toHaveAttribute("aria-pressed", "true");
});
