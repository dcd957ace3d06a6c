import type { Page } from "@playwright/test";
import { type Figure, percentile } from "./harness";

const FRAME_BUDGET = 20;

/** The time from each frame to the next while `act` runs. At 60 Hz, a frame on time takes 16.7 ms. */
export async function frames(page: Page, name: string, act: () => Promise<void>): Promise<Figure> {
  const recorder = await page.evaluateHandle(() => {
    const record = { times: [] as number[], isRunning: true };
    const onFrame = (time: number): void => {
      record.times.push(time);
      if (record.isRunning) requestAnimationFrame(onFrame);
    };
    requestAnimationFrame(onFrame);
    return record;
  });
  await act();
  const { times } = await recorder.evaluate((record) => Object.assign(record, { isRunning: false }));
  const gaps = times.slice(1).map((time, index) => time - (times[index] ?? time));
  return {
    name: `${name}: frame, 95th percentile`,
    value: percentile(gaps, 0.95),
    unit: "ms",
    budget: FRAME_BUDGET,
  };
}
