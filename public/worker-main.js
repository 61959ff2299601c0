// The worker. It takes its WebAssembly, a task's name and a parcel (src/errand/). It posts numbers
// for its progress, then a parcel with the result or a sentence on what went wrong.

import init, { perform } from "./worker.js";

addEventListener("message", async ({ data: [wasm, task, parcel] }) => {
  try {
    await init({ module_or_path: wasm });
    const result = perform(task, parcel, (/** @type {number} */ percent) => postMessage(percent));
    const parts = typeof result === "string" ? [] : /** @type {Uint8Array[]} */ (result);
    postMessage(result, { transfer: parts.map((part) => part.buffer) });
  } catch (error) {
    postMessage(
      error instanceof WebAssembly.CompileError
        ? "The background worker failed to compile. It needs a browser with WebAssembly SIMD."
        : `The background worker failed (${error}).`,
    );
  }
});
