// The files of a build that holds them itself, as gzip in base 64.

import { classicWorker } from "./browser.js";

/**
 * @param {(name: string) => string} held
 * @param {string} page
 * @returns {import("./browser.js").Files}
 */
export const packed = (held, page) => ({
  page,
  hosted: false,
  isOutdated: async () => false,

  async fetch(name) {
    const packed = new Blob([Uint8Array.from(atob(held(name)), (byte) => byte.charCodeAt(0))]);
    const headers = name.endsWith(".wasm") ? { "content-type": "application/wasm" } : undefined;
    return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")), { headers });
  },

  worker: () => classicWorker(atob(held("worker-main.js"))),
});
