// Trunk's hook. Trunk has built the WebAssembly and copied public/; this does the rest of dist/.

import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

if (!existsSync("node_modules/esbuild")) {
  console.error("Installing the npm packages for the build");
  // The package's own `prepare` script is the build, which is what needs them.
  execSync("npm ci --silent --ignore-scripts --include=dev", { stdio: "inherit" });
}
const { assemble } = await import("./assemble.js");
const { weigh } = await import("./weigh.js");

const folder = /** @type {string} */ (process.env.TRUNK_STAGING_DIR);
const firstLoad = await assemble(folder);
if (process.env.TRUNK_PROFILE === "release") weigh(folder, firstLoad);
