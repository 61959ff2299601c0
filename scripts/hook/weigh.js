// Prints what a first visit downloads, gzipped, and fails above the budget.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const BUDGET_KB = 900;

/**
 * @param {string} folder
 * @param {string[]} names
 */
export function weigh(folder, names) {
  let total = 0;
  for (const name of names) {
    const size = gzipSync(readFileSync(`${folder}/${name}`), { level: 9 }).length / 1000;
    console.error(`${size.toFixed(1).padStart(7)} KB  ${name}`);
    total += size;
  }
  console.error(`${total.toFixed(1).padStart(7)} KB  first load, gzipped (budget ${BUDGET_KB} KB)`);
  if (total > BUDGET_KB) throw new Error("the first load is over its budget");
}
