import { expect } from "@playwright/test";
import { once } from "node:events";
import http from "node:http";
import path from "node:path";
import { createSiteServer } from "../src/cli/serve";
import { chooseMenu, downloaded, test, treeRow } from "./support/editor";

const SUB_PATH = "/tools/lanecraft/";

test("the site works under a sub-path, and asks nothing of any other place", async ({ page, context }) => {
  const site = createSiteServer(path.resolve(import.meta.dirname, "../dist/editor"));
  const host = http.createServer((request, response) => {
    if (!request.url.startsWith(SUB_PATH)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    site.emit("request", request, response);
  });
  await once(host.listen(0, "127.0.0.1"), "listening");
  const base = `http://127.0.0.1:${host.address().port}${SUB_PATH}`;

  const faults = [];
  await context.route(/^https?:/, (route) => {
    if (route.request().url().startsWith(base)) return route.continue();
    faults.push(`asked for ${route.request().url()}`);
    return route.abort();
  });
  context.on("response", (response) => response.status() >= 400 && faults.push(`missed ${response.url()}`));

  try {
    await page.goto(base);
    // An event shows its time only once the worker has run the scenario.
    await expect(treeRow(page, "Cut in")).toContainText("2.4 s");
    await chooseMenu(page, "Examples", "Pass and return");
    await expect(treeRow(page, "Pull out")).toBeVisible();
    await page.getByRole("tab", { name: "XML" }).click();
    await expect(page.getByRole("tabpanel")).toContainText("FileHeader");

    await page.getByRole("button", { name: "Export", exact: true }).click();
    const { name } = await downloaded(page, () => page.getByRole("button", { name: /^Download/ }).click());
    expect(name).toBe("Pass and return.zip");
    expect(faults).toEqual([]);
  } finally {
    host.closeAllConnections();
    host.close();
  }
});
