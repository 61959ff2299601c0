import { expect, randomText, table, test } from "./lab.js";

const [X, Y] = ["AGGTAB", "GXTXAYB"];

test("each step writes one true value, with its sentence, code line and log row", async ({
  lab,
  page,
}) => {
  await lab.open();
  await expect(lab.part("Explanation")).toContainText("gaps allowed: GA is one");
  for (let step = 1; step <= 25; step++) {
    await lab.button("Step forward").click();
    expect(await lab.expectTrueValues(X, Y)).toBe(14 + step);
  }
  await expect(lab.part("Explanation")).toContainText("dp[4][4] = max(↑ 1, ← 2) = 2");
  await expect(lab.part("Pseudocode").locator("[aria-current]")).toContainText("max(");
  await lab.button("Log").click();
  await expect(lab.part("Log").getByRole("row").last().getByRole("cell")).toHaveText([
    "25",
    "dp[4][4]",
    "T ≠ X",
    "← 2",
  ]);
  await expect(page.locator("[role=grid] bdi.write")).toHaveText(["X", "T"]);
  await lab.part("Log").getByText("dp[1][5]").click();
  expect(await lab.expectTrueValues(X, Y)).toBe(14 + 5);
});

test("the answer grows from the right, follows the tie rule, and stays", async ({ lab, page }) => {
  await lab.open({ x: "ABCBDAB", y: "BDCABA", step: 48 });
  const strings = page.getByRole("figure");
  await expect(strings).toHaveAccessibleName(/Lines join CBA$/);
  await expect(strings).toContainText("LCS so farCBA");
  await lab.button("Last step").click();
  await expect(strings).toHaveAccessibleName(/Lines join BCBA$/);
  await expect(page.locator("[role=rowheader] .match")).toHaveText([..."BCBA"]);
  await expect(page.locator("[role=columnheader] .match")).toHaveText([..."BCBA"]);
  await lab.choose("Tie", "left");
  await expect(strings).toHaveAccessibleName(/Lines join BDAB$/);
});

test("pointing at a cell shows its own problem, and leads to its step", async ({ lab, page }) => {
  await lab.open({ step: "end" });
  await lab.cell(5, 5).hover();
  await expect(page.getByRole("figure")).toHaveAccessibleName(
    /AGGTA and GXTXA. Lines join GTA. .* Without both: 2 \+ 1/,
  );
  await lab.cell(5, 5).click();
  await lab.button("Go to step 33").click();
  expect(await lab.step()).toBe(33);
  await lab.cell(2, 1).dblclick();
  expect(await lab.step()).toBe(8);
});

test("the arrow keys move through the table, and Enter goes to the cell's step", async ({
  lab,
  page,
}) => {
  await lab.open({ step: 25 });
  await page.getByRole("grid").press("ArrowUp");
  await page.keyboard.press("ArrowLeft");
  await expect(page.getByRole("figure")).toHaveAccessibleName(/AGG and GXT. Lines join G\./);
  await page.keyboard.press("Enter");
  expect(await lab.step()).toBe(17);
});

test("after the mouse has been used, the keys still drive the player", async ({ lab, page }) => {
  await lab.open({ step: 10 });
  await lab.cell(5, 5).click();
  await page.keyboard.press("ArrowRight");
  expect(await lab.step()).toBe(11);
  await page.getByText("Examples", { exact: true }).click();
  await page.getByRole("button", { name: "BANANA" }).click();
  await page.keyboard.press("Space");
  await expect(lab.button("Pause")).toBeVisible();
});

test("the toggle keeps the input, and memoization leaves unasked cells empty", async ({
  lab,
  page,
}) => {
  await lab.open({ x: "BANANA", y: "ATANA", step: "end" });
  await lab.button("Memoization").click();
  await expect(lab.field("X")).toHaveValue("BANANA");
  await lab.expectTrueValues("BANANA", "ATANA");
  expect((await lab.values()).filter(([i, j]) => i && j)).toHaveLength(9);
  await lab.seek(3);
  await expect(page.locator(".item")).toHaveText([/lcs\(4, 3\)/, /lcs\(5, 4\)/, /lcs\(6, 5\)/]);
  await lab.button("Compare").click();
  await lab.seek(12);
  expect(await lab.expectTrueValues("BANANA", "ATANA", 0)).toBe(12 + 12);
  expect(await lab.expectTrueValues("BANANA", "ATANA", 1)).toBe(9);
  await lab.button("Last step").click();
  await expect(lab.part("Explanation")).toContainText("Memoization skipped 21 cells (70%)");
});

for (const view of ["tabulation", "memoization", "compare"]) {
  test(`${view} shows 2,000 × 2,000 as an overview and a window`, async ({ lab, page }) => {
    const [x, y] = [randomText(2000, 1), randomText(2000, 2)];
    const { result } = await lab.open({ x, y, view, step: 2_500_500 });
    expect(result.length).toBe(table(x, y)[2000][2000]);
    expect(await lab.expectTrueValues(x, y)).toBeGreaterThan(5);
    expect(await page.locator("lcs-lab *").count()).toBeLessThan(2000);

    const following = await lab.values();
    await page
      .locator("canvas")
      .first()
      .click({ position: { x: 20, y: 20 } });
    const [[i, j]] = await lab.values();
    expect(Math.max(i, j)).toBeLessThan(400);
    await page.getByRole("grid").first().hover();
    await page.mouse.wheel(0, 300);
    await expect.poll(async () => (await lab.values())[0][0]).toBeGreaterThan(i);
    await lab.expectTrueValues(x, y);
    await lab.button("Follow the step").first().click();
    expect(await lab.values()).toEqual(following);
  });
}

test("the toggle comes back to the step that it left", async ({ lab }) => {
  await lab.open({ step: 18 });
  for (const name of ["Memoization", "Compare", "Tabulation"]) await lab.button(name).click();
  expect(await lab.step()).toBe(18);
});

test("Compare shows each side's strings, and the base cases that were called", async ({
  lab,
  page,
}) => {
  await lab.open({ view: "memoization", step: "end" });
  const called = (await lab.values()).filter(([i, j]) => i * j === 0).map(([i, j]) => [i, j]);
  await lab.open({ view: "compare", step: 30 });
  const marked = page.getByRole("grid").nth(1).locator("[aria-description*='base case']");
  expect(
    await marked.evaluateAll((all) => all.map(({ dataset }) => [+dataset.i, +dataset.j])),
  ).toEqual(called);
  await expect(page.locator(".board").nth(1).locator(".drawing span")).toHaveText(
    called.map(() => "0"),
  );
  await expect(
    page.getByRole("figure", { name: "Tabulation’s cell. The strings AGGTA and GX." }),
  ).toBeVisible();
  await expect(
    page.getByRole("figure", { name: /Memoization’s answer.*Lines join GTAB/ }),
  ).toBeVisible();
});
