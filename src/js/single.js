// The script of lcs-lab.html, which holds its other files as gzip in base 64.

import { classicWorker } from "./browser.js";
import { start } from "./start.js";

/** @param {string} name */
const held = (name) => document.getElementById(name)?.textContent ?? "";

start({
  hosted: false,
  isOutdated: async () => false,

  async fetch(name) {
    const packed = new Blob([Uint8Array.from(atob(held(name)), (byte) => byte.charCodeAt(0))]);
    const headers = name.endsWith(".wasm") ? { "content-type": "application/wasm" } : undefined;
    return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")), { headers });
  },

  worker: () => classicWorker(atob(held("worker-main.js"))),
});
