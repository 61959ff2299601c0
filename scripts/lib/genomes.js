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
