// What all the views share: the way between them, their limits, and the smallest input.

import { COURSE, expect, randomText, test } from "./lab.js";

test("each view's last step leads to the next, and typed strings stay", async ({ lab, page }) => {
  await lab.open({ view: COURSE[0] });
  await lab.field("X").fill("BANANA");
  await lab.field("Y").fill("ATANA");
  await lab.button("Last step").click();
  for (const view of COURSE.slice(1)) {
    await page.getByRole("link", { name: "Next:" }).click();
    expect(await lab.state()).toMatchObject({ view, step: 0, error: null });
    await expect(lab.field("X")).toHaveValue("BANANA");
    await lab.button("Last step").click();
  }
});

test("empty and one-letter strings play through in every view", async ({ lab }) => {
  for (const view of COURSE) {
    for (const [x, y, length] of [
      ["", "", 0],
      ["A", "", 0],
      ["A", "A", 1],
      ["A", "B", 0],
    ]) {
      const { result, steps } = await lab.open({ view, x, y, z: "A", gap: 0, problem: "lcs" });
      expect(result.length ?? result.score ?? result.value, `${view} ${x} ${y}`).toBe(length);
      for (let step = 1; step <= steps; step++) await lab.seek(step);
      await expect(lab.part("Explanation").locator("[aria-live]")).toHaveText(/\w.*\.$/);
    }
  }
});

test("past a limit, a button leads to a view that takes the input", async ({ lab, page }) => {
  const [x, y] = [randomText(26, 1), randomText(21, 2)];
  for (const [view, limit, offer] of [
    ["brute-force", "20 letters", "Tabulation"],
    ["recursion", "25 letters", "Memoization"],
  ]) {
    await lab.open({ view, x, y });
    await expect(page.getByRole("alert")).toContainText(
      new RegExp(`26 letters and Y has 21.*${limit}`),
    );
    await lab.button(`Open ${offer}`).click();
    expect((await lab.state()).result.cells).toBe(26 * 21);
  }
});
