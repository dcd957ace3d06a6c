import { defineConfig } from "@playwright/test";
import { launchOptions } from "./support/browser";

const port = Number(process.env.PORT ?? 4179);

export default defineConfig({
  outputDir: "../test-results",
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only the second time is still listed, as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}`,
    viewport: { width: 1440, height: 900 },
    launchOptions: launchOptions(),
    actionTimeout: 40_000,
    screenshot: "only-on-failure",
  },
  webServer: { command: `node dist/node/cli.js --port ${port}`, cwd: "..", url: `http://127.0.0.1:${port}` },
});
