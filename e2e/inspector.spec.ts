import { expect } from "@playwright/test";
import { chooseMenu, inspector, openEditor, openFiles, test, treeRow } from "./support/editor";
import { exported, field, fillIn, press } from "./support/inspector";

const undo = (page) => page.getByRole("button", { name: /^Undo/ }).click();

test.beforeEach(({ page }) => openEditor(page));

test("a value steps and scrubs as one undo step each, through its parameter", async ({ page }) => {
  await treeRow(page, "Cutter").click();
  await field(page, "Along (s)").focus();
  for (const key of ["ArrowUp", "Shift+ArrowUp", "Alt+ArrowDown"]) await page.keyboard.press(key);
  await expect(field(page, "Along (s)")).toHaveValue("114.9");

  const { x, y } = await inspector(page).getByText("Speed", { exact: true }).boundingBox();
  await page.mouse.move(x + 10, y + 10);
  await page.mouse.down();
  await page.mouse.move(x - 62, y + 10, { steps: 4 });
  await expect(treeRow(page, "Cutter")).toContainText("72 km/h");
  await page.mouse.up();
  await expect(field(page, "Speed")).toHaveValue("$CutterSpeed");

  await undo(page);
  await expect(treeRow(page, "Cutter")).toContainText("90 km/h");
  await expect(field(page, "Along (s)")).toHaveValue("114.9");
});

test("bad input is refused and kept, and good input survives a click elsewhere", async ({ page }) => {
  await treeRow(page, "Lorry").click();
  await fillIn(page, { Speed: "60,5", Name: "Ego" });
  await expect(inspector(page).getByRole("alert")).toHaveText([
    /"Ego" is already in use/,
    /not a comma: 60.5/,
  ]);
  await expect(field(page, "Speed")).toHaveValue("60,5");
  await expect(treeRow(page, "Lorry")).toContainText("80 km/h");

  await page.keyboard.press("Escape");
  await expect(field(page, "Name")).toHaveValue("Lorry");
  await field(page, "Speed").fill("60.5");
  await treeRow(page, "Ego").click();
  await expect(treeRow(page, "Lorry")).toContainText("60.5 km/h");
});

test("a value becomes a parameter of the right type, which knows its uses and its unit", async ({ page }) => {
  await treeRow(page, "Lorry").click();
  await fillIn(page, { "Parameter for Speed": "Make this a parameter…" });
  await page.keyboard.press("Enter");
  await expect(field(page, "Speed")).toHaveValue("$LorrySpeed");
  await fillIn(page, { "Parameter for Lane": "Make this a parameter…" });
  await page.keyboard.press("Enter");
  await fillIn(page, { "Along (s)": "$Start" });
  await press(page, "Declare it");

  await treeRow(page, "Ego").click();
  await fillIn(page, { "Parameter for Speed": "$LorrySpeed" });
  await fillIn(page, { "Parameter for Speed": "Go to $LorrySpeed" });
  await expect(inspector(page).getByRole("listitem")).toHaveText(["EgoSpeed", "LorrySpeed"]);
  await fillIn(page, { Value: "72", Name: "Pace" });
  await expect(treeRow(page, "Ego")).toContainText("72 km/h");

  const xml = (await exported(page))["Cut-in.xosc"];
  expect(xml).toContain('name="Pace" parameterType="double" value="20"');
  expect(xml).toContain('name="LorryLane" parameterType="string" value="-3"');
  expect(xml).toContain('laneId="$LorryLane" s="$Start"');
});

