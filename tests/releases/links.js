// The links that are recorded from each release, by the version of its stored format. Each of the
// `runs` is recorded at several steps, from the first to the last.

const link = (settings) => String(new URLSearchParams(settings));

const FIRST_VIEWS = [
  "brute-force",
  "recursion",
  "tabulation",
  "memoization",
  "compare",
  "all",
  "two-rows",
  "hirschberg",
  "align",
  "three",
  "circular",
  "diff",
];

const first = {
  runs: [
    ...FIRST_VIEWS.flatMap((view) => [
      `view=${view}`,
      `view=${view}&x=ABCBDAB&y=BDCABA&z=BCA&tie=left`,
      `view=${view}&x=The+cat+sat&y=the+old+cat+SAT&z=cat+sat&unit=word&case=ignore`,
    ]),
    "x=one%0D%0Atwo%0A%0Athree&y=two%0Athree%0Afour&unit=line",
    "x=e%CC%81%F0%9F%91%8D%F0%9F%8F%BDa&y=%C3%A9a%F0%9F%91%8D",
    "view=two-rows&x=BA&y=ABCAB",
    "view=align&x=kitten&y=sitting&match=0&mismatch=-1&gap=-1",
    "view=align&x=GATTACA&y=GCATGCU&match=2.5&mismatch=-inf&gap=-0%2C5",
  ],
  links: [
    ...FIRST_VIEWS.map((view) => `view=${view}&x=&y=AB&step=end`),
    ...["small", "medium", "large"].flatMap((size) =>
      [0, 1, 2, 77, 4294967295].map((seed) => `size=${size}&seed=${seed}&step=end`),
    ),
    "view=three&seed=5&step=end",
    "size=medium&seed=2&quiz&step=3",
    "size=small&seed=1&fill=",
    "size=small&seed=1&fill=1111_1",
    "x=AB&y=BA&fill=1111&check=end",
    "x=AB&y=BA&fill=0111.ld",
    "x=AAAAAAAAAAAA&y=AAAAAAAAAAAA&fill=123456789abk_0",
    "x=AGGTAB&y=GXTXAYB&step=4&present",
    "step=999&from=3&to=5&loop&speed=4&theme=dark&language=rust&show=inputs,controls",
    "x=50%&y=5%25&view=zip&step=-3&unknown=1",
    "omitted=strings&view=diff&step=2",
    `view=recursion&x=${"A".repeat(26)}&y=B`,
  ],
};

const PROBLEMS = [
  "edit-distance",
  "lcs",
  "lcs-suffix",
  "substring",
  "supersequence",
  "distinct",
  "palindrome",
  "increasing",
  "knapsack",
];

const EDITS = `def f(i, j):
    if i == 0 or j == 0:
        return i + j
    cost = 0 if X[i-1] == Y[j-1] else 1
    return min(f(i-1, j) + 1, f(i, j-1) + 1, f(i-1, j-1) + cost)

answer = f(m, n)`;

const BINOMIAL = `rows = K
columns = 3

def choose(a, b):
    if b == 0:
        return 1
    if a == 0:
        return 0
    return choose(a-1, b-1) + choose(a-1, b)

answer = choose(K, 3)`;

const SUBSEQUENCE = `def f(i, j):
    if i == m:
        return True
    if j == n:
        return False
    return f(i+1, j+1) if X[i] == Y[j] else f(i, j+1)

answer = f(0, 0)`;

const rule = (rule, more) => link({ view: "recurrence", rule, ...more });
const WORDS = { x: "cart", y: "cats" };
const PROTEINS = "view=align&x=PAWHE&y=HEAGAW";

const second = {
  runs: [
    "view=recurrence",
    ...PROBLEMS.map((problem) => `view=recurrence&problem=${problem}`),
    ...["memoization", "compare"].flatMap((method) => [
      `view=recurrence&problem=lcs&x=ABCB&y=BDCA&method=${method}`,
      `view=recurrence&problem=knapsack&x=2,3,4&y=3,4,6&unit=item&k=6&method=${method}`,
      `view=recurrence&problem=palindrome&x=abca&method=${method}`,
    ]),
    rule(BINOMIAL, { k: 5 }),
    rule(SUBSEQUENCE, { x: "ace", y: "abcde" }),
    ...["global", "local", "overlap"].flatMap((mode) => [
      `${PROTEINS}&matrix=blosum50&gap=-8&mode=${mode}`,
      `view=align&x=CGTGT&y=CTGG&match=2&gap=-3&extend=-1&mode=${mode}`,
    ]),
  ],
  links: [
    ...["auto", "down", "up", "columns", "diagonals", "needed"].flatMap((order) => [
      rule(EDITS, { ...WORDS, order, step: 6 }),
      `view=recurrence&problem=lcs-suffix&x=ABC&y=BAC&order=${order}&step=4`,
    ]),
    ...PROBLEMS.map((problem) => `view=recurrence&problem=${problem}&task`),
    rule(EDITS, { ...WORDS, problem: "edit-distance", step: "end" }),
    rule(EDITS, { ...WORDS, problem: "edit-distance", task: "", step: 3 }),
    rule(EDITS, { ...WORDS, problem: "lcs", step: "end" }),
    rule(EDITS.replace("i + j", "0"), { ...WORDS, problem: "edit-distance", step: "end" }),
    rule(EDITS.replace("else 1", "else"), WORDS),
    rule(EDITS.replace("X[i-1]", "Z[i-1]"), WORDS),
    rule(EDITS.replace("f(i-1, j) + 1", "f(i, j) + 1"), WORDS),
    ...["blosum62", "pam250"].map((matrix) => `${PROTEINS}&matrix=${matrix}&gap=-4&step=end`),
    "view=align&x=GAUTC&y=gatnc&matrix=dnafull&gap=-10&extend=-0.5&step=end",
    link({ x: "[1, 22, 3, 4]", y: "(22; '3' 1 4)", unit: "item", step: "end" }),
    link({ x: "a b c", y: "ab  c", space: "ignore", step: "end" }),
    link({ x: " a  b\nc", y: "a b \nc", unit: "line", space: "ignore", view: "diff", step: "end" }),
    ...["dp", "clrs", "programmer"].flatMap((notation) =>
      ["tabulation", "memoization", "compare"].map(
        (view) => `view=${view}&notation=${notation}&step=20`,
      ),
    ),
    ...Object.entries({
      tabulation: ["all", "table", "strings", "tree"],
      memoization: ["table", "strings"],
      recursion: ["tree", "table", "strings"],
      align: ["table", "strings"],
      hirschberg: ["table"],
      "brute-force": ["strings", "chart"],
      diff: ["text", "map"],
    }).flatMap(([view, parts]) => parts.map((only) => `view=${view}&only=${only}&step=2`)),
    "x=AGGTAB&y=GXTXAYB&puzzle",
    "view=align&x=AB&y=BA&practice=",
    "view=align&x=AB&y=BA&practice=-1_0_0",
    "view=align&x=AB&y=BA&practice=-1_0_0_-1*ud&check=end",
    "view=align&x=AB&y=BA&gap=-0.5&mode=local&practice=0_1_1_0.5",
    "x=AB&y=BA&output=",
    link({ x: "AB", y: "BAB", output: "[[0, 0, 0, 0], [0, 0, 1, 1], [0, 1, 1, 2]]" }),
    link({ x: "AB", y: "BAB", output: "0 1 0\n1 0 2" }),
    "x=AB&amp;y=BA&amp;step=2",
  ],
};

export const VERSIONS = { 1: first, 2: second };
