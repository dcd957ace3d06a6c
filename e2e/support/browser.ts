import { chromium, type LaunchOptions } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chrome.exe",
];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

export function launchOptions(): LaunchOptions {
  const executablePath = process.env.LANECRAFT_BROWSER || (findBrowser() ?? installBrowser());
  return { executablePath, args: ["--disable-quic"] };
}

function findBrowser(): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((file) => existsSync(file));
}

/** Prefers Debian's package where that is allowed, since it brings the libraries that it needs. */
function installBrowser(): string {
  const run = (command: string, ...args: string[]): unknown =>
    execFileSync(command, args, { stdio: "inherit" });
  if (
    process.getuid?.() === 0 &&
    existsSync("/etc/dpkg/origins/debian") &&
    !existsSync("/etc/dpkg/origins/ubuntu")
  ) {
    run("apt-get", "update");
    run("apt-get", "install", "--yes", "--no-install-recommends", "chromium");
  } else {
    run(
      process.execPath,
      createRequire(import.meta.url).resolve("@playwright/test/cli"),
      "install",
      "chromium",
    );
  }
  const installed = findBrowser();
  if (!installed)
    throw new Error("No browser was found. Set LANECRAFT_BROWSER to the path of Chromium or Chrome.");
  return installed;
}