test("every kind of the standard has a form, and gives a file without errors", async ({ page }) => {
  await chooseMenu(page, "Examples", "Timed crossing");
  await expect(page.getByRole("button", { name: "Target: OpenSCENARIO 1.3" })).toBeVisible();
  await treeRow(page, "Ego").click();
  await press(page, "Add event");
  await fillIn(page, { Name: "Every kind" });

  for (const [list, add, atLeast] of [
    ["Action", "Add action", 28],
    ["Condition", "Or: add an alternative", 24],
  ] as const) {
    const kinds = await field(page, list).getByRole("option").allTextContents();
    expect(kinds.length).toBeGreaterThanOrEqual(atLeast);
    for (const kind of kinds) {
      await field(page, list).selectOption(kind);
      await expect(field(page, list)).toHaveValue(kind);
      await expect(treeRow(page, "Every kind")).not.toContainText("cannot be read");
    }
    await fillIn(page, { [add]: kinds[0] });
  }
  await press(page, /^More.*Delay/);
  await fillIn(page, { Delay: "${2 / 4}", Counts: "When it becomes true" });
  await expect(treeRow(page, "Every kind")).toContainText(", or 0.5 s after time > 2 s");
  expect(Object.values(await exported(page)).join()).toContain('delay="${2 / 4}" conditionEdge="rising"');
});

test("the environment's parts come and go with their values", async ({ page }) => {
  await chooseMenu(page, "Examples", "Timed crossing");
  await expect(page.getByRole("button", { name: "Target: OpenSCENARIO 1.3" })).toBeVisible();
  await treeRow(page, "Ego").click();
  await press(page, "Add event");
  await fillIn(page, { Name: "Storm", Action: "Set the environment" });
  await fillIn(page, { "Date and time": "", Precipitation: "Rain", "Visible up to": "80", Wind: "12" });
  await expect(treeRow(page, "Storm")).toContainText("→ rain, fog 80 m");
  const text = Object.values(await exported(page)).join();
  expect(text).toContain('<Wind speed="12" direction="0"/>');
  expect(text).not.toContain("<TimeOfDay");
});

test("an entity gets a controller, which the tree names and leads to", async ({ page }) => {
  await chooseMenu(page, "Examples", "Timed crossing");
  await expect(page.getByRole("button", { name: "Target: OpenSCENARIO 1.3" })).toBeVisible();
  await treeRow(page, "Ego").click();
  await press(page, "Add controller");
  await fillIn(page, { "Its name": "Lane keeper" });
  expect(Object.values(await exported(page)).join()).toMatch(
    /<ObjectController>\s*<Controller name="Lane keeper">/,
  );
  await treeRow(page, "Ego").click();
  await page.keyboard.press("ArrowRight");
  await treeRow(page, "Lane keeper").click();
  await expect(field(page, "Its name")).toBeInViewport();
  await press(page, "Remove Lane keeper");
  await expect(treeRow(page, "Lane keeper")).toBeHidden();
});

test("an expression shows whole, with its result as it is typed", async ({ page }) => {
  await chooseMenu(page, "Examples", "Timed crossing");
  await expect(page.getByRole("button", { name: "Target: OpenSCENARIO 1.3" })).toBeVisible();
  await treeRow(page, "Ego").click();
  const speed = field(page, "Speed");
  await speed.fill("${(100 - 2 * 14) / 3.6 +");
  await expect(speed).toHaveAccessibleDescription("= ? km/h");
  await speed.fill("${(100 - 2 * 14) / 3.6 + 0 * 1000}");
  await expect(speed).toHaveAccessibleDescription("= 72 km/h");
  await speed.press("Enter");
  await expect(treeRow(page, "Ego")).toContainText("72 km/h");
  expect(await speed.evaluate((input) => input.scrollWidth - input.clientWidth)).toBeLessThanOrEqual(1);
});

test("an element outside the schema keeps editable attributes", async ({ page }) => {
  const { "Cut-in.xosc": xml, ...others } = await exported(page);
  const files = { ...others, "Cut-in.xosc": xml.replace("</Entities>", '<Drone rotors="4"/></Entities>') };
  await openFiles(
    page,
    ...Object.entries(files).map(([name, text]) => ({ name, buffer: Buffer.from(text) })),
  );
  await page.getByRole("treeitem").filter({ hasText: "<Drone>" }).click();
  await fillIn(page, { Rotors: "6" });
  expect((await exported(page))["Cut-in.xosc"]).toContain('<Drone rotors="6"/>');
});
