#!/usr/bin/env node
// `npx lcs-lab`: serves the page on this computer.

import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { serveFolder } from "./folder.js";

const USAGE = `Usage: lcs-lab [--port NUMBER]

Serves LCS Lab on 127.0.0.1, at port 8080 or, if that is taken, at a free one.`;

async function main() {
  const { values } = parseArgs({
    options: { port: { type: "string", short: "p" }, help: { type: "boolean", short: "h" } },
  });
  if (values.help) return console.log(USAGE);
  const port = values.port ?? "8080";
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new Error(`The port must be a number from 0 to 65535, not "${port}".`);
  const dist = fileURLToPath(new URL("../../dist", import.meta.url));
  const { address } = await serveFolder(dist, { port: Number(port) }).catch((error) => {
    if (error.code !== "EADDRINUSE") throw error;
    if (values.port) throw new Error(`Port ${port} is taken. Choose another.`);
    return serveFolder(dist, { port: 0 });
  });
  console.log(`LCS Lab is at ${address} (Ctrl+C stops it)`);
}

main().catch((error) => {
  console.error(`error: ${error.message}\n\n${USAGE}`);
  process.exitCode = 1;
});
