// The engine without the page, for a browser or Node. public/engine.d.ts describes it.

import start, * as wasm from "../../target/bindings/worker.js";

/** @import * as Api from "../../public/engine.js" */

/** @type {Promise<void> | undefined} */
let loading;
let ready = false;

async function load() {
  const address = new URL("./worker_bg.wasm", import.meta.url);
  // Node cannot fetch a file. The name is in a variable so that bundlers leave it alone.
  const files = "node:fs/promises";
  const onDisk = address.protocol === "file:" && globalThis.process?.versions?.node;
  await start({
    module_or_path: onDisk
      ? (await import(/* @vite-ignore */ /* webpackIgnore: true */ files)).readFile(address)
      : address,
  });
  ready = true;
}

/** @type {typeof Api.init} */
export function init() {
  return (loading ??= load().catch((cause) => {
    loading = undefined;
    throw new Error(`The engine could not load. It needs WebAssembly with SIMD. (${cause})`, {
      cause,
    });
  }));
}

function requireReady() {
  if (!ready) throw new Error("The engine is not loaded: await init() first.");
}

/**
 * @param {string} x
 * @param {string} y
 * @param {Api.Options} [options]
 * @returns {[Uint8Array, Uint8Array, string, string, string]}
 */
function checked(x, y, options) {
  requireReady();
  for (const [name, text] of Object.entries({ X: x, Y: y })) {
    if (typeof text !== "string")
      throw new TypeError(`${name} must be a string, not ${typeof text}.`);
    if (text.length > wasm.largestFile()) {
      const limit = wasm.largestFile().toLocaleString("en");
      throw new RangeError(`${name} is longer than the limit of ${limit} characters.`);
    }
  }
  const [unit, space] = [String(options?.unit ?? "char"), String(options?.space ?? "keep")];
  const encoder = new TextEncoder();
  return [encoder.encode(x), encoder.encode(y), unit, String(options?.case ?? "keep"), space];
}

/** @type {typeof Api.lcsLength} */
export function lcsLength(x, y, options) {
  return wasm.length(...checked(x, y, options));
}

/** @type {typeof Api.lcs} */
export function lcs(x, y, options) {
  const runs = wasm.runs(...checked(x, y, options));
  let length = 0;
  for (let at = 2; at < runs.length; at += 3) length += runs[at];
  return { length, runs };
}

/** @type {typeof Api.readInput} */
export function readInput(bytes) {
  requireReady();
  if (typeof bytes?.byteLength !== "number")
    throw new TypeError("readInput takes bytes, such as a Uint8Array.");
  const view = ArrayBuffer.isView(bytes)
    ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : new Uint8Array(bytes);
  // One byte past the limit is enough to be refused, and spares copying the rest.
  return wasm.readInput(view.subarray(0, wasm.largestFile() + 1));
}
