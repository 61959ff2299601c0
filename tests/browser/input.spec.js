import { expect, randomText, test } from "./lab.js";

const example = async (page, name) => {
  await page.getByText("Examples", { exact: true }).click();
  await page.getByRole("button", { name }).click();
};

test("results follow the typing, key by key", async ({ lab, page }) => {
  await lab.open({ x: "", y: "HUMAN", step: "end" });
  await lab.field("X").focus();
  let x = "";
  for (const letter of "CHIMPAN") {
    await page.keyboard.type(letter);
    x += letter;
    expect(await lab.expectTrueValues(x, "HUMAN")).toBe((x.length + 1) * 6);
  }
  await expect(page.getByRole("figure")).toHaveAccessibleName(/Lines join HMAN$/);
});

test("swap, unit, case, the examples and a random pair", async ({ lab, page }) => {
  await lab.open({ x: "The cat", y: "the hat" });
  await lab.menu("Options", "Swap X and Y");
  await expect(lab.field("X")).toHaveValue("the hat");
  await lab.choose("Unit", "word");
  expect((await lab.state()).result).toEqual({ length: 0, lcs: "", cells: 4 });
  await lab.choose("Case", "ignore");
  expect((await lab.state()).result.lcs).toBe("the");
  await example(page, "BANANA / ATANA");
  expect((await lab.state()).result.lcs).toBe("AANA");
  await example(page, "Random pair");
  await expect(lab.field("X")).toHaveValue(/^[A-D]{5,8}$/);
  await example(page, "Two sentences");
  expect((await lab.state()).result.lcs).toBe("the cat on mat");
});

test("markup stays text, and a space or an emoji is one visible symbol", async ({ lab, page }) => {
  await lab.open({ x: "<b> 👨‍👩‍👧", y: "<b>", step: "end" });
  await expect(page.getByRole("rowheader")).toHaveText(["ε", "<", "b", ">", "␣", "👨‍👩‍👧"]);
  await lab.open({ x: "<img/src=x>", y: "<img/src=x>", unit: "word", view: "<img>", step: "end" });
  await expect(lab.part("Explanation")).toContainText("The LCS is <img/src=x>");
  await expect(page.locator("img")).toHaveCount(0);
});

test("past the limit it gives the size and the limit, and keeps the input", async ({
  lab,
  page,
}) => {
  const x = randomText(2001, 1);
  await lab.open({ y: randomText(2000, 2) });
  await lab.field("X").fill(x);
  const { error, result } = await lab.state();
  expect([error, result]).toEqual([expect.stringMatching(/2,001 letters.*4,000,000 cells/), null]);
  await expect(page.getByRole("alert")).toContainText(error);
  await expect(lab.field("X")).toHaveValue(x);
  await lab.field("X").press("Backspace");
  expect((await lab.state()).result.cells).toBe(4_000_000);
});

test("a paste that is read as the strings already there leaves no words in the field", async ({
  lab,
}) => {
  await lab.open({ x: "AGGTAB", y: "GXTXAYB" });
  await lab.field("X").fill('s1 = "AGGTAB", s2 = "GXTXAYB"');
  await expect(lab.field("X")).toHaveValue("AGGTAB");
});

test("a paste of a million letters is taken whole, and survives Back", async ({
  lab,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.open({ x: "", y: "AC", view: "memoization" });
  await page.evaluate(() => navigator.clipboard.writeText("G".repeat(999_999) + "C"));
  await lab.field("X").press("ControlOrMeta+v");
  expect((await lab.state()).result).toMatchObject({ lcs: "C", cells: 2_000_000 });
  await example(page, "BANANA");
  await page.goBack();
  expect((await lab.state()).result.cells).toBe(2_000_000);
  await page.reload();
  expect((await lab.state()).result.cells).toBe(2_000_000);
});

test("hiding one offer to bring strings back does not hide the next", async ({ lab, page }) => {
  await lab.open({});
  for (const typed of ["FIRST", "SECOND"]) {
    await lab.field("X").fill(typed);
    await page.getByText("Examples", { exact: true }).click();
    await page.getByRole("button", { name: /BANANA/ }).click();
    if (typed === "FIRST") await lab.button("Hide this note").click();
  }
  await lab.button("Bring them back").click();
  await expect(lab.field("X")).toHaveValue("SECOND");
});
