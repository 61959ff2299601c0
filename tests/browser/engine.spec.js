// dist/engine.js, whose SIMD code only real WebAssembly runs.

import { readFileSync } from "node:fs";
import { init, lcs, lcsLength, readInput } from "../../dist/engine.js";
import { FOLDER, PAIRS } from "../../scripts/lib/genomes.js";
import { edited } from "../../scripts/lib/strings.js";
import { needSamples } from "../programs.js";
import { expect, randomText, test } from "./lab.js";

test.beforeAll(init);

/** The symbols that `runs` keeps of each string, after checking that they go forwards. */
function kept(x, y, runs) {
  const [found, after] = [
    ["", ""],
    [0, 0],
  ];
  for (let at = 0; at < runs.length; at += 3) {
    for (const side of [0, 1]) {
      if (runs[at + side] < after[side]) throw new Error(`run ${at / 3} goes backwards`);
      after[side] = runs[at + side] + runs[at + 2];
      found[side] += [x, y][side].slice(runs[at + side], after[side]);
    }
  }
  return found;
}

function expectExact(x, y, length) {
  const found = lcs(x, y);
  const [inX, inY] = kept(x, y, found.runs);
  expect([lcsLength(x, y), found.length, inX.length, inX]).toEqual([length, length, length, inY]);
}

const many = String.fromCodePoint(...Array.from({ length: 900 }, (_, n) => 0x4e00 + n));

for (const alphabet of ["AB", "ACGT", "ABCDEFG", "ABCDEFGH", many]) {
  test(`it agrees with the plain table on ${alphabet.length} symbols, at every edge and likeness`, () => {
    for (const m of [0, 1, 63, 64, 127, 128, 129, 378, 379, 755, 756, 757, 1513, 2300]) {
      const x = randomText(m, m, alphabet);
      const alike = [0.002, 0.05, 0.5].map((share) =>
        edited([...x], share, (at) => alphabet[at % alphabet.length]).join(""),
      );
      for (const y of [...alike, randomText(m, 7, alphabet), randomText(255, 8, alphabet)]) {
        expectExact(x, y, plainLength(x, y));
      }
    }
  });
}

/** The plain table's corner, from two rows. */
function plainLength(x, y) {
  const [row, codes] = [new Uint16Array(y.length + 1), Uint16Array.from(y, (c) => c.charCodeAt(0))];
  for (let i = 0; i < x.length; i++) {
    for (let j = 0, diagonal = 0, code = x.charCodeAt(i); j < y.length; j++) {
      const above = row[j + 1];
      row[j + 1] = code === codes[j] ? diagonal + 1 : Math.max(above, row[j]);
      diagonal = above;
    }
  }
  return row[y.length];
}

/** Each makes two related strings of one, with `extra` as new material. */
const SHAPES = {
  "edits alone": (x) => [x, x],
  "a long insertion": (x, extra) => [x, x.slice(0, 755) + extra + x.slice(755)],
  "a long deletion": (x, extra) => [x.slice(0, -757) + extra + x.slice(-757), x],
  "a moved block": (x) => [x, x.slice(0, 378) + x.slice(1890) + x.slice(378, 1890)],
  repeats: (x) => [x.slice(0, 63).repeat(x.length / 63), x.slice(0, 63).repeat(x.length / 50)],
  "very different lengths": (x, extra) => [extra.repeat(4) + x + extra.repeat(2), x],
};

for (const [name, shape] of Object.entries(SHAPES)) {
  test(`a band is exact with ${name}`, () => {
    for (const [alphabet, m] of [
      ["AB", 3024],
      ["ACGT", 3025],
      ["ACGT", 6047],
      ["ACDEFGHIKLMNPQRSTVWY", 3780],
      [many, 4535],
    ]) {
      const [x, like] = shape(randomText(m, m, alphabet), randomText(1512, 3, alphabet));
      for (const share of [0.001, 0.05, 0.15, 0.6]) {
        const y = edited([...like], share, (at) => alphabet[at % alphabet.length]).join("");
        expectExact(x, y, plainLength(x, y));
      }
    }
  });
}

test("it counts in letters, words or lines", () => {
  expect(lcsLength("x😀é", "x😁e\u0301")).toBe(2);
  expect(lcsLength("The cat sat", "the  dog sat", { unit: "word", case: "ignore" })).toBe(2);
  expect(lcs("a\r\nb\r\nc\r\n", "b\nc\nd", { unit: "line" })).toEqual({
    length: 2,
    runs: Uint32Array.of(1, 0, 2),
  });
});

test("bad input throws an error that names the cause, and the engine goes on", () => {
  expect(() => lcsLength("a", 5)).toThrow("Y must be a string");
  expect(() => lcs("a", "b", { unit: "page" })).toThrow("“page” is not a value for unit");
  expect(() => lcs("a".repeat(1_000_001), "b")).toThrow(
    "X has more than the limit of 1,000,000 letters",
  );
  expect(() => lcs("a", "é ".repeat(1_000_001), { unit: "word" })).toThrow("1,000,000 words");
  expect(lcsLength("A".repeat(1_000_000), "C".repeat(999_999) + "A")).toBe(1);
});

test("readInput takes any view of bytes, and refuses at once what is too large", () => {
  const bytes = new TextEncoder().encode("..>a b\nacg t\n");
  expect(readInput(bytes.subarray(2))).toEqual({
    kind: "sequence",
    format: "fasta",
    encoding: "utf-8",
    records: [{ name: "a b", text: "ACGT" }],
  });
  expect(readInput(bytes.buffer).kind).toBe("text");
  expect(() => readInput("text")).toThrow("takes bytes");
  expect(() => readInput(new Uint8Array(60e6))).toThrow("limit of 50 MB");
});

test("real files give their known lengths", () => {
  needSamples();
  const read = (name) => readInput(readFileSync(`${FOLDER}/${name}`));
  for (const [x, y, length] of PAIRS) {
    const [first, second] = [read(x), read(y)];
    const options = { unit: first.kind === "text" ? "line" : "char" };
    expect(lcs(first.records[0].text, second.records[0].text, options).length, x).toBe(length);
  }
  const sizes = (name) => [read(name).records.length, read(name).records[0].text.length];
  expect([sizes("opuntia.fasta"), sizes("example.fastq")]).toEqual([
    [7, 902],
    [3, 25],
  ]);
});

test("it runs in a browser too", async ({ lab, page }) => {
  await lab.open();
  const length = await page.evaluate(async () => {
    const { init, lcsLength } = await import("./engine.js");
    await init();
    return lcsLength("AGGTAB", "GXTXAYB");
  });
  expect(length).toBe(4);
});
