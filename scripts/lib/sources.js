// Prints a hash of every file that dist/ is built from.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync } from "node:fs";

const FOLDERS = ["src", "crates", "style", "public", "scripts/hook", "python/recorder"];
const FILES = ["Cargo.toml", "Cargo.lock", "Trunk.toml", "index.html", "package.json"];

const within = FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`),
);
const hash = createHash("sha256");
for (const path of [...FILES, ...within].sort())
  if (statSync(path).isFile()) hash.update(`${path}\0`).update(readFileSync(path));
console.log(hash.digest("hex").slice(0, 16));
