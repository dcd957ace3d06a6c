import { expect, type Locator, type Page } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { picture } from "./canvas";
import { chooseMenu, downloaded, inspector, type NamedFile } from "./editor";

/** The inspector's field with just this label; of several, the last. */
export function field(page: Page, label: string): Locator {
  const named = { name: label, exact: true };
  const panel = inspector(page);
  return panel
    .getByRole("textbox", named)
    .or(panel.getByRole("combobox", named))
    .or(panel.getByRole("button", named))
    .last();
}

/** Fills in fields by their labels, in order: a list by its option's text, a picker by its menu item. */
export async function fillIn(page: Page, values: Readonly<Record<string, string>>): Promise<void> {
  for (const [label, value] of Object.entries(values)) {
    const control = field(page, label);
    const type = await control.evaluate(({ tagName }) => tagName);
    if (type === "SELECT") {
      await control.selectOption({ label: value });
    } else if (type === "BUTTON") {
      await control.click();
      await page.getByRole("menu").getByText(value, { exact: true }).click();
    } else {
      await control.fill(value);
      await control.press("Enter");
    }
  }
}

export async function press(page: Page, button: string | RegExp): Promise<void> {
  await inspector(page).getByRole("button", { name: button }).last().click();
}

/** The text of each file that an export holds. */
export async function exported(page: Page): Promise<Record<string, string>> {
  await page.getByRole("button", { name: "Export", exact: true }).click();
  const dialog = page.getByRole("dialog", { name: "Export" });
  await expect(dialog).toContainText("No errors were found");
  const zip = await downloaded(page, () => dialog.getByRole("button", { name: /^Download/ }).click());
  await expect(dialog).toBeHidden();
  return textsIn(zip);
}

/** The text of each file in a zip, without the space between tags. */
export function textsIn({ buffer }: NamedFile): Record<string, string> {
  return Object.fromEntries(
    Object.entries(unzipSync(buffer)).map(([path, bytes]) => [
      path,
      strFromU8(bytes).replace(/>\s+</g, "><"),
    ]),
  );
}

export interface Sample {
  readonly time: number;
  readonly x: number;
  readonly y: number;
  readonly speed: number;
}

/** One entity's motion in the preview. */
export async function previewOf(page: Page, entity: string): Promise<Sample[]> {
  await picture(page);
  const { buffer } = await downloaded(page, () => chooseMenu(page, "Play", "Save the trace as CSV"));
  const rows = String(buffer)
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows
    .filter(([, name]) => name === entity)
    .map(([time, , x, y, , speed]) => ({
      time: Number(time),
      x: Number(x),
      y: Number(y),
      speed: Number(speed),
    }));
}
