// The worker. It takes its WebAssembly and one request, and posts what src/worker/requests.rs
// calls a `Message`.

import init, { serve } from "../../target/bindings/worker.js";

addEventListener("message", async ({ data: [wasm, name, request] }) => {
  try {
    await init({ module_or_path: wasm });
    serve(name, request, (/** @type {unknown} */ message) => postMessage(message));
  } catch (error) {
    postMessage(error instanceof WebAssembly.CompileError ? "NoSimd" : { Crashed: `${error}` });
  }
});
