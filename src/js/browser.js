// What the WebAssembly asks of the browser that is shorter said in JavaScript.

import * as graphics from "./graphics.js";
import { python } from "./python.js";
import { storage } from "./storage.js";

/**
 * @typedef {object} Files Where the parts that load on demand come from.
 * @property {boolean} hosted Whether they are in a folder, with the tutorial and the single file.
 * @property {() => Promise<boolean>} isOutdated Whether a newer build has replaced this one there.
 * @property {(name: string) => Promise<Response>} fetch
 * @property {string} page The address of the whole page, for a link from an embed.
 * @property {string} [sandbox] The address of the frame that runs Python, if there is one.
 * @property {() => Worker} worker Starts worker-main.js.
 */

/**
 * A function that does `work` the first time, and again only if that failed.
 * @template T
 * @param {() => Promise<T>} work
 */
export function once(work) {
  /** @type {Promise<T> | undefined} */
  let result;
  return () =>
    (result ??= work().catch((error) => {
      result = undefined;
      throw error;
    }));
}

/**
 * A page with no origin, such as a file or a sandboxed frame, cannot start a module as a worker.
 * @param {string} script
 */
export function classicWorker(script) {
  const address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  // WebKit reads the address some time after the constructor returns.
  setTimeout(() => URL.revokeObjectURL(address), 10_000);
  return new Worker(address);
}

/** @param {Element} element */
const hasScreen = (element) => document.fullscreenElement && element.matches(":fullscreen");

/**
 * The object that src/browser/mod.rs describes.
 * @param {Files} files
 * @param {() => void} crash
 */
export function browser(files, crash) {
  return {
    hosted: files.hosted,
    isOutdated: files.isOutdated,
    worker: files.worker,
    engine: once(async () => (await files.fetch("worker_bg.wasm")).arrayBuffer()),
    crash,
    storage,
    page: files.page,
    python: python(files),
    ...graphics,

    /** @param {Element} element */
    toggleFullscreen(element) {
      // A frame may be denied it, and an iPhone lacks it. Presenting goes on in the window.
      if (hasScreen(element)) document.exitFullscreen();
      else element.requestFullscreen?.().catch(() => {});
    },

    /** @param {Element} element */
    exitFullscreen(element) {
      if (hasScreen(element)) document.exitFullscreen();
    },

    /** @param {string} name */
    example: async (name) => (await files.fetch(`examples/${name}`)).arrayBuffer(),

    /**
     * @param {string} name
     * @param {Uint8Array<ArrayBuffer>} bytes
     */
    save(name, bytes) {
      const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
      Object.assign(document.createElement("a"), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    },
  };
}
