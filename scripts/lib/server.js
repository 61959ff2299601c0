// Serves dist/ from a sub-folder on localhost, as a static host would, for tests and benchmarks.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Served as blank.html, for tests that put the element on a page of their own. */
const BLANK = '<!doctype html><title>Host</title><link rel="icon" href="icon.svg">';

/** Starts the server on a free port. Resolves to the page's address and a way to stop. */
export async function serve() {
  const server = createServer(async (request, response) => {
    const name = /^\/any\/folder\/((?:examples\/)?[\w.-]+)(\?|$)/.exec(request.url ?? "")?.[1];
    if (name === "blank.html")
      return response.writeHead(200, { "content-type": TYPES[".html"] }).end(BLANK);
    const body = name && (await readFile(`dist/${name}`).catch(() => null));
    if (!body) return response.writeHead(404).end();
    const type = TYPES[extname(name)] ?? "text/plain";
    response.writeHead(200, { "content-type": type, "access-control-allow-origin": "*" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    address: `http://127.0.0.1:${port}/any/folder/index.html`,
    stop: () => {
      server.closeAllConnections();
      server.close();
    },
  };
}
