// Bundles the scripts and the styles, names the files after their build, and packs the single file.

import { build } from "esbuild";
import { createHash } from "node:crypto";
import { copyFile, mkdir, readFile, readdir, rm, writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { pythonFiles } from "./python.js";

/** The oldest browsers that the page runs in. esbuild adds the prefixes that they need. */
const BROWSERS = ["chrome123", "firefox125", "safari17.5"];

/** Where src/js/ and `tsc` find what wasm-bindgen wrote. */
const BINDINGS = "target/bindings";

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} [options]
 */
async function bundle(entry, options) {
  const { outputFiles = [] } = await build({
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    minify: true,
    target: BROWSERS,
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

/**
 * The page with its script, its icon and every file that it may load inside it.
 * @param {string} page
 * @param {string} script
 * @param {Buffer} icon
 * @param {Record<string, string>} files
 */
function singleFile(page, script, icon, files) {
  const held = Object.entries(files).map(
    ([name, text]) => `<script type="text/plain" id="${name}">${text}</script>\n`,
  );
  return page
    .replace(/<!-- The single file.*?<!--.*?-->/s, "")
    .replace("icon.svg", `data:image/svg+xml;base64,${icon.toString("base64")}`)
    .replace("</body>", () => `${held.join("")}<script type="module">${script}</script>\n</body>`);
}

/**
 * Finishes `folder` in place, and returns the names of the files that a first visit loads.
 * @param {string} folder
 */
export async function assemble(folder) {
  /** @type {(name: string) => Promise<Buffer>} */
  const read = (name) => readFile(`${folder}/${name}`);
  /** @type {Record<string, Buffer>} The files that belong to one build only. */
  const parts = {
    "app_bg.wasm": await read("app_bg.wasm"),
    "coursework_bg.wasm": await read("coursework_bg.wasm"),
    "worker_bg.wasm": await read("worker_bg.wasm"),
  };
  await mkdir(BINDINGS, { recursive: true });
  for (const name of (await readdir(folder)).filter((name) =>
    /^(app|coursework|worker)[._]/.test(name),
  )) {
    if (!name.endsWith(".wasm")) await copyFile(`${folder}/${name}`, `${BINDINGS}/${name}`);
    await rm(`${folder}/${name}`);
  }

  const python = await pythonFiles(bundle);
  const define = {
    STYLE_SHEET: JSON.stringify(await bundle("style/element.css")),
    PYTHON_BYTES: String(python.bytes),
  };
  const element = await bundle("src/js/lcs-lab.js", { define });
  // Unminified, it keeps the comments that tell a bundler to leave Node's modules alone.
  const engine = await bundle("src/js/engine.js", { minify: false });
  // With no import and no export, it runs as a module and as a classic script alike.
  parts["worker-main.js"] = Buffer.from(
    await bundle("src/js/worker-main.js", { format: "iife", define: { "import.meta.url": '""' } }),
  );

  const examples = (await readdir(`${folder}/examples`)).map((name) => `examples/${name}`);
  const held = { ...parts };
  // The other module has all that this one has.
  delete held["app_bg.wasm"];
  for (const name of examples) held[name] = await read(name);
  const packed = Object.fromEntries(
    Object.entries(held).map(([name, bytes]) => [
      name,
      (name.endsWith(".js") ? bytes : gzipSync(bytes, { level: 9 })).toString("base64"),
    ]),
  );
  const single = await bundle("src/js/single.js", { define });
  const page = String(await read("index.html"));
  await writeFile(
    `${folder}/lcs-lab.html`,
    singleFile(page, single, await read("icon.svg"), packed),
  );
  const standalone = await bundle("src/js/standalone.js", {
    format: "iife",
    define: { ...define, "import.meta.url": '""', HELD: JSON.stringify(packed) },
  });
  await writeFile(`${folder}/lcs-lab-standalone.js`, standalone);
  // Those two leave Python out.
  Object.assign(parts, python.files);

  // With the build's hash in their names, a cache can never pair files of two builds.
  const hash = createHash("sha256").update(element);
  Object.values(parts).forEach((bytes) => hash.update(bytes));
  const id = hash.digest("hex").slice(0, 12);
  /** @type {(text: string) => string} */
  const renamed = (text) =>
    Object.keys(parts)
      .reduce((text, name) => text.replaceAll(name, name.replace(".", `-${id}.`)), text)
      .replace('src="lcs-lab.js"', `src="lcs-lab.js?v=${id}"`);
  const files = {
    ...parts,
    "lcs-lab.js": renamed(element),
    "engine.js": renamed(engine),
    "index.html": renamed(page),
    "tutorial.html": renamed(String(await read("tutorial.html"))),
  };
  for (const [name, content] of Object.entries(files))
    await writeFile(`${folder}/${renamed(name)}`, content);
  return ["index.html", "icon.svg", "lcs-lab.js", renamed("app_bg.wasm")];
}
