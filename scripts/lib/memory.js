// Reads the size of WebAssembly's memory, for tests and benchmarks.

/** Lists each module's memory in the global `memories`. Run it before they load. */
export function noteMemories() {
  /** @type {WebAssembly.Memory[]} */
  const memories = [];
  Object.assign(globalThis, { memories });
  /** @type {ProxyHandler<Function>} */
  const noting = {
    async apply(instantiate, self, options) {
      const result = await Reflect.apply(instantiate, self, options);
      if (result.instance?.exports.memory) memories.push(result.instance.exports.memory);
      return result;
    },
  };
  for (const name of ["instantiate", "instantiateStreaming"])
    Reflect.set(WebAssembly, name, new Proxy(Reflect.get(WebAssembly, name), noting));
}

/** @param {import("@playwright/test").Page} page */
export const wasmBytes = (page) =>
  page.evaluate(
    () => /** @type {number} */ (Reflect.get(globalThis, "memories")[0].buffer.byteLength),
  );
