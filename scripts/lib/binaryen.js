// Runs Binaryen's programs.

import { execFile } from "node:child_process";
import { promisify } from "node:util";

const FEATURES = [
  "bulk-memory",
  "nontrapping-float-to-int",
  "sign-ext",
  "reference-types",
  "multivalue",
].map((name) => `--enable-${name}`);

/**
 * Resolves to what the program prints.
 * @param {string} program
 * @param {string[]} options
 */
export async function binaryen(program, ...options) {
  const run = promisify(execFile)(program, [...FEATURES, ...options], { maxBuffer: 1 << 28 });
  return (await run).stdout;
}
