/** Importing this module defines `<lcs-lab>`. docs/embedding.md describes every member. */

export type View =
  | "tabulation"
  | "memoization"
  | "compare"
  | "brute-force"
  | "recursion"
  | "all"
  | "two-rows"
  | "hirschberg"
  | "align"
  | "three"
  | "circular"
  | "recurrence"
  | "diff"
  | "program"
  | "marking";

export type Problem =
  | "edit-distance"
  | "lcs"
  | "lcs-suffix"
  | "substring"
  | "supersequence"
  | "distinct"
  | "palindrome"
  | "increasing"
  | "knapsack"
  | "fibonacci"
  | "non-adjacent"
  | "rod"
  | "coins"
  | "coin-ways"
  | "subset-sum"
  | "matrix-chain"
  | "optimal-bst"
  | "grid-path";

/** How a rule or a program fared against its problem. `got` is null if it stops on that input. */
export type Verdict =
  | { passed: true; cases: number }
  | {
      passed: false;
      x: string;
      y: string;
      k?: number;
      got: number | boolean | string | null;
      /** The earlier input, if a program fails only on a second call. */
      after?: { x: string; y: string; k?: number };
      want: number | boolean;
    };

/** The final answer. Which fields it has depends on the view. */
export interface Result {
  length?: number;
  lcs?: string;
  cells?: number;
  memo?: { cells: number; calls: number; hits: number };
  calls?: number;
  count?: string;
  answers?: string[];
  score?: number;
  rows?: [(string | null)[], (string | null)[]];
  start?: [number, number];
  rotation?: number;
  /** A rule's answer, or Python's `repr` of the value of a program's call. */
  value?: number | boolean | string | null;
  call?: string | null;
  output?: string;
  exception?: { type: string; line: number | null } | null;
  tables?: string[];
  table?: { name: string; values: unknown[] } | null;
  verdict?: Verdict | null;
}

/** The `result` of the view `marking`, to which `state.result` can be cast there. */
export interface MarkingResult {
  rows: { name: string | null; passed: boolean | null; altered: boolean }[];
}

/** How a learner did. `score` and `outOf` are null where nothing is counted. */
export interface LearnerResult {
  activity: "quiz" | "fill" | "rule" | "program";
  passed: boolean;
  score: number | null;
  outOf: number | null;
  link: string;
}

export interface State {
  view: View;
  step: number;
  steps: number;
  playing: boolean;
  error: string | null;
  result: Result | null;
}

/** Each reflects the attribute of its name, so a number reads back as text. Null removes it. */
export interface Settings {
  x: string | null;
  y: string | null;
  z: string | null;
  view: View | null;
  step: number | string | null;
  unit: "char" | "word" | "line" | "item" | null;
  case: "keep" | "ignore" | null;
  space: "keep" | "ignore" | null;
  tie: "up" | "left" | null;
  match: number | string | null;
  mismatch: number | string | null;
  gap: number | string | null;
  extend: number | string | null;
  matrix: "none" | "blosum62" | "blosum50" | "pam250" | "dnafull" | null;
  mode: "global" | "local" | "overlap" | null;
  problem: Problem | null;
  rule: string | null;
  solution: string | null;
  heading: string | null;
  statement: string | null;
  example: string | null;
  help: "all" | "none" | null;
  program: string | null;
  call: string | null;
  input: string | null;
  table: string | null;
  task: boolean;
  method: "tabulation" | "memoization" | "compare" | "recursion" | null;
  order: "auto" | "down" | "up" | "columns" | "diagonals" | "needed" | null;
  k: number | string | null;
  layout: "auto" | "side-by-side" | "unified" | "sequence" | null;
  only: "all" | "table" | "strings" | "tree" | "chart" | "map" | "text" | null;
  notation: "dp" | "clrs" | "programmer" | null;
  theme: "auto" | "light" | "dark" | null;
  speed: number | string | null;
  from: number | string | null;
  to: number | string | null;
  show: string | null;
  autoplay: boolean;
  loop: boolean;
  quiz: boolean;
  puzzle: boolean;
  present: boolean;
  size: "medium" | "small" | "large" | null;
  seed: number | string | null;
  language: "pseudocode" | "python" | "java" | "cpp" | "javascript" | "rust" | null;
  check: "live" | "end" | null;
  fill: string | null;
  practice: string | null;
  output: string | null;
  filled: string | null;
  printed: string | null;
  gallery: boolean;
  report: boolean;
}

export interface LcsLabElement extends HTMLElement, Settings {
  readonly state: State;
  play(): void;
  pause(): void;
  seek(step: number | "end"): void;
  /** Resolves once the current settings are computed and drawn. */
  settled(): Promise<void>;
}

declare global {
  interface HTMLElementTagNameMap {
    "lcs-lab": LcsLabElement;
  }
  interface GlobalEventHandlersEventMap {
    "lcs-step": CustomEvent<{ step: number; steps: number }>;
    "lcs-result": CustomEvent<LearnerResult>;
  }
}
