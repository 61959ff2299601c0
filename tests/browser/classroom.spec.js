// The quiz, the learner's own table, presenting, the programs, and the lesson plan.

import { readFileSync } from "node:fs";
import { COURSE, expect, table, test } from "./lab.js";

const answer = (page, name) =>
  page.getByRole("group", { name: "Your answer" }).getByRole("button", { name, exact: true });

test("a question shows no answer, explains a mistake, and takes keys and the pointer", async ({
  lab,
  page,
}) => {
  await lab.open({ speed: 100 });
  await lab.menu("Your turn", "Quiz me");
  await lab.button("Play").click();
  await expect(lab.part("Explanation")).toContainText("What goes in the marked cell, dp[1][5]?");
  await expect(lab.cell(1, 5)).toHaveText("?");
  await expect(page.locator("[aria-current=step], .code [aria-current], .log td")).toHaveCount(0);
  await lab.press("ArrowRight", "0", "Enter");
  await expect(lab.part("Explanation")).toContainText("You forgot the 1");
  await answer(page, "Hint").click();
  await expect(lab.part("Explanation")).toContainText("Compare the two lit symbols");
  await answer(page, "1").click();
  await expect(lab.part("Explanation")).toContainText("Right.");
  await expect(lab.cell(1, 5)).toHaveText("1");

  for (const way of [
    [2, 3],
    [3, 2],
  ]) {
    await lab.open("");
    await lab.open({ x: "ABC", y: "ACB", quiz: true, from: 9, step: 9 });
    await expect(lab.part("Explanation")).toContainText("Which way does the path leave");
    await lab.cell(...way).click();
    expect(await lab.step()).toBe(10);
  }
});

test("a quiz that was started by keyboard takes Enter for the answer", async ({ lab }) => {
  await lab.open();
  await lab.page.locator("summary", { hasText: "Your turn" }).press("Enter");
  await lab.button("Quiz me").press("Enter");
  await lab.seek(4);
  await lab.press("1", "Enter");
  await expect(lab.part("Explanation")).toContainText("Right.");
});

test("a quiz ends with the score by kind, and a new pair", async ({ lab, page }) => {
  await lab.open({ view: "memoization", quiz: true });
  while (!(await answer(page, "Try a new pair").isVisible())) {
    await page.getByRole("button", { name: /^(Show me|\w+ question|See your score)$/ }).click();
    await lab.state();
  }
  await expect(lab.part("Explanation")).toContainText(/Values: 0 of \d.*Memo hits: 0 of 2/);
  await answer(page, "Try a new pair").click();
  await expect(lab.field("X")).toHaveValue(/^[A-D]{6}$/);
  await expect(answer(page, "First question").or(answer(page, "Hint"))).toBeVisible();
});

test("a table is filled by keys, survives a reload, and ends with a path", async ({
  lab,
  page,
}) => {
  await lab.open({ size: "small", seed: 1, fill: "" });
  const { x, y } = await lab.link();
  const values = table(x, y)
    .slice(1)
    .flatMap((row) => [...row.slice(1)].map(String));
  await lab.press("7", "Tab");
  await expect(lab.part("Explanation")).toContainText("The first mistake is in dp[1][1]");
  await lab.press("Shift+Tab", ...values.slice(0, 9).flatMap((value) => [value, "Tab"]));
  await expect.poll(() => lab.link()).toMatchObject({ fill: values.slice(0, 9).join("") });
  await page.reload();
  expect(await lab.expectTrueValues(x, y)).toBe(9 + 9);
  for (const value of values.slice(9)) await answer(page, value).click();
  await expect(lab.part("Explanation")).toContainText("Every cell is right");
  for (let round = 0; round < 8; round++) await lab.press("d", "u", "l");
  await expect(lab.part("Explanation")).toContainText(`an LCS of length ${values.at(-1)}`);
});

test("a clicker steps at once, and the presenter's keys jump, ask and leave", async ({ lab }) => {
  await lab.open({ present: true });
  const after = async (...keys) => (await lab.press(...keys), lab.step());
  expect(await after("PageDown", "PageDown", "PageUp")).toBe(1);
  expect(await after("ArrowDown")).toBe(7);
  expect(await after("h")).toBe(7);
  await expect(lab.cell(2, 1)).toHaveText("?");
  expect(await after("PageDown")).toBe(8);
  expect(await after("]")).toBe(42);
  await lab.press("f");
  await expect.poll(() => lab.element.evaluate((lab) => lab.matches(":fullscreen"))).toBe(true);
  await lab.press("Escape");
  await expect(lab.field("X")).toBeVisible();
});

