// The tutorial, as a reader goes through it.

import { expect, test } from "./lab.js";

/** A right rule for edit distance, in lines that are short enough for a phone. */
const RULE = `def f(i, j):
    if i == 0 or j == 0:
        return i + j
    d = X[i-1] != Y[j-1]
    return min(f(i-1, j) + 1,
               f(i, j-1) + 1,
               f(i-1, j-1) + d)
answer = f(m, n)`;

const address = (lab) => new URL("tutorial.html", lab.address).href;

const heights = (page) =>
  page
    .locator("main > figure")
    .evaluateAll((figures) => figures.map((figure) => figure.offsetHeight));

async function settle(page) {
  await page.evaluate(() => customElements.whenDefined("lcs-lab"));
  await page
    .locator("lcs-lab")
    .evaluateAll((labs) => Promise.all(labs.map((lab) => lab.settled())));
}

async function open(lab, page) {
  await page.goto(address(lab));
  await settle(page);
}

for (const [width, height] of [
  [390, 664],
  [1366, 650],
]) {
  test(`at ${width} px the first screen moves, and each figure fits and hides nothing`, async ({
    lab,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await page.goto(address(lab));
    await expect(page.locator("#opening")).toBeInViewport({ ratio: 1 });
    await expect(lab.element.getByRole("button", { name: "Pause" })).toBeVisible();
    const first = await lab.step();
    await expect.poll(() => lab.step()).not.toBe(first);
    await lab.element.getByRole("button", { name: "Pause" }).click();
    expect((await lab.state()).playing).toBe(false);

    await settle(page);
    const figures = await page.locator("figure > lcs-lab").evaluateAll((labs) =>
      labs.map((lab) => {
        const frame = lab.getBoundingClientRect();
        const parts = [
          ...lab.shadowRoot.querySelectorAll(".card, .controls, .bar, .figure, .board"),
        ];
        const isOut = (part) => part.getBoundingClientRect().bottom > frame.bottom;
        const main = lab.shadowRoot.querySelector(".main");
        const hidden = main.scrollHeight - main.clientHeight;
        return {
          height: frame.height,
          hidden,
          out: parts.filter(isOut).map((part) => part.className),
        };
      }),
    );
    expect(figures).toHaveLength(18);
    expect(figures.filter((figure) => figure.hidden || figure.out.length)).toEqual([]);
    // The last figure has two parts, the rule and its table, which a phone stacks.
    expect(figures.pop().height).toBeLessThan(height);
    expect(figures.filter((figure) => figure.height > 530)).toEqual([]);
    await expect(page.locator(".board.window")).toHaveCount(0);
    await expect(page.locator("lcs-lab[only=map]").getByRole("grid")).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}

test("for a reader who wants less motion, the opening figure is finished and still", async ({
  lab,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(lab, page);
  expect(await lab.state()).toMatchObject({
    playing: false,
    step: 43,
    steps: 43,
    result: { lcs: "PANT" },
  });
});

test("without the script each figure has words and a link, in the room that it will take", async ({
  lab,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await page.route("**/lcs-lab.js*", (route) =>
    route.fulfill({ contentType: "text/javascript", body: "" }),
  );
  await page.goto(address(lab));
  await expect(page.locator("lcs-lab > p > a:visible")).toHaveCount(18);
  const before = await heights(page);
  await page.unrouteAll();
  await open(lab, page);
  await expect(page.locator("lcs-lab > p > a:visible")).toHaveCount(0);
  expect(await heights(page)).toEqual(before);
});

test("the contents name every section in order, and lead to it", async ({ lab, page }) => {
  await page.goto(address(lab));
  const links = page.getByRole("navigation", { name: "Contents" }).getByRole("link");
  const entries = await links.evaluateAll((links) =>
    links.map((link, index) => [link.hash, `${index + 1}. ${link.innerText}`]),
  );
  const sections = await page
    .locator("main > h2")
    .evaluateAll((headings) => headings.map((heading) => [`#${heading.id}`, heading.innerText]));
  expect(entries).toHaveLength(13);
  expect(entries).toEqual(sections);
  await links.getByText("Save space").click();
  await expect(page.getByRole("heading", { name: "8. Save space" })).toBeInViewport();
});

test("on a phone the editor shows the whole rule, also beside what Check says", async ({
  lab,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await open(lab, page);
  const task = page.locator("lcs-lab[task]");
  const hidden = () =>
    task.locator(".editor").evaluate((editor) => editor.scrollHeight - editor.clientHeight);
  expect(await hidden()).toBe(0);
  for (const [rule, tone] of [
    [RULE.replace("i + j", "0"), "removed"],
    [RULE, "match"],
  ]) {
    await task.getByRole("textbox", { name: "Rule" }).fill(rule);
    await task.getByRole("button", { name: "Check", exact: true }).click();
    await expect(task.locator(`.said > .${tone}`)).toBeVisible();
    expect(await hidden()).toBe(0);
  }
  for (const name of ["Hint", "Show a solution"]) {
    await task.getByRole("button", { name, exact: true }).click();
    await expect(task.locator(".help")).toBeVisible();
    expect(await hidden()).toBe(0);
  }
});

test("the ways on lead to Fibonacci's tree, the gallery and a program of one's own", async ({
  lab,
  page,
}) => {
  await page.goto(address(lab));
  const ways = await page.locator(".ways a").evaluateAll((links) => links.map((link) => link.href));
  expect(ways).toHaveLength(3);
  const [fibonacci, gallery, program] = ways;
  await page.goto(fibonacci);
  expect((await lab.state()).result).toMatchObject({ value: 8, calls: 25 });
  await expect(page.getByRole("switch", { name: "Fold the tree into the row" })).toBeVisible();
  await page.goto(gallery);
  await expect(page.getByRole("dialog")).toContainText("Knapsack", { ignoreCase: true });
  await page.goto(program);
  await expect(lab.field("Program")).toBeVisible();
});

test("each figure's link opens the same question, whole, in the lab", async ({ lab, page }) => {
  await open(lab, page);
  const pairs = await page
    .locator("main > figure")
    .evaluateAll((figures) =>
      figures.map((figure) => [
        [...figure.querySelectorAll("a")].map((link) => [
          ...new URLSearchParams(link.hash.slice(1)),
        ]),
        [...figure.querySelector("lcs-lab").attributes].map(({ name, value }) => [name, value]),
      ]),
    );
  for (const [links, attributes] of pairs) {
    // A quiz keeps its range of steps, which is what chooses its question.
    const range = attributes.some(([name]) => name === "quiz") ? [] : ["from", "to"];
    const framing = ["only", "show", "autoplay", ...range];
    const question = attributes.filter(([name]) => !framing.includes(name));
    expect(links).toEqual([question, question]);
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
  await expect(task.getByRole("button", { name: "Hint" })).toBeVisible();
  await task.getByRole("textbox", { name: "Rule" }).fill(RULE);
  await task.getByRole("button", { name: "Check", exact: true }).click();
  await expect.poll(() => task.evaluate((lab) => lab.state.result?.verdict?.passed)).toBe(true);
});

test("the counts in the text and the captions are the lab's own", async ({ lab, page }) => {
  await open(lab, page);
  const result = (figure) => page.locator(`lcs-lab${figure}`).evaluate((lab) => lab.state.result);
  const tree = await result("[only=tree]");
  const { memo } = await result("[view=memoization]");
  const compare = await result("[view=compare]");
  const text = await page.locator("main").innerText();
  expect(text).toContain(`the ${tree.calls} calls (i, j)`);
  expect(text).toContain(
    `With ${memo.hits} hits, the tree’s ${tree.calls} calls fall to ${memo.calls}`,
  );
  expect(text).toContain(`${compare.memo.cells} of the ${compare.cells} cells`);
  for (const [x, y] of [
    ["ABCDEFGHIJ", "KLMNOPQRST"],
    ["COMPUTATIONAL", "COMMUNICATION"],
  ]) {
    const { result } = await lab.open({ view: "recursion", x, y });
    expect(text).toContain(`${result.calls.toLocaleString("en")} calls`);
  }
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
  // Each jump through the contents adds to the history, but for one to the same section again.
  for (const name of ["Save space", "The recipe", "The recipe", "Try everything"]) {
    await page.getByRole("link", { name }).click();
  }
  await page.goBack();
  await page.reload();
  await page.locator("#back").click();
  await expect(lab.field("X")).toHaveValue("MINE");
});
