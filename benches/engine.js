// dist/engine.js under Node, from JavaScript strings to the result, beside its peers.

import diffSequences from "@jest/diff-sequences";
import { diffLines } from "diff";
import { execFileSync } from "node:child_process";
import { edited, randomText } from "../scripts/lib/strings.js";
import { genomes } from "./peers.js";
import { native, ratio, shown, timed } from "./timing.js";

const ENGINE = new URL("../dist/engine.js", import.meta.url).href;
/** @type {typeof import("../public/engine.js")} */
const { init, lcs, lcsLength } = await import(ENGINE);

/** @import { Timed } from "./timing.js" */

/** The milliseconds after which a JavaScript peer is stopped. */
const PATIENCE = 20_000;

/**
 * @param {string | string[]} x
 * @param {string | string[]} y
 */
function jest(x, y) {
  // Its types describe its CommonJS form, in which the function is one level further in.
  const diff = /** @type {typeof diffSequences.default} */ (/** @type {unknown} */ (diffSequences));
  let length = 0;
  diff(
    x.length,
    y.length,
    (i, j) => x[i] === y[j],
    (count) => (length += count),
  );
  return length;
}

/** @type {Record<string, (x: string, y: string, byLine: boolean) => Timed>} */
const PEERS = {
  "RapidFuzz similarity": (x, y) => native("similarity", x, y),
  "RapidFuzz editops": (x, y) => native("editops", x, y),
  "@jest/diff-sequences": (x, y, byLine) =>
    timed(() =>
      byLine ? jest(x.split("\n").slice(0, -1), y.split("\n").slice(0, -1)) : jest(x, y),
    ),
  jsdiff: (x, y) =>
    timed(
      () =>
        diffLines(x, y, { timeout: PATIENCE })?.reduce(
          (sum, part) => sum + (part.added || part.removed ? 0 : part.count),
          0,
        ) ?? null,
    ),
};

export async function engine() {
  await init();
  const [name, mitochondria] = genomes();
  const dna = [randomText(100_000, 1), randomText(100_000, 2)];
  const near = [dna[0], edited([...dna[0]], 0.001, (at) => "ACGT"[at % 4]).join("")];
  // As in source code, every fourth line is one of a few that come up again and again.
  const line = (/** @type {number} */ at, /** @type {string} */ word) =>
    at % 4 ? `    let ${word}_${at} = compute(${at % 97});\n` : ["\n", "}\n", "    }\n"][at % 3];
  const lines = Array.from({ length: 100_000 }, (_, at) => line(at, "old"));
  const changed = (/** @type {number} */ share) => [
    lines.join(""),
    edited(lines, share, (at) => line(at, "new")).join(""),
  ];

  /** @type {[string, string[], "lcs" | "lcsLength", string, string][]} */
  const races = [
    [name, mitochondria, "lcsLength", "RapidFuzz similarity", "3"],
    [name, mitochondria, "lcs", "RapidFuzz editops", "3"],
    [name, mitochondria, "lcs", "@jest/diff-sequences", "30"],
    ["random DNA, 100k", dna, "lcsLength", "RapidFuzz similarity", "2"],
    ["random DNA, 100k", dna, "lcs", "RapidFuzz editops", "2"],
    ["DNA, 100k, 0.1% edits", near, "lcs", "@jest/diff-sequences", "1"],
    ["100,000 lines, 1% changed", changed(0.01), "lcs", "@jest/diff-sequences", "1"],
    ["100,000 lines, 1% changed", changed(0.01), "lcs", "jsdiff", "1"],
    ["100,000 lines, half changed", changed(0.5), "lcs", "@jest/diff-sequences", "1"],
    ["100,000 lines, half changed", changed(0.5), "lcs", "jsdiff", "1"],
  ];
  const rows = [["Input", "Call", "Time", "Peer", "Its time", "Times faster", "Target"]];
  for (const [input, [x, y], call, peer, target] of races) {
    const byLine = x.includes("\n");
    const options = /** @type {const} */ ({ unit: byLine ? "line" : "char" });
    const ours = timed(() =>
      call === "lcs" ? lcs(x, y, options).length : lcsLength(x, y, options),
    );
    const theirs = PEERS[peer](x, y, byLine);
    if (theirs.length !== null && theirs.length !== ours.length)
      throw new Error(`${input}: ${ours.length}, but ${peer} has ${theirs.length}`);
    const over = theirs.length === null ? "over " : "";
    rows.push([
      input,
      `\`${call}\``,
      shown(ours.time),
      peer,
      over + shown(theirs.time),
      over + ratio(theirs.time / ours.time, Number(target)),
      target,
    ]);
  }
  return rows;
}

/** Each size runs in a new process, since WebAssembly's memory never shrinks. */
export async function growth() {
  const rows = [["Symbols a side", "Alphabet", "Y", "`lcs`", "Memory"]];
  for (const [length, alphabet, share] of [
    [1e4, 4],
    [1e5, 4],
    [1e5, 20_000],
    [1e6, 4],
    [1e6, 4, 0.05],
  ]) {
    const program = `
      import { init, lcs } from "${ENGINE}";
      import { edited, randomText } from "${new URL("../scripts/lib/strings.js", import.meta.url)}";
      import { noteMemories } from "${new URL("../scripts/lib/memory.js", import.meta.url)}";
      noteMemories();
      await init();
      const letters = ${alphabet} === 4 ? "ACGT" : Array.from({ length: ${alphabet} }, (_, n) => String.fromCodePoint(0x4e00 + n)).join("");
      const [x, other] = [1, 2].map((seed) => randomText(${length}, seed, letters));
      const y = ${share} ? edited([...x], ${share}, (at) => other[at]).join("").slice(0, 1e6) : other;
      for (let run = 0; run < 200; run++) lcs(x.slice(0, 3000), y.slice(0, 3000));
      const start = performance.now();
      lcs(x, y);
      console.log(JSON.stringify([performance.now() - start, memories[0].buffer.byteLength]));`;
    const [time, bytes] = JSON.parse(
      execFileSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" }),
    );
    rows.push([
      length.toLocaleString("en"),
      alphabet.toLocaleString("en"),
      share ? `${100 * share}% edits` : "unrelated",
      shown(time),
      `${(bytes / 1e6).toFixed(0)} MB`,
    ]);
  }
  return rows;
}
