// Check my table, on what wrong programs really print. Each is one of ours, with a student's slip.

import { expect, table, test } from "../browser/lab.js";
import { needBiopython } from "../programs.js";
import { build, printing } from "./languages.js";

const [X, Y] = ["ABCBDAB", "BDCABA"];
const NUMPY = "import numpy; print(repr(numpy.array(dp, dtype=float)))";
const ROWS = "for c, row in zip(' ' + x, dp): print(c, *row)";

/** The language, what is changed, a line to print with, the words to be said and the first wrong cell. */
const WRONG = [
  [
    "Python",
    [["[[0] * (n + 1) for _ in range(m + 1)]", "[[0] * (n + 1)] * (m + 1)"]],
    undefined,
    "all one shared list",
    [0, 1],
  ],
  [
    "Python",
    [["max(dp[i - 1][j], dp[i][j - 1])", "dp[i - 1][j - 1]"]],
    NUMPY,
    "the diagonal on a mismatch",
    [1, 5],
  ],
  [
    "Python",
    [
      ["(1, m + 1)", "(1, m)"],
      ["(1, n + 1)", "(1, n)"],
    ],
    ROWS,
    "never reach the last row and column",
    [1, 6],
  ],
  [
    "Python",
    [
      ["(1, m + 1)", "(m + 1)"],
      ["(1, n + 1)", "(n + 1)"],
    ],
    undefined,
    "The loops start at 0",
    [0, 1],
  ],
  [
    "Python",
    [
      ["(1, m + 1)", "(m)"],
      ["(1, n + 1)", "(n)"],
      ["x[i - 1] == y[j - 1]", "x[i] == y[j]"],
    ],
    undefined,
    "needs the symbol at [i-1], not [i]",
    [0, 3],
  ],
  [
    "JavaScript",
    [["x[i - 1] === y[j - 1]", "x[i] === y[j]"]],
    "console.table(dp);",
    "off by one. Strings count from 0",
    [2, 1],
  ],
  [
    "JavaScript",
    [
      [
        "Array.from({ length: m + 1 }, () => Array(n + 1).fill(0))",
        "Array(m + 1).fill(Array(n + 1).fill(0))",
      ],
    ],
    "console.log(dp);",
    "all one shared list",
    [0, 1],
  ],
  ["JavaScript", [[".fill(0)", ""]], "console.log(dp);", "Set its row and its column to 0", [1, 1]],
  [
    "Java",
    [["Math.max(dp[i - 1][j], dp[i][j - 1])", "0"]],
    undefined,
    "reset to zero on a mismatch",
    [1, 5],
  ],
  ["C++", [["x[i - 1] == y[j - 1]", "x[i] == y[j]"]], undefined, "off by one", [2, 1]],
  ["Rust", [[".max(dp", ".min(dp"]], 'println!("{dp:#?}");', "min in place of max", [1, 5]],
];

for (const [place, [language, changes, line, words, [i, j]]] of WRONG.entries()) {
  test(`wrong program ${place + 1}, in ${language}, is told: ${words}`, async ({ lab, page }) => {
    if (line === NUMPY) needBiopython();
    const spoil = (source) => changes.reduce((text, change) => text.replace(...change), source);
    const output = build(language, "tabulation", (source) => spoil(printing(source, line)))(X, Y);
    await lab.open({ x: X, y: Y, output });
    const explanation = lab.part("Explanation");
    await expect(explanation).toContainText(words);
    await expect(explanation).toContainText(`The first wrong cell is dp[${i}][${j}]`);
    await expect(lab.cell(i, j)).toHaveClass("write");
    await expect(lab.cell(i, j)).not.toHaveText(String(table(X, Y)[i][j]));
    await expect(page.locator(".panel")).toContainText("prefixes, with X down the side.");
  });
}

test("a table that is too small, and Java's address of an array, are told what to do", async ({
  lab,
}) => {
  const small = (source) =>
    printing(
      source.replaceAll("m + 1", "m").replaceAll("n + 1", "n").replace("dp[m][n]", "0"),
      "print(dp); sys.exit()",
    );
  await lab.open({ x: X, y: Y, output: build("Python", "tabulation", small)(X, Y) });
  await expect(lab.part("Explanation")).toContainText("needs a row and a column more");
  const address = (source) => printing(source, "System.out.println(dp);");
  await lab.open({ output: build("Java", "tabulation", address)() });
  await expect(lab.part("Explanation")).toContainText("Arrays.deepToString(dp)");
});
