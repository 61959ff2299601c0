// The worker inside the sandbox. It gets Pyodide's files as bytes, since it may fetch nothing.

/** A program that asks for more gets Python's MemoryError, at its line. */
const MOST_PAGES = (512 * 1024 * 1024) / 65_536;
const { grow } = WebAssembly.Memory.prototype;
WebAssembly.Memory.prototype.grow = function (/** @type {number} */ pages) {
  if (this.buffer.byteLength / 65_536 + pages > MOST_PAGES) throw new RangeError("too much memory");
  return grow.call(this, pages);
};

// When Python breaks down, the page says so in its own words.
console.error = () => {};

/** @param {Record<string, ArrayBuffer>} files */
async function start(files) {
  /** @param {ArrayBuffer} bytes */
  const load = (bytes) =>
    import(`data:text/javascript,${encodeURIComponent(new TextDecoder().decode(bytes))}`);
  const [{ loadPyodide }, module] = await Promise.all([load(files.loader), load(files.module)]);
  globalThis.fetch = async (address) =>
    String(address).endsWith(".wasm")
      ? new Response(files.wasm, { headers: { "content-type": "application/wasm" } })
      : new Response(files.library);
  const pyodide = await loadPyodide({
    indexURL: "https://python.invalid/",
    createPyodideModule: module.default,
    lockFileContents: { info: { abi_version: "2026_0" }, packages: {} },
    jsglobals: Object.create(null),
    stdout() {},
    stderr() {},
  });
  pyodide.FS.mkdir("recorder");
  for (const [name, text] of Object.entries(RECORDER))
    pyodide.FS.writeFile(`recorder/${name}`, text);
  return pyodide
    .pyimport("recorder.runner")
    .start((/** @type {string} */ text) => postMessage(["data", text]));
}

/** @type {(job: string) => void} */
let work;

onmessage = async ({ data }) => {
  try {
    if (typeof data === "string") work(data);
    else work = await start(data);
    postMessage(["done", ""]);
  } catch (error) {
    postMessage(["crashed", String(error)]);
  }
};
