// A web server for one folder, on this computer only.

import { once } from "node:events";
import { readFile, readdir } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, sep } from "node:path";

/** @type {Record<string, string>} */
export const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".zip": "application/zip",
  ".wasm": "application/wasm",
};

/**
 * Serves the files of `folder` under the path `base`. A request's path is only ever looked up in
 * their list, so it cannot name anything else.
 * @param {string} folder
 * @param {{ port: number, base?: string, cors?: boolean }} options With `cors`, any page may read
 *   the files, as an embed must. Port 0 is any free one.
 */
export async function serveFolder(folder, { port, base = "/", cors = true }) {
  const names = await readdir(folder, { recursive: true });
  const files = new Map(names.map((name) => [base + name.replaceAll(sep, "/"), name]));
  files.set(base, "index.html");
  const server = createServer(async ({ url = "", method }, response) => {
    if (method !== "GET" && method !== "HEAD")
      return response.writeHead(405, { allow: "GET, HEAD" }).end();
    const name = files.get(url.split("?")[0]);
    const body = name && (await readFile(join(folder, name)).catch(() => null));
    if (!body) return response.writeHead(404).end("Not found\n");
    if (cors) response.setHeader("access-control-allow-origin", "*");
    const type = TYPES[extname(name)] ?? "text/plain; charset=utf-8";
    response.writeHead(200, { "content-type": type }).end(body);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const bound = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    address: `http://127.0.0.1:${bound.port}${base}`,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
