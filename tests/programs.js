// Other people's programs, which the tests read our output with.

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { test } from "@playwright/test";
import { FOLDER } from "../scripts/lib/genomes.js";

export const run = (program, args, options = {}) =>
  execFileSync(program, args, { encoding: "utf8", stdio: "pipe", maxBuffer: 1e8, ...options });

/** Skips the current test, and says so, unless all these are installed. With --all it fails. */
export function need(...programs) {
  demand(programs.filter((name) => spawnSync("sh", ["-c", `command -v ${name}`]).status));
}

export const PYTHON = process.env.PYTHON ?? "python3";

export function needBiopython() {
  demand(spawnSync(PYTHON, ["-c", "import Bio.Align"]).status === 0 ? [] : ["Biopython"]);
}

/** Other people's sample files cannot be installed, so without them a test always skips. */
export function needSamples() {
  skipWithout(existsSync(FOLDER) ? [] : [FOLDER]);
}

function demand(missing) {
  if (missing.length > 0 && process.env.LCS_LAB_ALL) throw new Error(`Not installed: ${missing}`);
  skipWithout(missing);
}

function skipWithout(missing) {
  if (missing.length > 0) console.log(`\nSkipped, for want of ${missing}: ${test.info().title}`);
  test.skip(missing.length > 0);
}
