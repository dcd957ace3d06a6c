import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { UNDO_LIMIT } from "../../src/editor/store/undoLimit";
import { inspector, type NamedFile, openEditor, openFiles, treeRow } from "../support/editor";
import { crowdedScenario } from "./crowdedScenario";
import { type Bench, type Figure, inBrowser, percentile } from "./harness";

const EDITS_TIMED = 40;
const EDITS_FOR_HEAP = 1000;

export const bench: Bench = () =>
  inBrowser(async function* (page) {
    yield await scriptBeforeRoad(page);
    await openEditor(page);
    yield {
      name: "Open 200 entities and 2,000 events",
      value: await timeToOpen(page, crowdedScenario(200, 10)),
      unit: "ms",
      budget: 1000,
    };
    await focusSpeed(page);
    yield* editTime(page, "A change of an entity's speed in it");
    await inspector(page).getByRole("button", { name: "Event 0.0" }).click();
    await inspector(page).getByLabel("Headway", { exact: true }).focus();
    yield* editTime(page, "A change of an event's threshold in it");

    await timeToOpen(page, crowdedScenario(20, 2));
    yield* heapOverEdits(page);
  });

/** The scripts that the page asked for before the road was painted. */
async function scriptBeforeRoad(page: Page): Promise<Figure> {
  await page.goto("./");
  const drawn = await page.waitForFunction(() => performance.getEntriesByName("first-screen")[0]?.startTime);
  const scripts = await page.evaluate(
    (time = 0) =>
      performance
        .getEntriesByType("resource")
        .filter(({ name, startTime }) => name.endsWith(".js") && startTime < time)
        .map(({ name }) => name),
    await drawn.jsonValue(),
  );
  const sizes = [...new Set(scripts)].map(
    (url) => gzipSync(readFileSync(path.join("dist/editor", new URL(url).pathname))).length,
  );
  return {
    name: "Gzipped JavaScript before the first road",
    value: sizes.reduce((sum, size) => sum + size) / 1000,
    unit: "kB",
    budget: 300,
  };
}

/** From the moment that the files are handed over until the frame that shows the scenario in the tree. */
async function timeToOpen(page: Page, files: readonly NamedFile[]): Promise<number> {
  const timing = await page.evaluateHandle((title) => {
    let start = NaN;
    const read = File.prototype.arrayBuffer;
    File.prototype.arrayBuffer = function (this: File) {
      start ||= performance.now();
      return read.call(this);
    };
    const done = new Promise<number>((resolve) => {
      const look = (): unknown =>
        requestAnimationFrame(() =>
          document.title.startsWith(title) ? setTimeout(() => resolve(performance.now() - start)) : look(),
        );
      look();
    });
    return { done };
  }, files[0]?.name ?? "");
  await openFiles(page, ...files);
  return timing.evaluate(({ done }) => done);
}

async function focusSpeed(page: Page): Promise<void> {
  await page.getByRole("slider", { name: "Playhead" }).waitFor();
  await treeRow(page, "Ego").click();
  await inspector(page).getByLabel("Speed", { exact: true }).focus();
}

/** From a key press that changes the field in focus until the frame that shows it has been painted. */
async function* editTime(page: Page, name: string): AsyncIterable<Figure> {
  const times = await page.evaluateHandle(() => {
    const taken: number[] = [];
    const time = ({ timeStamp }: Event): unknown =>
      requestAnimationFrame(() => setTimeout(() => taken.push(performance.now() - timeStamp)));
    addEventListener("keydown", time, true);
    return taken;
  });
  for (let edit = 0; edit < EDITS_TIMED; edit++) {
    await page.waitForTimeout(1000);
    await page.keyboard.press(edit % 2 ? "ArrowDown" : "ArrowUp");
  }
  const taken = await times.jsonValue();
  yield { name: `${name} shows, 95th percentile`, value: percentile(taken, 0.95), unit: "ms", budget: 50 };
  yield { name: "  the median", value: percentile(taken, 0.5), unit: "ms" };
}

async function* heapOverEdits(page: Page): AsyncIterable<Figure> {
  const devtools = await page.context().newCDPSession(page);
  const heapAfter = async (edits: number): Promise<number> => {
    for (let edit = 0; edit < edits; edit++) {
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.type(String(50 + (edit % 50)));
      await page.keyboard.press("Enter");
    }
    await devtools.send("HeapProfiler.collectGarbage");
    return (await devtools.send("Runtime.getHeapUsage")).usedSize / 1e6;
  };
  await focusSpeed(page);
  const full = await heapAfter(2 * UNDO_LIMIT);
  yield { name: "Heap with a full undo history", value: full, unit: "MB" };
  yield {
    name: `Its growth over ${EDITS_FOR_HEAP} more edits`,
    value: (await heapAfter(EDITS_FOR_HEAP)) - full,
    unit: "MB",
    budget: 2,
  };
}
