import type { Page } from "@playwright/test";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { type Picture, VIEW_ID } from "../../src/editor/canvas/view/element";
import { clickEntity, drawnEntity, onScreen, picture } from "../support/canvas";
import { openFiles } from "../support/editor";
import { frames } from "./frames";
import { type Bench, type Figure, inBrowser, percentile, sharedFile } from "./harness";

const EDITS = 60;
const EDIT_BUDGET = 50;
/** Between two edits, as when someone taps a key. */
const PAUSE_MILLISECONDS = 150;
const PLAYBACK_MILLISECONDS = 5000;

export const bench: Bench = async function* () {
  for (const target of ["openpass", "standard"]) {
    const [few, many] = [sharedFile(`bench/${target}-20-cars`), sharedFile(`bench/${target}-200-cars`)];
    if (few) yield* inBrowser((page) => editing(page, few));
    if (many) yield* inBrowser((page) => playing(page, many));
  }
};

async function* editing(page: Page, folder: string): AsyncIterable<Figure> {
  const name = await openFolder(page, folder);
  await clickEntity(page, "Ego");
  yield await latency(page, `${name}: key to new path on screen`, (step) =>
    page.keyboard.press(step % 2 === 0 ? "ArrowRight" : "ArrowLeft"),
  );
  const { x, y } = await onScreen(page, (await drawnEntity(page, "Ego")).middle);
  await page.mouse.move(x, y);
  await page.mouse.down();
  yield await latency(page, `${name}: drag to new path on screen`, (step) =>
    page.mouse.move(x + 10 + 3 * step, y),
  );
  await page.mouse.up();
}

async function* playing(page: Page, folder: string): AsyncIterable<Figure> {
  const name = await openFolder(page, folder);
  const view = page.getByRole("application", { name: "Road view" });
  const play = async (): Promise<void> => {
    await view.press("Space");
    await page.waitForTimeout(PLAYBACK_MILLISECONDS);
    await view.press("Space");
  };
  yield await frames(page, `${name}: playback following Ego`, play);
  await view.press("f");
  await picture(page);
  yield await frames(page, `${name}: playback, all in view`, play);
}

async function openFolder(page: Page, folder: string): Promise<string> {
  await page.addInitScript(() => Reflect.deleteProperty(window, "showOpenFilePicker"));
  await page.goto("./");
  await picture(page);
  const files = readdirSync(folder).map((name) => ({ name, buffer: readFileSync(path.join(folder, name)) }));
  await openFiles(page, ...files);
  await drawnEntity(page, "Car19");
  // The checks and their own run follow the opening.
  await page.waitForTimeout(2000);
  return path.basename(folder);
}

/** From each input event to the end of the first frame that shows the run of the edited scenario. */
async function latency(page: Page, name: string, edit: (step: number) => Promise<void>): Promise<Figure> {
  const recorder = await page.evaluateHandle((id) => {
    const times: number[] = [];
    const view = document.getElementById(id) as HTMLElement & { picture: Picture };
    let shown = view.picture;
    let pending: { readonly time: number; readonly x: number | undefined } | undefined;
    const onInput = ({ timeStamp }: Event): void =>
      void (pending = { time: timeStamp, x: shown.entities[0]?.pose.x });
    for (const type of ["keydown", "pointermove"]) window.addEventListener(type, onInput, true);
    Object.defineProperty(view, "picture", {
      configurable: true,
      get: () => shown,
      set(next: Picture) {
        shown = next;
        if (!pending || !next.isSettled || next.entities[0]?.pose.x === pending.x) return;
        const { time } = pending;
        pending = undefined;
        setTimeout(() => times.push(performance.now() - time));
      },
    });
    return times;
  }, VIEW_ID);
  for (let step = 0; step < EDITS; step++) {
    await edit(step);
    await page.waitForTimeout(PAUSE_MILLISECONDS);
    await page.waitForFunction(([times, count]) => times.length > count, [recorder, step] as const);
  }
  const value = percentile(await recorder.jsonValue(), 0.95);
  return { name: `${name}, 95th percentile`, value, unit: "ms", budget: EDIT_BUDGET };
}
