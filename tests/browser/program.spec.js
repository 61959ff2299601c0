// Your program: real Python in its sandbox, its table, and Check.
import { readFileSync } from "node:fs";
import { objections } from "./axe.js";
import { expect, test } from "./lab.js";

const view = "program";
const spelled = (key, value) => (value === "inf" ? Infinity : value);
const CASES = JSON.parse(readFileSync("tests/programs.json", "utf8"), spelled);
const named = (name) => CASES.find((it) => it.name === name).settings;

/** Opens a link, and agrees to run it. */
async function run(lab, settings) {
  await lab.open({ view, ...settings });
  await lab.button("Run").click();
  return lab.state();
}

for (const half of [0, 1]) {
  test(`half ${half + 1} of the known programs give their results and verdicts`, async ({
    lab,
  }) => {
    test.slow();
    for (const { name, settings, result, call, verdict } of CASES.filter(
      (_, n) => n % 2 === half,
    )) {
      const state = await run(lab, settings);
      expect(state.result, name).toMatchObject({
        ...result,
        exception: null,
        call: call ?? settings.call ?? null,
      });
      expect(state.result.verdict?.passed, name).toBe(verdict?.passed);
      expect("after" in (state.result.verdict ?? {}), name).toBe("after" in (verdict ?? {}));
    }
  });
}

test("a link waits for Run, and Check leads to the smallest input", async ({ lab, page }) => {
  const fetched = [];
  page.on(
    "request",
    (request) => /python|sandbox/.test(request.url()) && fetched.push(request.url()),
  );
  expect(await lab.open({ ...named("lcs-shared-rows"), autoplay: "" })).toMatchObject({
    result: null,
    error: null,
  });
  await expect(lab.field("Call")).toHaveValue("lcs(X, Y)");
  expect(fetched).toEqual([]);

  await lab.button("Check").click();
  await lab.button("Run it on a and aa").click();
  expect((await lab.state()).result).toMatchObject({ value: "2", verdict: { got: 2, want: 1 } });
  await lab.seek(2);
  await expect(lab.part("Picture")).toContainText("2 rows are one list");
  expect(await objections(page)).toEqual([]);
  await lab.button("Output").click();
  await expect(page.getByRole("group", { name: "Output" })).toContainText("answer = 3");

  await lab.field("Program").fill("print('mine')");
  expect((await lab.state()).result).toBeNull();
  await lab.open({ ...named("lcs-shared-rows"), call: "print('a stranger')" });
  expect((await lab.state()).result).toBeNull();
});

test("of several tables the learner chooses, and a tag runs its own program at once", async ({
  lab,
  page,
}) => {
  await run(lab, named("lcs-arrows"));
  await lab.button("b").click();
  expect((await lab.seek("end")).result).toMatchObject({
    tables: ["c", "b"],
    table: { name: "b" },
  });
  await expect(lab.cell(2, 2)).toHaveText("↖");
  const result = await page.evaluate(async (program) => {
    const tag = Object.assign(document.createElement("lcs-lab"), { view: "program", program });
    await document.body.appendChild(tag).settled();
    return tag.state.result;
  }, named("fib-append").program);
  expect(result.output).toBe("Fibonacci number 9 is 34\n");
});

test("a program that runs away ends at its line, and keeps its steps", async ({ lab, page }) => {
  test.slow();
  const deep = "sys.setrecursionlimit(10**6)\n";
  for (const [trouble, type, line] of [
    ["while True: pass", "Timeout", 3],
    ["while True: t[0] += t[1]", "Timeout", 3],
    ["while True: print('flood')", "Timeout", 3],
    ["while True: t += [bytearray(10**8)]", "MemoryError", 3],
    [`${deep}@cache\ndef f(n): return f(n + 1)\nf(0)`, "RecursionError", 5],
    [`${deep}def f(n): return min(f(k) for k in [n])\nf(0)`, "RecursionError", 4],
    ["import numpy", "ModuleNotFoundError", 3],
    ["sum(range(10**15))", "Timeout", null],
  ]) {
    const { result, steps } = await run(lab, {
      program: `t = [0, 0]\nt[1] = 5\n${trouble}`,
      call: "",
    });
    expect(result.exception, trouble).toEqual({ type, line });
    expect(steps, trouble).toBeGreaterThan(2);
    await expect(page.getByRole("alert")).toContainText(line ? `Line ${line}` : "killed");
  }
  const counts = `${deep}@cache\ndef f(n): return n and f(n - 1) + 1\nprint(f(10000))`;
  expect((await run(lab, { program: counts })).result.output).toBe("10000\n");
});

test("Stop ends a run, and the next one works", async ({ lab, page }) => {
  await run(lab, { program: "print(1)" });
  await lab.field("Program").fill("sum(range(10**15))");
  await lab.button("Run").click();
  await lab.button("Stop").click();
  await expect(page.getByRole("alert")).toContainText("You stopped it");
  await expect(lab.field("Program")).toHaveValue("sum(range(10**15))");
  expect((await run(lab, { program: "print(2)" })).result.output).toBe("2\n");
});

test("on a phone Run brings the table into view, and the next link its program", async ({
  lab,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await run(lab, named("lcs-shared-rows"));
  await expect(page.getByRole("grid")).toBeInViewport({ ratio: 1 });
  await lab.open(named("knapsack-contest-input"));
  await expect(lab.button("Run")).toBeInViewport();
});

test("a task that is opened again offers the work that was typed for it", async ({ lab, page }) => {
  for (const [task, field, button] of [
    [{ view, problem: "rod", program: "" }, "Program", "Back to my program"],
    [{ view: "recurrence", problem: "rod", task: "" }, "Rule", "Back to my rule"],
  ]) {
    await lab.open(task);
    await lab.field(field).fill("# mine");
    await page.goto("about:blank");
    await lab.open(task);
    await lab.button(button).click();
    await expect(lab.field(field)).toHaveValue("# mine");
  }
});

test("a program that is pasted elsewhere is offered this view, and Java is led on", async ({
  lab,
  page,
}) => {
  const { program } = named("lcs-leetcode");
  await lab.open({ view: "recurrence", problem: "lcs", task: "" });
  await lab.field("Rule").fill(program);
  await lab.button("Run it in Your program").click();
  await lab.button("Run").click();
  expect(await lab.state()).toMatchObject({
    view,
    result: { value: "4", verdict: { passed: true } },
  });

  await lab.field("Program").fill(readFileSync("crates/lessons/listings/Tabulation.java", "utf8"));
  await expect(lab.part("Your program")).toContainText("Arrays.deepToString");
  await lab.part("Your program").getByRole("button", { name: "Check my table" }).click();
  await lab.field("What your program printed").fill(program);
  await lab.button("Run it as a program").click();
  await expect(lab.field("Program")).toHaveValue(program);
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("the single file says that it has no Python", async ({ lab, page }) => {
  await page.goto(lab.address.replace("index.html", "lcs-lab.html#view=program"));
  await lab.button("Run").click();
  expect((await lab.state()).error).toContain("single file leaves it out");
});
