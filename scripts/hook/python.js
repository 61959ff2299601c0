// The files that run a learner's program: Pyodide's own, and the sandbox with the recorder in it.

import { readFile, readdir } from "node:fs/promises";

/** With names that end as no script does, a bundler leaves them as they are. */
const PYODIDE = {
  "python.wasm": "pyodide.asm.wasm",
  "python-library.zip": "python_stdlib.zip",
  "python-loader.txt": "pyodide.mjs",
  "python-module.txt": "pyodide.asm.mjs",
};

/** @param {(entry: string, options: import("esbuild").BuildOptions) => Promise<string>} bundle */
export async function pythonFiles(bundle) {
  /** @type {Record<string, Buffer>} */
  const files = {};
  for (const [name, own] of Object.entries(PYODIDE))
    files[name] = await readFile(`node_modules/pyodide/${own}`);
  const bytes = Object.values(files).reduce((sum, file) => sum + file.length, 0);

  /** @type {Record<string, string>} */
  const recorder = {};
  for (const name of (await readdir("python/recorder")).filter((name) => name.endsWith(".py")))
    recorder[name] = await readFile(`python/recorder/${name}`, "utf8");
  const worker = await bundle("src/js/python-worker.js", {
    define: { RECORDER: JSON.stringify(recorder) },
  });
  const script = await bundle("src/js/sandbox.js", {
    define: { PYTHON_WORKER: JSON.stringify(worker) },
  });
  const page = await readFile("src/sandbox.html", "utf8");
  files["sandbox.html"] = Buffer.from(
    page.replace("</body>", () => `<script>${script}</script></body>`),
  );
  return { files, bytes };
}
