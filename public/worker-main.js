// The worker. It takes a task's name and a parcel (src/errand/), and posts numbers for its
// progress, then a parcel with the result or a sentence on what went wrong.

import init, { perform } from "./worker.js";

addEventListener("message", async ({ data: [task, parcel] }) => {
  try {
    await init();
    const result = perform(task, parcel, (/** @type {number} */ percent) => postMessage(percent));
    const parts = typeof result === "string" ? [] : /** @type {Uint8Array[]} */ (result);
    postMessage(result, { transfer: parts.map((part) => part.buffer) });
  } catch (error) {
    postMessage(
      error instanceof WebAssembly.CompileError
        ? "The engine needs WebAssembly with SIMD, which this browser lacks or has turned off."
        : `The background worker failed (${error}).`,
    );
  }
});
