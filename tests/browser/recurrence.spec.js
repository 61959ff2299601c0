// Your recurrence: the editor, a task from start to end, and rules that must not hurt the page.

import { objections } from "./axe.js";
import { expect, randomText, test } from "./lab.js";

const view = "recurrence";
const RIGHT = `def f(i, j):
    if i == 0 or j == 0:
        return i + j
    cost = 0 if X[i-1] == Y[j-1] else 1
    return min(f(i-1, j) + 1, f(i, j-1) + 1, f(i-1, j-1) + cost)
answer = f(m, n)`;
const WRONG = RIGHT.replace("else 1", "else 2");

test("a task goes from the outline through a failure to a pass", async ({ lab, page }) => {
  expect((await lab.open({ view, task: "" })).result.verdict).toBeNull();
  await expect(lab.field("Rule")).not.toHaveValue(/min/);
  await lab.field("Rule").fill(WRONG);
  const verdict = { passed: false, x: "A", y: "B", got: 2, want: 1 };
  expect((await lab.state()).result).toMatchObject({ value: 5, verdict });
  await expect(lab.cell(6, 7)).toHaveText("5");
  await expect(page.getByText("Not yet")).toHaveCount(0);
  await lab.button("Check").click();
  await lab.button("Run it on A and B").click();
  await expect(lab.field("X")).toHaveValue("A");
  await expect(lab.cell(1, 1)).toHaveAttribute("aria-description", /First wrong/);
  expect(await objections(page)).toEqual([]);
  await lab.field("Rule").fill(RIGHT);
  await expect(page.getByText("Not yet")).toHaveCount(0);
  await lab.button("Check").click();
  const { cases } = (await lab.state()).result.verdict;
  await expect(page.getByText(`It passes all ${cases.toLocaleString("en")} cases`)).toBeVisible();
});

test("a rule outlasts the hints, the solution, another problem and a reload", async ({
  lab,
  page,
}) => {
  await lab.open({ view });
  await lab.button("Write it yourself").click();
  await lab.field("Rule").fill(WRONG);
  for (let hint = 0; hint < 3; hint++) await lab.button("Hint").click();
  await expect(page.getByRole("group", { name: "Help" }).locator("p")).toHaveCount(3);
  await lab.button("Show a solution").click();
  await expect(lab.field("Rule")).toHaveValue(WRONG);
  await lab.button("Run the solution").click();
  expect((await lab.state()).result.value).toBe(3);
  await lab.button("Back to my rule").click();
  await lab.field("Rule").press("ControlOrMeta+z");
  await expect(lab.field("Rule")).toHaveValue(WRONG);
  for (const problem of [/^Knapsack/, /^Edit distance/]) {
    await page.locator(".inputs").getByText("Problems", { exact: true }).click();
    await page.getByRole("button", { name: problem }).click();
  }
  await lab.state();
  await page.reload();
  await expect(lab.field("Rule")).toHaveValue(WRONG);
});

test("the editor indents, undoes and lets Tab go", async ({ lab, page }) => {
  await lab.open({ view, rule: "" });
  const rule = lab.field("Rule");
  await rule.pressSequentially("def f(i, j):\nif i:\nreturn 1\nreturn 0\nanswer = f(m, m)");
  const typed = "def f(i, j):\n    if i:\n        return 1\n    return 0\nanswer = f(m, m)";
  await expect(rule).toHaveValue(typed);
  expect((await lab.state()).result.value).toBe(1);
  await rule.pressSequentially(":\n");
  await lab.press("Backspace");
  await expect(rule).toHaveValue(`${typed}:\n`);
  for (let times = 0; times < 80 && (await rule.inputValue()); times++)
    await page.keyboard.press("ControlOrMeta+z");
  await expect(rule).toHaveValue("");
  await lab.press("Tab");
  await expect(rule).not.toBeFocused();
});

test("an input method composes in the editor", async ({ lab, page }) => {
  await lab.open({ view, rule: `${RIGHT} # ` });
  await lab.field("Rule").press("ControlOrMeta+End");
  const session = await page.context().newCDPSession(page);
  for (const text of ["か", "かん"])
    await session.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
  await session.send("Input.insertText", { text: "漢" });
  await expect(lab.field("Rule")).toHaveValue(`${RIGHT} # 漢`);
});

