// The tutorial, as a reader goes through it.

import { expect, test } from "./lab.js";

async function open(lab, page) {
  await page.goto(new URL("tutorial.html", lab.address).href);
  await lab.element.evaluate(() => customElements.whenDefined("lcs-lab"));
  await page
    .locator("lcs-lab")
    .evaluateAll((labs) => Promise.all(labs.map((lab) => lab.settled())));
}

for (const [width, height] of [
  [390, 780],
  [1280, 800],
]) {
  test(`at ${width} px each figure fits the screen with its controls, and hides nothing`, async ({
    lab,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await open(lab, page);
    const figures = await page.locator("figure > lcs-lab").evaluateAll((labs) =>
      labs.map((lab) => {
        const frame = lab.getBoundingClientRect();
        const parts = [
          ...lab.shadowRoot.querySelectorAll(".card, .controls, .bar, .figure, .board"),
        ];
        const isOut = (part) => part.getBoundingClientRect().bottom > frame.bottom;
        return { height: frame.height, out: parts.filter(isOut).map((part) => part.className) };
      }),
    );
    expect(figures).toHaveLength(17);
    expect(figures.filter((figure) => figure.height > height - 60 || figure.out.length)).toEqual(
      [],
    );
    await expect(page.locator(".board.window")).toHaveCount(0);
    await expect(page.locator(".map")).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}

test("each figure's link opens the same question, whole, in the lab", async ({ lab, page }) => {
  await open(lab, page);
  const pairs = await page
    .locator("main > figure")
    .evaluateAll((figures) =>
      figures.map((figure) => [
        [...new URLSearchParams(figure.querySelector("figcaption a").hash.slice(1))],
        [...figure.querySelector("lcs-lab").attributes].map(({ name, value }) => [name, value]),
      ]),
    );
  for (const [link, attributes] of pairs) {
    expect(link).toEqual(attributes.filter(([name]) => !["only", "show"].includes(name)));
  }
});

test("the reader crosses out letters, changes a string, predicts a cell and writes a rule", async ({
  lab,
  page,
}) => {
  await open(lab, page);
  const puzzle = page.locator("lcs-lab[puzzle]");
  const cross = (place) => puzzle.getByRole("button", { name: `place ${place}` });
  for (const place of ["1 of X", "2 of X", "5 of X", ...[1, 4, 5, 6, 7].map((j) => `${j} of Y`)]) {
    await cross(place).click();
  }
  await expect(puzzle).toContainText("ON is a common subsequence of length 2. There is a longer");
  for (const place of ["5 of X", "5 of Y"]) {
    await page.keyboard.press("Tab");
    await cross(place).press("Enter");
    await expect(cross(place)).toHaveAttribute("aria-pressed", "false");
    await expect(cross(place)).toBeFocused();
  }
  await expect(puzzle).toContainText("You found a longest one");

  const strings = page.locator("lcs-lab[view=recursion][only=strings]");
  await strings.getByRole("textbox", { name: "Y" }).fill("CAT");
  await expect(strings.getByRole("figure")).toHaveAccessibleName(/Without both: 2 \+ 1/);

  const quiz = page.locator("lcs-lab[quiz]");
  await quiz.getByRole("button", { name: "3", exact: true }).click();
  await expect(quiz).toContainText("Right");

  const task = page.locator("lcs-lab[task]");
  await task.getByRole("textbox", { name: "Rule" }).fill(`def f(i, j):
    if i == 0 or j == 0: return i + j
    return min(f(i-1, j) + 1, f(i, j-1) + 1, f(i-1, j-1) + (X[i-1] != Y[j-1]))
answer = f(m, n)`);
  await task.getByRole("button", { name: "Check", exact: true }).click();
  await expect.poll(() => task.evaluate((lab) => lab.state.result?.verdict?.passed)).toBe(true);
});

test("the count of calls in the chart's caption is the recursion's own", async ({ lab, page }) => {
  const { result } = await lab.open({ view: "recursion", x: "ABCDEFGHIJ", y: "KLMNOPQRST" });
  await open(lab, page);
  await expect(page.locator("main")).toContainText(`${result.calls.toLocaleString("en")} calls`);
});

test("what the reader has typed goes with them to the lab, and stays in the tutorial", async ({
  lab,
  page,
}) => {
  await open(lab, page);
  for (const [figure, name] of [
    ["[task]", "Rule"],
    ["[puzzle]", "Y"],
  ]) {
    const holder = page.locator("figure", { has: page.locator(`lcs-lab${figure}`) }).first();
    await holder.getByRole("textbox", { name, exact: true }).fill("MINE");
    const opening = page.context().waitForEvent("page");
    await holder.getByRole("link", { name: "Open in the lab" }).click();
    const opened = await opening;
    await expect(opened.getByRole("textbox", { name, exact: true })).toHaveValue("MINE");
    await opened.close();
    await expect(holder.getByRole("textbox", { name, exact: true })).toHaveValue("MINE");
  }
});

test("the way back from the tutorial leads to the lab as it was left", async ({ lab, page }) => {
  await lab.open({ x: "MINE", y: "TOO" });
  await lab.openMenu("Lessons");
  await page.getByRole("link", { name: "Start here" }).click();
  await page.locator("#back").click();
  await expect(lab.field("X")).toHaveValue("MINE");
});
