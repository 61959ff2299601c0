/** Exact LCS of long strings, in a browser or Node. docs/engine.md has the details. */

export interface Options {
  /** What one symbol is. The default is "char". */
  unit?: "char" | "word" | "line" | "item";
  /** Whether a and A differ. The default is "keep". */
  case?: "keep" | "ignore";
  /** Whether white space counts, by letter and by line. The default is "keep". */
  space?: "keep" | "ignore";
}

/** Loads the engine. Await it once before anything else. */
export function init(): Promise<void>;

/** The length of a longest common subsequence. */
export function lcsLength(x: string, y: string, options?: Options): number;

/**
 * A longest common subsequence. `runs` is a flat list of (i, j, count): `count` symbols are kept
 * from place i of X and place j of Y, counting from 0.
 */
export function lcs(x: string, y: string, options?: Options): { length: number; runs: Uint32Array };

/** Reads plain text or sequences, gzipped or not. "windows-1252" is always a guess. */
export function readInput(bytes: ArrayBuffer | ArrayBufferView): {
  kind: "text" | "sequence";
  format: string;
  encoding: string;
  records: { name: string; text: string }[];
  /** Sentences on what was dropped or could not be read, if anything was. */
  notes?: string[];
};
