// A server that behaves as GitHub Pages does: it compresses, and lets files be cached ten minutes.

import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { TYPES } from "../cli/folder.js";

/** @param {string} folder The files at its top, by name. */
export function filesOf(folder) {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return new Map(files.map(({ name }) => [name, readFileSync(`${folder}/${name}`)]));
}

/** @param {Map<string, Buffer>} files */
export async function staticHost(files) {
  /** @type {Map<string, Buffer>} */
  let packed;
  /** @param {Map<string, Buffer>} files Replaces all that the host has. */
  const deploy = (files) =>
    (packed = new Map([...files].map(([name, bytes]) => [`/${name}`, gzipSync(bytes)])));
  deploy(files);

  const server = createServer(({ url = "", headers }, response) => {
    const path = url.split("?")[0];
    const body = packed.get(path);
    response.setHeader("access-control-allow-origin", "*");
    if (!body) return response.writeHead(404).end();
    const etag = `"${createHash("sha1").update(body).digest("hex")}"`;
    response.writeHead(headers["if-none-match"] === etag ? 304 : 200, {
      etag,
      "cache-control": "max-age=600",
      "content-encoding": "gzip",
      "content-type": TYPES[extname(path)],
    });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    address: `http://127.0.0.1:${port}/index.html`,
    deploy,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