test("presenting, every view fits 1024 × 768", async ({ lab, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  for (const view of COURSE) {
    const { steps } = await lab.open({ view, present: true });
    for (const step of [0, 1, steps >> 1, steps - 1, steps]) {
      await lab.seek(step);
      const cut = await page
        .locator("html, .lab, .main, .explanation, .panel")
        .evaluateAll((boxes) =>
          boxes
            .filter(
              (box) =>
                Math.max(box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth) >
                2,
            )
            .map((box) => box.className),
        );
      expect(cut, `${view} ${step}`).toEqual([]);
    }
  }
});

test("the code panel lights the running line, and copies the whole program", async ({
  lab,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.open({ step: 5 });
  await lab.choose("Code", "python");
  const lit = page.locator(".code [aria-current]");
  await expect(lit).toHaveText(/dp\[i - 1\]\[j - 1\] \+ 1/);
  await lab.seek(43);
  await expect(lit).toContainText("kept.append");
  await expect(lit).toBeInViewport({ ratio: 1 });
  await lab.button("Copy code").click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    readFileSync("crates/lessons/listings/tabulation.py", "utf8"),
  );
});

test("each link of the lesson plan opens at its step", async ({ lab, page }) => {
  const links = [...readFileSync("docs/teaching.md", "utf8").matchAll(/:8080\/#([^)]*)/g)];
  expect(links.length).toBeGreaterThanOrEqual(5);
  for (const [, fragment] of links) {
    const wanted = new URLSearchParams(fragment);
    const { view, step, steps, error } = await lab.open(fragment);
    expect([view, step === steps ? "end" : String(step), error]).toEqual([
      wanted.get("view") ?? "tabulation",
      wanted.get("step") ?? "0",
      null,
    ]);
    await expect(page.locator(".notices p")).toHaveCount(0);
  }
});

test("undo and redo act on the learner's cells, never on the fields", async ({ lab }) => {
  await lab.open();
  await lab.field("Y").pressSequentially("A");
  const y = await lab.field("Y").inputValue();
  await lab.menu("Your turn", "Fill it yourself");
  await lab.press("0", "Tab", "1", "Control+z", "Control+z", "Control+z", "Control+Shift+z");
  await expect(lab.field("Y")).toHaveValue(y);
  await expect(lab.cell(1, 1)).toHaveText("0");
  await expect(lab.cell(1, 2)).toHaveText("");
  await lab.button("Redo").click();
  await lab.button("Clear").click();
  await lab.button("Undo").click();
  await expect(lab.cell(1, 2)).toHaveText("1");
});

test("a new exercise can be taken back, by Back or by a button", async ({ lab, page }) => {
  await lab.open({ x: "ABC", y: "BCA", fill: "001" });
  for (const takeBack of [() => page.goBack(), () => lab.button("Bring them back").click()]) {
    await lab.button("Medium").click();
    await expect(lab.field("X")).toHaveValue(/^[A-D]{6}$/);
    await expect.poll(() => lab.link()).toHaveProperty("seed");
    await takeBack();
    await expect(lab.field("X")).toHaveValue("ABC");
    await expect(lab.cell(1, 3)).toHaveText("1");
  }
});

test("a student pastes a table, sees its first wrong cell, and loses nothing by leaving", async ({
  lab,
  page,
}) => {
  await lab.open({ view: "memoization", language: "java" });
  await lab.button("Check my table").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("deepToString(dp)");
  const output = "[[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 0, 2]]";
  await page.keyboard.insertText(output);
  await expect(dialog).toContainText("Your table has 4 rows of 3. These strings need 7 rows of 8");
  await dialog.getByLabel("X", { exact: true }).fill("AB");
  await dialog.getByLabel("Y", { exact: true }).fill("BAB");
  await expect(dialog).toContainText("reset to zero on a mismatch");
  await lab.button("Show it").click();
  await expect(lab.part("Picture")).toContainText("with Y down the side");
  await expect(lab.cell(2, 2)).toHaveClass("write");
  expect(await lab.link()).toMatchObject({ x: "AB", y: "BAB", output });
  await lab.button("Back to the lesson").click();
  await expect(lab.button("Play")).toBeVisible();
  await lab.menu("Your turn", "Check my table");
  await expect(lab.field("What your program printed")).toHaveValue(output);
});

test("in Present a click on a cell leaves the arrows to the clicker, and Ask first ends with its link", async ({
  lab,
}) => {
  await lab.open({ present: "", step: 20 });
  await lab.cell(1, 1).click();
  await lab.press("ArrowRight");
  expect(await lab.step()).toBe(21);
  await lab.press("h");
  await lab.open({ present: "", step: 5 });
  await expect(lab.button("Ask first")).toHaveAttribute("aria-pressed", "false");
});
