// A phone, a laptop's window, a projector and paper.

import { need, run } from "../programs.js";
import { test } from "./host.js";
import { expect } from "./lab.js";

const lines = (word, count) =>
  Array.from({ length: count }, (_, n) => `${word} ${n} here\nkept ${n}\n`).join("");

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test("no hint of the quiz or the exercise names a key", async ({ lab, page }) => {
    await lab.open();
    const shown = () => page.locator(".main").innerText();
    for (const mode of ["Quiz me", "Fill it yourself"]) {
      await lab.menu("Your turn", mode);
      await lab.seek(4);
      await expect(lab.part("Explanation")).toContainText("?");
      expect(await shown()).not.toMatch(/Enter|Tab,|press|arrow keys|click/i);
    }
    await lab.open({ step: 20 });
    await lab.cell(2, 2).tap();
    await expect(lab.button("Go to step 9")).toBeVisible();
    expect(await shown()).not.toMatch(/Enter|Escape|click/i);
  });

  test("a table that can fit does, with its strings under it", async ({ lab, page }) => {
    await lab.open({ view: "align", x: "kitten", y: "sitting", step: 30 });
    await expect(page.getByRole("gridcell")).toHaveCount(7 * 8);
    await expect(lab.cell(6, 7)).toBeInViewport({ ratio: 1 });
    await lab.open({ step: 27 });
    await expect(page.getByRole("figure", { name: /Lines join GT/ })).toBeInViewport({ ratio: 1 });
  });
});

test("at 1366 × 650 the code, the log and a diff each have room", async ({ lab, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  const height = async (selector) => (await page.locator(selector).boundingBox()).height;
  await lab.open({ language: "python", step: 30 });
  expect(await height(".code ol")).toBeGreaterThan(12 * 19);
  await lab.button("Log").press("Enter");
  await expect(lab.button("Log")).toBeFocused();
  await expect(page.locator('tr[data-step="23"]')).toBeInViewport({ ratio: 1 });
  await lab.open({ view: "diff" });
  expect(await height(".sheet")).toBeGreaterThan(300);
});

test("long texts are edited in a window of their own", async ({ lab, page }) => {
  await lab.open({ view: "diff", unit: "line", x: lines("old", 9), y: lines("old", 9) });
  await lab.button("Edit in a larger window").first().click();
  const field = page.getByRole("dialog").getByRole("textbox", { name: "Y" });
  expect((await field.boundingBox()).height).toBeGreaterThan(500);
  await field.press("Control+End");
  await field.pressSequentially("one\ntwo\n");
  await lab.button("Done").click();
  await expect(lab.field("Y")).toHaveValue(`${lines("old", 9)}one\ntwo\n`);
  await expect(lab.part("Picture")).toContainText("+2 added");
});

test("presenting fills 1920 × 1080, with the running case of the rule lit", async ({
  lab,
  page,
}) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await lab.open({ present: true, step: 24 });
  const lit = lab.part("The rule").locator("[aria-current]");
  await expect(lit).toContainText("if X[i] = Y[j]");
  await lab.press("PageDown");
  await expect(lit).toContainText("otherwise");
  await lab.press("h");
  await expect(lit).toHaveText("dp[i][j] =");
  const [table, rule] = [
    await page.getByRole("grid").boundingBox(),
    await lab.part("The rule").boundingBox(),
  ];
  expect(table.x).toBeLessThan(80);
  expect(table.height).toBeGreaterThan(680);
  expect(rule.x + rule.width).toBeGreaterThan(1890);
});

async function printed(page) {
  need("pdftotext");
  const path = test.info().outputPath("printed.pdf");
  await page.pdf({ path, format: "A4" });
  return run("pdftotext", ["-layout", path, "-"]);
}

test("an embed in a wide window prints all of its table, and comes back", async ({
  host,
  page,
}) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await host.open(`${host.script}<lcs-lab step="42"></lcs-lab>`);
  expect(await printed(page)).toMatch(/6\s+B\s+0\s+1\s+1\s+2\s+2\s+3\s+3\s+4/);
  await expect(page.getByRole("grid")).toBeVisible();
  await expect(page.locator(".printout > *")).toHaveCount(0);
});

test("a diff prints every change", async ({ lab, page }) => {
  await lab.open({ view: "diff", unit: "line", x: lines("old", 30), y: lines("new", 30), step: 9 });
  const text = await printed(page);
  for (let change = 0; change < 30; change++)
    expect(text).toMatch(new RegExp(`old\\s+${change}\\s+here.*new\\s+${change}\\s+here`));
  expect(text).toContain("The map is left out");
});
