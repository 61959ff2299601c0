// Defines <lcs-lab>, with its other files in the folder beside this one.

import { classicWorker } from "./browser.js";
import { start } from "./start.js";
import { isOutdated } from "./update.js";

/**
 * Each address is spelled out, which is how a bundler finds the file. The build adds its hash.
 * @type {Record<string, URL>}
 */
const FILES = {
  "app_bg.wasm": new URL("./app_bg.wasm", import.meta.url),
  "coursework_bg.wasm": new URL("./coursework_bg.wasm", import.meta.url),
  "worker_bg.wasm": new URL("./worker_bg.wasm", import.meta.url),
  "python.wasm": new URL("./python.wasm", import.meta.url),
  "python-library.zip": new URL("./python-library.zip", import.meta.url),
  "python-loader.txt": new URL("./python-loader.txt", import.meta.url),
  "python-module.txt": new URL("./python-module.txt", import.meta.url),
  "examples/AF129756.fa": new URL("./examples/AF129756.fa", import.meta.url),
  "examples/BA000025.fa": new URL("./examples/BA000025.fa", import.meta.url),
};
const WORKER = new URL("./worker-main.js", import.meta.url);

start({
  hosted: true,
  isOutdated,
  page: import.meta.url.replace(/[^/]*$/, "index.html"),
  sandbox: new URL("./sandbox.html", import.meta.url).href,
  async fetch(name) {
    const response = await fetch(FILES[name]);
    if (!response.ok) throw new Error(`status ${response.status} for ${name}`);
    return response;
  },

  worker() {
    if (WORKER.origin === origin && origin !== "null")
      return new Worker(WORKER, { type: "module" });
    // A worker's script must be of the page's own origin, which a blob is. It may then import ours.
    return classicWorker(`addEventListener("message", ({ data }) => import(${JSON.stringify(WORKER)})
      .then(() => dispatchEvent(new MessageEvent("message", { data })), reportError), { once: true })`);
  },
});
