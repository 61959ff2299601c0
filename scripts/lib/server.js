// Serves dist/ from a sub-folder on localhost, as a static host would, for tests and benchmarks.

import { serveFolder } from "../cli/folder.js";

/** Starts the server on a free port. Resolves to the page's address and a way to stop. */
export async function serve(cors = true) {
  const { address, stop } = await serveFolder("dist", { port: 0, base: "/any/folder/", cors });
  return { address: `${address}index.html`, stop };
}
