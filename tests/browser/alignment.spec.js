// Alignment's modes, matrices and files, with Biopython as the judge.

import { randomText } from "../../scripts/lib/strings.js";
import { PYTHON, needBiopython, run } from "../programs.js";
import { objections } from "./axe.js";
import { expect, test } from "./lab.js";

const view = "align";
const PROTEIN = "ARNDCQEGHILKMFPSTWYV";

/** Scores each case, and scores our own rows again from their columns. */
const JUDGE = `
import itertools, json, sys
from Bio import Align
from Bio.Align import substitution_matrices
for case in json.load(sys.stdin):
    matrix = substitution_matrices.load({"dnafull": "NUC.4.4"}.get(case["matrix"], case["matrix"].upper()))
    aligner = Align.PairwiseAligner(substitution_matrix=matrix, open_gap_score=case["gap"], extend_gap_score=case["extend"])
    aligner.mode = "local" if case["mode"] == "local" else "global"
    if case["mode"] == "overlap":
        aligner.end_gap_score = 0
    kind = lambda column: [symbol is None for symbol in column]
    runs = [list(run) for _, run in itertools.groupby(zip(*case["rows"]), kind)]
    again = 0
    for place, run in enumerate(runs):
        if None not in run[0]:
            again += sum(matrix[a][b] for a, b in run)
        elif case["mode"] != "overlap" or 0 < place < len(runs) - 1:
            again += case["gap"] + (len(run) - 1) * case["extend"]
    print(json.dumps([aligner.score(case["x"], case["y"]), again]))
`;

const READER = `
import io, json, sys
from Bio import Align, AlignIO
text, name = sys.stdin.read(), sys.argv[1]
old, new = AlignIO.read(io.StringIO(text), name), Align.read(io.StringIO(text), name)
print(json.dumps([[str(row.seq) for row in old], list(new), [row.id for row in old]]))
`;

test("every mode, matrix and kind of gap scores as Biopython does", async ({ lab }) => {
  needBiopython();
  await lab.open({ view });
  const cases = [];
  for (const mode of ["global", "local", "overlap"])
    for (const matrix of ["blosum62", "blosum50", "pam250", "dnafull"])
      for (const [gap, extend] of [
        [-4, -4],
        [-10, -0.5],
        [-5, 0],
        [-1, -6],
      ]) {
        const letters = matrix === "dnafull" ? "ACGTACGTACGTNRYSWKMBDHV" : `${PROTEIN}BZX*`;
        const [seed, piece] = [5 * cases.length, (n, by) => randomText(n, seed + by, letters)];
        const [x, y] = [
          piece(9, 1) + piece(25, 2) + piece(6, 3) + piece(20, 4),
          piece(25, 2) + piece(20, 4) + piece(14, 5),
        ];
        cases.push({ x, y, mode, matrix, gap, extend });
      }
  const results = [];
  for (const settings of cases) {
    await lab.element.evaluate((lab, settings) => void Object.assign(lab, settings), settings);
    results.push({ ...settings, ...(await lab.state()).result });
  }
  const judged = run(PYTHON, ["-c", JUDGE], { input: JSON.stringify(results) });
  expect(judged.trim().split("\n").map(JSON.parse)).toEqual(
    results.map(({ score }) => [score, score]),
  );
});

test("Biopython reads back each file, in each mode", async ({ lab, page }) => {
  needBiopython();
  const shared = randomText(90, 1, PROTEIN);
  const [x, y] = [
    randomText(70, 2, PROTEIN) + shared,
    `${shared.slice(0, 40)}${shared.slice(48)}WW`,
  ];
  for (const mode of ["global", "local", "overlap"]) {
    await lab.open({ view, mode, matrix: "blosum62", gap: -10, extend: -0.5 });
    await lab.give({ x: `>first of two\n${x}\n`, y: `>second\n${y}\n` }, "protein.fa");
    await lab.state();
    const { result } = await lab.seek("end");
    const rows = result.rows.map((row) => row.map((symbol) => symbol ?? "-").join(""));
    await lab.button("See the whole alignment").click();
    for (const [label, format] of [
      ["Aligned FASTA", "fasta"],
      ["Clustal", "clustal"],
      ["Pairwise text", "emboss"],
    ]) {
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        lab.button(label).click(),
      ]);
      const input = Buffer.concat(await (await download.createReadStream()).toArray());
      const read = JSON.parse(run(PYTHON, ["-c", READER, format], { input }));
      // A local alignment has its positions after each name.
      const names = ["first", "second"].map((name) =>
        expect.stringMatching(`^${name}(/\\d+-\\d+)?$`),
      );
      expect(read, `${mode} ${format}`).toEqual([rows, rows, names]);
    }
    await lab.press("Escape");
  }
});

test("haemoglobin is offered its usual scoring, and a column leads to its cell", async ({
  lab,
  page,
}) => {
  await lab.open({ view });
  await page.getByText("Examples", { exact: true }).click();
  await page.getByRole("button", { name: "Human haemoglobin" }).click();
  await lab.button("Usual").click();
  expect((await lab.state()).result.score).toBe(-15);
  await lab.button("Use that scoring").click();
  expect((await lab.seek("end")).result.score).toBe(292.5);
  await expect(page.getByRole("grid")).toHaveCount(3);
  await lab.button("See the whole alignment").click();
  await expect(page.getByRole("dialog")).toContainText(
    /Length 149.*Identity 65.*Similarity 90.*Gaps 9/,
  );
  expect(await objections(page)).toEqual([]);
  await page.locator('[data-x="100"]').click();
  await expect(lab.part("Explanation")).toContainText("Tracing back from M[100][105]");
  await expect(lab.cell(100, 105)).toHaveClass(/write/);
  expect(await objections(page)).toEqual([]);
});

test("a newcomer sees three scores, and the rest opens on request", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 780 });
  await lab.open({ view, x: "TTGCA", y: "GCA" });
  await expect(lab.field("Extend")).toHaveCount(0);
  const toggleMenu = () => page.locator("summary", { hasText: "More scoring" }).click();
  await toggleMenu();
  await page.getByLabel("Mode").selectOption("local");
  expect((await lab.state()).result).toMatchObject({ score: 3, start: [2, 0] });
  await lab.field("Extend").fill("-0,5");
  await toggleMenu();
  await lab.button("Iy").click();
  await expect(page.getByRole("grid")).toHaveAccessibleName(/^Iy/);
  await toggleMenu();
  await lab.field("Extend").fill("");
  await expect(page.getByRole("grid")).toHaveAccessibleName("The scores");
});

test("Fill it yourself, chosen from Alignment, is the table of scores", async ({ lab, page }) => {
  await lab.open({ view, x: "AC", y: "C", gap: -12 });
  await lab.menu("Your turn", "Fill it yourself");
  await expect(page.getByRole("grid")).toBeFocused();
  await expect(lab.cell(2, 0)).toHaveText("-24");
  await lab.press("-", "1", "Enter", "-", "1");
  await expect(lab.cell(2, 1)).not.toHaveClass(/removed/);
  await lab.press("3");
  await expect(lab.part("Explanation")).toContainText("not the largest");
  await lab.press("Backspace", "-", "1", "1", "d", "u");
  expect(await lab.link()).toMatchObject({ view, practice: "-1_-11*du" });
  await expect(lab.part("Explanation")).toContainText("add up to -11");
});
