// Makes dist/ from what Trunk wrote: splits and optimises the WebAssembly, bundles the scripts,
// and packs the single file.

import { build } from "esbuild";
import { cp, mkdir, readFile, readdir, rm, writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { binaryen } from "./binaryen.js";
import { split } from "./split.js";

const [TRUNK, WORK] = ["target/trunk", "target/split"];

/** @type {(from: string, to: string, ...options: string[]) => Promise<string>} */
const optimise = (from, to, ...options) =>
  binaryen("wasm-opt", from, ...options, "--strip-debug", "--strip-producers", "-o", to);

async function element() {
  await split(`${TRUNK}/app_bg.wasm`, WORK);
  await Promise.all([
    optimise(`${WORK}/core.wat`, "dist/app_bg.wasm", "-Oz", "--reorder-functions-by-name"),
    optimise(`${WORK}/rest.wat`, "dist/app_rest.wasm", "-Oz"),
  ]);
}

/**
 * @param {string} name
 * @param {import("esbuild").BuildOptions} [options]
 */
async function bundle(name, options) {
  const { outputFiles = [] } = await build({
    entryPoints: [`${TRUNK}/${name}`],
    bundle: true,
    format: "esm",
    minify: true,
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

/** The page with its script, its icon and every file that it may load inside it. */
async function singleFile() {
  /** @type {(name: string, bytes: Buffer) => string} */
  const held = (name, bytes) =>
    `<script type="text/plain" id="${name}">${bytes.toString("base64")}</script>`;
  const parts = [held("worker-main.js", await readFile("dist/worker-main.js"))];
  const examples = (await readdir("dist/examples")).map((name) => `examples/${name}`);
  for (const name of ["app_bg.wasm", "app_rest.wasm", "worker_bg.wasm", ...examples])
    parts.push(held(name, gzipSync(await readFile(`dist/${name}`), { level: 9 })));
  parts.push(`<script type="module">${await bundle("single.js")}</script>`);
  const icon = (await readFile("dist/icon.svg")).toString("base64");
  return (await readFile("dist/index.html", "utf8"))
    .replace(/<script.*<\/script>/s, "")
    .replace("icon.svg", `data:image/svg+xml;base64,${icon}`)
    .replace("</body>", () => `${parts.join("\n")}\n</body>`);
}

await rm("dist", { recursive: true, force: true });
await mkdir(WORK, { recursive: true });
await cp(TRUNK, "dist", { recursive: true, filter: (path) => !/\.(js|ts|wasm)$/.test(path) });
await Promise.all([
  element(),
  optimise(`${TRUNK}/worker_bg.wasm`, "dist/worker_bg.wasm", "-O3", "--enable-simd"),
]);
await writeFile("dist/lcs-lab.js", await bundle("lcs-lab.js"));
// Unminified, it keeps the comments that tell a bundler to leave Node's modules alone.
await writeFile("dist/engine.js", await bundle("engine.js", { minify: false }));
// With no import and no export, it runs as a module and as a classic script alike.
const classic = { format: /** @type {const} */ ("iife"), define: { "import.meta.url": '""' } };
await writeFile("dist/worker-main.js", await bundle("worker-main.js", classic));
await writeFile("dist/lcs-lab.html", await singleFile());
