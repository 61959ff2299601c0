// Measures Your recurrence in the release page, beside CPython and the table's own view.

import { execFileSync } from "node:child_process";
import { randomText } from "../scripts/lib/strings.js";
import { frames, load, show } from "./page.js";
import { median } from "./peers.js";

/** @import { Lab, Open } from "./page.js" */

const PROBLEMS =
  "edit-distance lcs lcs-suffix substring supersequence distinct palindrome increasing knapsack " +
  "fibonacci non-adjacent rod coins coin-ways subset-sum matrix-chain optimal-bst grid-path";

/** Runs the rule as Python does at its best, with `@cache`, and prints its answer and its time. */
const PYTHON = `
import functools, platform, sys, time
sys.setrecursionlimit(100_000)
rule, X, Y = sys.argv[1:]
names = dict(X=X, Y=Y, m=len(X), n=len(Y), cache=functools.cache)
code = compile("@cache\\n" + rule, "rule", "exec")
start = time.perf_counter()
exec(code, names)
print(names["answer"], 1000 * (time.perf_counter() - start), platform.python_version())
`;

/** @param {Open} open */
export async function recurrence(open) {
  const page = await open();
  const editor = page.getByRole("textbox", { name: "Rule" });
  const result = () =>
    page.locator("lcs-lab").evaluate((/** @type {Lab} */ lab) => lab.state.result);
  const ms = (/** @type {number} */ time) => `${time.toFixed(0)} ms`;

  const checks = [];
  for (const problem of PROBLEMS.split(" ")) {
    await page.goto(`${page.url().split("#")[0]}#view=recurrence&problem=${problem}`);
    await show(page, []);
    checks.push(await show(page, [["rule", await editor.inputValue()]]));
    if (!(await result()).verdict?.passed) throw new Error(`the solution of ${problem} fails`);
  }

  await page.goto(`${page.url().split("#")[0]}#view=recurrence&step=end`);
  await load(page, "recurrence", [20, 20]);
  const rule = await editor.inputValue();
  // Each key changes the cost of an edit, and so nearly every cell.
  const keys = await editor.evaluate(async (/** @type {HTMLTextAreaElement} */ field) => {
    const [at, times] = [field.value.indexOf("1 + min"), [0]];
    field.focus();
    for (let key = 0; key < 30; key++) {
      await new Promise((resolve) => setTimeout(resolve, 100));
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      field.setSelectionRange(at, at + 1);
      document.execCommand("insertText", false, String(2 - (key % 2)));
      await new Promise(requestAnimationFrame);
      times[key] = performance.now() - start;
    }
    return times;
  });

  await page.goto(`${page.url().split("#")[0]}#view=recurrence`);
  const [ours, theirs] = [[0], [0]];
  let version = "";
  for (let round = 0; round < 7; round++) {
    const [x, y] = [randomText(500, 2 * round), randomText(500, 2 * round + 1)];
    ours[round] = await show(page, Object.entries({ x, y }));
    const output = execFileSync(process.env.PYTHON ?? "python3", ["-c", PYTHON, rule, x, y]);
    const [answer, time, python] = String(output).trim().split(" ");
    if (Number(answer) !== (await result()).value) throw new Error("CPython's answer differs");
    [theirs[round], version] = [Number(time), python];
  }
  const jump = (await frames(page, "jump")).screen;
  await load(page, "tabulation", [500, 500]);
  const tableJump = (await frames(page, "jump")).screen;
  const trees = [];
  for (const k of [6, 40]) {
    await page.goto(
      `${page.url().split("#")[0]}#view=recurrence&problem=fibonacci&method=recursion&k=${k}`,
    );
    await show(page, []);
    trees.push((await frames(page, "jump")).screen);
  }
  await page.close();

  /** @type {[string, number, string, number][]} */
  const rows = [
    ["A key, until the next frame, at 20 × 20", median(keys), "two frames", 33.3],
    ["Check, for the slowest of the solutions", Math.max(...checks), "a second", 1000],
    ["Edit distance at 500 × 500, until drawn", median(ours), `CPython ${version}`, median(theirs)],
    ["A jump in that", jump, "tabulation at 500 × 500", tableJump],
    ["A jump in the tree of fib(40)", trees[1], "that of fib(6)", trees[0]],
  ];
  return [
    ["Measure", "Time", "Against", "Its time", "Ratio"],
    ...rows.map(([what, time, peer, its]) => [
      what,
      ms(time),
      peer,
      ms(its),
      (time / its).toFixed(2),
    ]),
  ];
}