test("a broken rule is marked at its place, over the last table", async ({ lab, page }) => {
  await lab.open({ view, problem: "edit-distance", rule: RIGHT, step: "end" });
  await lab.field("Rule").fill(RIGHT.replace("+ cost", "+ kost"));
  expect(await lab.state()).toMatchObject({
    result: null,
    error: expect.stringMatching(/^Line 5.*kost/),
  });
  await expect(page.getByRole("alert")).toContainText("kost");
  await expect(page.locator(".faulty")).toHaveText("kost");
  await expect(page.locator('.stale [data-i="6"][data-j="7"]')).toHaveText("3");
  await lab.field("Rule").fill(RIGHT.replace("f(i, j-1)", "f(i, j)"));
  expect((await lab.state()).error).toContain("calls itself");
  await expect(page.locator("[role=gridcell].removed")).toHaveCount(1);
});

test("each method and order works, and the rule's text stays text", async ({ lab, page }) => {
  const settings = { view, problem: "lcs", x: "AGGTAB", y: "GXTXAYB", step: "end" };
  await lab.open(settings);
  for (const method of ["Memoization", "Compare", "Tabulation"]) {
    await lab.button(method).click();
    const memo = { cells: 25, calls: 45, hits: 11 };
    expect(await lab.state()).toMatchObject({ view, result: { value: 4, cells: 42, memo } });
    expect(await lab.expectTrueValues(settings.x, settings.y)).toBeGreaterThan(24);
  }
  await page.getByRole("combobox", { name: "Order" }).selectOption("up");
  await expect(lab.part("Explanation")).toContainText("not filled yet");
  await lab.open({ view, rule: `${RIGHT} + ("<img src=x>" == "</textarea>")`, step: "end" });
  await expect(lab.part("Explanation")).toContainText("<img src=x>");
  await expect(page.locator("img")).toHaveCount(0);
});

test("long work can be cancelled, and a limit refuses by name", async ({ lab, page }) => {
  const slow = RIGHT.replace("    cost", "    for k in range(50000): pass\n    cost");
  const [x, y] = [randomText(500, 1), randomText(500, 2)];
  await page.goto(`${lab.address}#${new URLSearchParams({ view, x, y, rule: slow })}`);
  await lab.button("Cancel").click();
  expect((await lab.state()).error).toContain("Cancelled");
  for (const [settings, limit] of [
    [{ x: `${x}A`, y }, "250,000 cells"],
    [{ rule: `${RIGHT}#${"a".repeat(4000)}` }, "4,000 characters"],
    [{ rule: `answer = ${"(".repeat(1900)}1${")".repeat(1900)}` }, "Line 1"],
    [{ rule: slow.replace("50000", "99999999999") }, "500,000 operations"],
  ])
    expect((await lab.open({ view, ...settings })).error).toContain(limit);
  expect((await lab.open({ view, x: "A".repeat(50_000), y: "B" })).result.value).toBe(50_000);
});

test("Alignment's edit distance leads to the table of costs", async ({ lab, page }) => {
  await lab.open({ view: "align", x: "Saturday", y: "Sunday", match: 0 });
  await page.getByRole("link", { name: "See it as costs" }).click();
  expect(await lab.state()).toMatchObject({ view, result: { value: 3 } });
});

test("a paste far past the limit is refused, and the rule can be had back", async ({
  lab,
  page,
}) => {
  await lab.open({ view: "recurrence", task: "" });
  await lab.field("Rule").fill("# mine");
  await lab.field("Rule").press("Control+a");
  await page.keyboard.insertText("a = 1\n".repeat(200_000));
  expect((await lab.state()).error).toContain("4,000 characters");
  expect((await lab.field("Rule").inputValue()).length).toBeLessThan(300);
  await lab.button("Too long to edit here: take it out").click();
  await expect(lab.field("Rule")).toHaveValue("# mine");
});
