import { chromium, type Page } from "@playwright/test";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import path from "node:path";
import { launchOptions } from "../support/browser";

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  /** The most that is acceptable. */
  readonly budget?: number;
}

/** Each area's file beside this one exports one, as `bench`. */
export type Bench = () => AsyncIterable<Figure> | Iterable<Figure>;

export const CLI = path.resolve("dist/node/cli.js");

/** A file of the reference material (maps, recorded cases), which is not part of the repository. */
export function sharedFile(name: string): string | undefined {
  const file = path.resolve(process.env.LANECRAFT_SHARED ?? "../shared", name);
  if (existsSync(file)) return file;
  console.log(`  skipped: ${file} is not there; set LANECRAFT_SHARED`);
  return undefined;
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

/** The median time of `work`, after warming up. */
export function medianMilliseconds(work: () => unknown, runs = 9, warmUps = 3): number {
  const times = Array.from({ length: warmUps + runs }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return percentile(times.slice(warmUps), 0.5);
}

/** Serves the built editor and hands `measure` a blank page whose base address is the editor's. */
export async function* inBrowser(measure: (page: Page) => AsyncIterable<Figure>): AsyncIterable<Figure> {
  const browser = await chromium.launch(launchOptions());
  const server = spawn(process.execPath, [CLI, "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [greeting] = (await once(server.stdout, "data")) as [Buffer];
    const baseURL = /http:\S+/.exec(String(greeting))?.[0];
    yield* measure(await browser.newPage({ baseURL, viewport: { width: 1440, height: 900 } }));
  } finally {
    server.kill();
    await browser.close();
  }
}
