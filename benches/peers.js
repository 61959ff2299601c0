// The programs that the benchmark measures against, and the genomes that it gives them.

import { execFileSync } from "node:child_process";
import { FOLDER, mitochondria } from "../scripts/lib/genomes.js";
import { randomText } from "../scripts/lib/strings.js";

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * @param {string} name One of the functions in native.py.
 * @param {string[][]} pairs
 * @returns {{ version: string, lengths: number[], times: number[] }}
 */
export function runNative(name, pairs) {
  const input = JSON.stringify({ function: name, pairs });
  return JSON.parse(
    execFileSync(process.env.PYTHON ?? "python3", ["benches/native.py"], {
      input,
      encoding: "utf8",
    }),
  );
}

/** @returns {[string, string[]]} What they are, and the two strings. */
export function genomes() {
  const found = mitochondria();
  if (found) return ["two mitochondria, 16.5k", found];
  console.log(`The genomes are not in ${FOLDER}, so random DNA stands in.\n`);
  return ["random DNA, 16.5k", [randomText(16569, 1), randomText(16499, 2)]];
}
