import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { createSiteServer, listenOnFirstFree } from "./serve";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lanecraft-"));
const site = path.join(folder, "editor");
let server, port;

beforeAll(async () => {
  fs.mkdirSync(path.join(site, "assets"), { recursive: true });
  fs.writeFileSync(path.join(site, "index.html"), "page");
  fs.writeFileSync(path.join(site, "assets", "a b.js"), "code");
  fs.writeFileSync(path.join(folder, "other.txt"), "not part of the site");
  server = createSiteServer(site);
  port = await listenOnFirstFree(server, [0]);
});

afterAll(() => {
  server.close();
  fs.rmSync(folder, { recursive: true });
});

/** `fetch` would tidy the address before sending it. */
function request(address, method = "GET") {
  return new Promise((resolve, reject) => {
    const read = async (response) =>
      resolve([response.statusCode, response.headers["content-type"], (await response.toArray()).join("")]);
    http
      .request({ host: "127.0.0.1", port, path: address, method, agent: false }, read)
      .on("error", reject)
      .end();
  });
}

test("it serves the site, on loopback", async () => {
  expect(server.address().address).toBe("127.0.0.1");
  expect(await request("/?x=1")).toEqual([200, "text/html; charset=utf-8", "page"]);
  expect(await request("/assets/a%20b.js")).toEqual([200, "text/javascript; charset=utf-8", "code"]);
  expect((await request("/", "PUT"))[0]).toBe(405);
});

test.each(["/../other.txt", "/%2e%2e/other.txt", "/..\\other.txt", "/assets", "/%"])(
  "%s is not found",
  async (address) => {
    expect((await request(address))[0]).toBe(404);
  },
);

test("a busy port is passed over, or named where it was asked for", async () => {
  const second = createSiteServer(site);
  onTestFinished(() => void second.close());
  await expect(listenOnFirstFree(second, [port])).rejects.toThrow(`port ${port} is in use`);
  expect(await listenOnFirstFree(second, [port, 0])).not.toBe(port);
});
