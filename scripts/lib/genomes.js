// Two mitochondrial genomes, for tests and benchmarks. They are other people's files, so the
// project does not hold them: they are MT-human.fa and MT-orang.fa in minimap2's test folder.

import { existsSync, readFileSync } from "node:fs";

export const FOLDER = process.env.LCS_LAB_CASES ?? "../shared/cases/files";

/** The bases of the human and the orangutan genome, or null if the files are not in FOLDER. */
export function mitochondria() {
  const paths = ["MT-human.fa", "MT-orang.fa"].map((name) => `${FOLDER}/${name}`);
  if (!paths.every((path) => existsSync(path))) return null;
  return paths.map((path) =>
    readFileSync(path, "utf8")
      .replace(/^>.*|\s/gm, "")
      .toUpperCase(),
  );
}

/** Pairs of files in FOLDER, each with its LCS length from RapidFuzz. */
export const PAIRS = [
  ["alpha.faa", "beta.faa", 72],
  ["ecoli.fa", "bsubtilis.fa", 1286],
  ["MT-human.fa", "MT-orang.fa", 13966],
  ["hg38.fa", "mm39.fa", 120],
  ["aster.pro", "aster_pearson.pro", 107],
  ["NC_005816.gb", "NC_005816.fna", 9609],
  ["lcbo.aa", "lcbo.aa", 229],
  ["LGPL-2.txt", "LGPL-2.1.txt", 396],
];
