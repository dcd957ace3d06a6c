import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { UsageError } from "./support/exit";

const HOST = "127.0.0.1";
/** The browser keeps saved work by address, so the port should be the same from day to day. */
const DEFAULT_PORT = 4280;
const PORTS_TO_TRY = 20;

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
};

export async function serve(port: number | undefined): Promise<void> {
  const server = createSiteServer(editorFolder());
  const usual = Array.from({ length: PORTS_TO_TRY }, (_, index) => DEFAULT_PORT + index);
  const bound = await listenOnFirstFree(server, port === undefined ? [...usual, 0] : [port]);
  if (port === undefined && bound !== DEFAULT_PORT) {
    console.error(
      `Port ${DEFAULT_PORT} is in use. Work that the browser saved there stays with that address.`,
    );
  }
  console.log(`Lanecraft is at http://${HOST}:${bound}/ (Ctrl+C stops it)`);
}

/** The built editor lies in `dist/editor`, and this code somewhere below `dist/node`. */
function editorFolder(): string {
  const here = path.dirname(fileURLToPath(import.meta.url));
  const folder = ["../editor", "../../editor"]
    .map((relative) => path.resolve(here, relative))
    .find((candidate) => fs.existsSync(path.join(candidate, "index.html")));
  if (!folder) throw new UsageError("the editor has not been built; run `npm run build` first");
  return folder;
}

/** Serves the plain files below `folder`. An address is only ever looked up, never made into a path. */
export function createSiteServer(folder: string): http.Server {
  let files = listFiles(folder);
  return http.createServer((request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      return void response.writeHead(405, { allow: "GET, HEAD" }).end();
    }
    const [address = ""] = (request.url ?? "").split("?", 1);
    // A rebuild renames the assets, and the page is asked for before them.
    if (address === "/") files = listFiles(folder);
    const file = files.get(address === "/" ? "/index.html" : address);
    const notFound = (): void =>
      void response.writeHead(404, { "content-type": "text/plain" }).end("Not found");
    if (!file) return notFound();
    fs.readFile(file, (error, content) => {
      if (error) return notFound();
      response.writeHead(200, {
        "content-type": CONTENT_TYPES[path.extname(file)] ?? "application/octet-stream",
        "content-length": content.length,
        "cache-control": address.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache",
        "x-content-type-options": "nosniff",
      });
      response.end(content);
    });
  });
}

function listFiles(folder: string): Map<string, string> {
  const entries = fs.existsSync(folder)
    ? fs.readdirSync(folder, { recursive: true, withFileTypes: true })
    : [];
  const files = entries
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
  const addressOf = (file: string): string =>
    encodeURI(`/${path.relative(folder, file).split(path.sep).join("/")}`);
  return new Map(files.map((file) => [addressOf(file), file]));
}

export async function listenOnFirstFree(server: http.Server, ports: readonly number[]): Promise<number> {
  let failure: NodeJS.ErrnoException | undefined;
  for (const port of ports) {
    failure = await new Promise<NodeJS.ErrnoException | undefined>((resolve) => {
      const settle = (error?: Error): void => {
        server.off("error", settle).off("listening", settle);
        resolve(error);
      };
      server.on("error", settle).on("listening", settle).listen(port, HOST);
    });
    if (!failure) return (server.address() as AddressInfo).port;
  }
  const cause = failure?.code === "EADDRINUSE" ? "is in use" : `cannot be used (${failure?.code})`;
  throw new UsageError(`port ${ports[0]} ${cause}; choose another with --port, or leave that out`);
}
