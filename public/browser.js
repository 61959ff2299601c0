// What the WebAssembly asks of the browser that is shorter said in JavaScript.

/**
 * @typedef {object} Files Where the parts that load on demand come from.
 * @property {() => Worker} worker Starts the engine's worker.
 * @property {(name: string) => Promise<Blob>} example Gets one of the large examples.
 */

/** @param {string} name */
const beside = (name) => new URL(name, import.meta.url);

/** @type {Files} */
export const hosted = {
  worker() {
    const script = beside("worker-main.js");
    if (script.origin === location.origin && origin !== "null")
      return new Worker(script, { type: "module" });
    // A worker's script must be of the page's own origin, which a blob is. It may then import ours.
    const blob = new Blob([`import ${JSON.stringify(script)}`], { type: "text/javascript" });
    const address = URL.createObjectURL(blob);
    try {
      return new Worker(address, { type: "module" });
    } finally {
      URL.revokeObjectURL(address);
    }
  },

  async example(name) {
    const response = await fetch(beside(`examples/${name}`));
    if (!response.ok) throw new Error(`status ${response.status}`);
    return response.blob();
  },
};

/**
 * The object that src/ui/browser.rs describes.
 * @param {Files} files
 */
export const browser = (files) => ({
  worker: files.worker,
  example: files.example,

  /**
   * @param {Blob | Promise<Blob>} file
   * @param {(bytes?: Uint8Array) => void} done Gets nothing if the file cannot be read.
   */
  read(file, done) {
    const bytes = Promise.resolve(file).then((blob) => blob.arrayBuffer());
    bytes.then(
      (buffer) => done(new Uint8Array(buffer)),
      () => done(),
    );
  },

  /**
   * @param {string} name
   * @param {Uint8Array<ArrayBuffer>} bytes
   */
  save(name, bytes) {
    const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  },
});
