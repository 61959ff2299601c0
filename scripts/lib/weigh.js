// Prints what a first visit downloads, gzipped, and fails above the budget.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const FIRST_LOAD = ["index.html", "icon.svg", "lcs-lab.js", "app_bg.wasm"];
const BUDGET_KB = 250;

let total = 0;
for (const name of FIRST_LOAD) {
  const size = gzipSync(readFileSync(`dist/${name}`), { level: 9 }).length / 1000;
  console.log(`${size.toFixed(1).padStart(7)} KB  ${name}`);
  total += size;
}
console.log(`${total.toFixed(1).padStart(7)} KB  first load, gzipped (budget ${BUDGET_KB} KB)`);
if (total > BUDGET_KB) {
  console.error("error: the first load is over its budget");
  process.exit(1);
}
