// Measures Your program and Marking in the release page.

import { readFileSync } from "node:fs";
import { randomText } from "../scripts/lib/strings.js";
import { frames, load, show } from "./page.js";
import { median } from "./peers.js";

/** @import { Lab, Open } from "./page.js" */

/** @type {{ name: string, settings: Record<string, string>, verdict?: object }[]} */
const CASES = JSON.parse(readFileSync("tests/programs.json", "utf8"));
const LCS = CASES[0].settings.program;

/** Text that is given to `exec` is not rewritten, so this prints the time of the plain run. */
const PLAIN = `
import time
names = {}
exec(${JSON.stringify(LCS)}, names)
x, y = input(), input()
start = time.perf_counter()
names["Solution"]().longestCommonSubsequence(x, y)
print(1000 * (time.perf_counter() - start))`;

const HEAP = "import pyodide_js\nprint(pyodide_js._module.HEAPU8.length / 1e6)";

/** @param {[string, number, string, number][]} rows */
const table = (rows) => [
  ["Measure", "Time", "Against", "Its time", "Ratio"],
  ...rows.map(([what, time, peer, its]) => [
    what,
    `${time.toFixed(0)} ms`,
    peer,
    `${its.toFixed(0)} ms`,
    (time / its).toFixed(2),
  ]),
];

/** @param {Open} open */
export async function program(open) {
  const page = await open();
  const lab = page.locator("lcs-lab");
  const printed = () => lab.evaluate((/** @type {Lab} */ lab) => Number(lab.state.result.output));
  /** @type {(length: number, round: number) => string[][]} */
  const strings = (length, round) =>
    [..."xy"].map((name, n) => [name, randomText(length, 2 * round + n)]);
  await show(page, [["view", "program"]]);
  const start = await show(page, [["program", HEAP]]);
  const heap = await printed();

  const [small, plain, recorded] = [[0], [0], [0]];
  for (let round = 0; round < 5; round++) {
    small[round] = await show(page, [["program", LCS], ...strings(20, round)]);
    await show(page, [["program", PLAIN], ...strings(300, round)]);
    plain[round] = await printed();
    recorded[round] = await show(page, [["program", LCS]]);
  }
  const jump = (await frames(page, "jump")).screen;
  await load(page, "tabulation", [300, 300]);
  const tableJump = (await frames(page, "jump")).screen;

  const checks = [];
  for (const { settings } of CASES.filter(({ verdict }) => verdict)) {
    await page.goto(`${page.url().split("#")[0]}#${new URLSearchParams(settings)}`);
    const from = performance.now();
    await page.getByRole("button", { name: "Check", exact: true }).click();
    await lab.evaluate((/** @type {Lab} */ lab) => lab.settled());
    checks.push(performance.now() - from);
  }
  await page.close();
  return [
    ...table([
      ["A table of 20 × 20, until drawn", median(small), "the target", 300],
      ["Run and Check, for the median program", median(checks), "the target", 3000],
      ["Run and Check, for the slowest", Math.max(...checks), "the target", 3000],
      ["A table of 300 × 300, until drawn", median(recorded), "ten plain runs", 10 * median(plain)],
      ["A jump in that", jump, "tabulation at 300 × 300", tableJump],
    ]),
    [`Starting Python, with a heap of ${heap.toFixed(0)} MB`, `${start.toFixed(0)} ms`, "", "", ""],
  ];
}

/** @param {Open} open */
export async function marking(open) {
  const page = await open();
  const address = page.url().split("#")[0];
  const task = { view: "recurrence", problem: "rod" };
  await page.goto(`${address}#${new URLSearchParams(task)}`);
  const right = await page.getByRole("textbox", { name: "Rule" }).inputValue();
  // No two are the same text, and every other one is wrong.
  const rules = Array.from(
    { length: 200 },
    (_, n) => `${n % 2 ? right.replace("j + 1", "min(j, 4) + 1") : right} # ${n}`,
  );
  let checks = 0;
  for (const rule of rules) checks += await show(page, [["rule", rule]]);

  await page.goto(`${address}#view=marking`);
  const links = rules.map((rule) => `${address}#${new URLSearchParams({ ...task, rule })}`);
  await page.getByRole("textbox", { name: "Links", exact: true }).fill(links.join("\n"));
  const time = await show(page, []);
  await page.getByText("100 of 200 passed").waitFor();
  await page.close();
  return table([["Marking 200 rules", time, "their Checks, one by one", checks]]);
}
