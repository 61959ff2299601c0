// Diff & DNA: the sheet, the map, the patch and long runs.

import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, randomText, table, test } from "./lab.js";

const numbered = (count, change = () => "") =>
  Array.from({ length: count }, (_, n) => `line ${n + 1}${change(n + 1)}\n`).join("");
const sheet = (lab) => lab.page.locator(".sheet");
const map = (lab) => lab.page.getByRole("application");

/** The first and the last row, and the first and the last column, that the map shows. */
async function inSight(lab) {
  await lab.state();
  return (await map(lab).getAttribute("aria-label")).replaceAll(",", "").match(/\d+/g).map(Number);
}

test("a text diff counts, marks, folds and steps through its changes", async ({ lab, page }) => {
  const y = numbered(60, (n) => (n === 10 ? " is new" : n === 50 ? "\nextra" : ""));
  expect(await lab.open({ view: "diff", unit: "line", x: numbered(60), y })).toMatchObject({
    steps: 2,
  });
  await expect(lab.part("Picture")).toContainText("59 lines kept −1 removed +2 added");
  await expect(sheet(lab).locator("ins")).toHaveText(["is new"]);
  await expect(sheet(lab)).not.toContainText("line 14");
  await lab.button("Show 34 kept lines").click();
  await expect(sheet(lab)).toContainText("line 14");
  await lab.button("Next change").click();
  await lab.button("Next change").click();
  await expect(lab.part("Explanation")).toContainText("Add line 51 of Y");
  await expect(sheet(lab).locator(".here")).toBeInViewport();
  await lab.button("Unified").click();
  await lab.button("Previous change").click();
  await expect(sheet(lab).locator(".here")).toHaveText([/− line 10$/, /\+ line 10 is new$/]);
  await page.reload();
  await expect(lab.button("Unified")).toHaveAttribute("aria-pressed", "true");
});

test("a long diff draws only the rows in sight, and text and map follow each other", async ({
  lab,
}) => {
  await lab.open({ view: "diff" });
  await lab.give({ x: numbered(30_000), y: numbered(30_000, (n) => (n % 3 ? "" : "!")) });
  expect(await lab.state()).toMatchObject({ steps: 10_000, result: { length: 20_000 } });
  expect(await sheet(lab).locator(".rows > *").count()).toBeLessThan(40);
  const { width, height } = await map(lab).boundingBox();
  await map(lab).click({ position: { x: width / 2, y: height / 2 } });
  await expect(sheet(lab)).toContainText(/line 1[45]\d\d\d/);
  for (let times = 0; times < 4; times++) await lab.button("Zoom in").click();
  await sheet(lab).evaluate((list) => (list.scrollTop = list.scrollHeight));
  await expect(sheet(lab)).toContainText("line 30000!");
  const [top, bottom] = await inSight(lab);
  expect([top > 27_000, bottom]).toEqual([true, 30_000]);
  await lab.button("Step forward").click();
  expect((await inSight(lab))[0]).toBe(0);
  await expect(sheet(lab)).toContainText("line 3!");
});

test("the map zooms by wheel and keys to true values, and pans", async ({ lab, page }) => {
  const [x, y] = [randomText(7000, 1), randomText(6500, 2)];
  const dp = table(x, y);
  const expectTrue = async () => {
    const values = await lab.values();
    expect(values.length).toBeGreaterThan(15);
    expect(values).toEqual(values.map(([i, j]) => [i, j, dp[i][j]]));
  };
  expect((await lab.open({ view: "diff", x, y })).result.length).toBe(dp[7000][6500]);
  expect(await inSight(lab)).toEqual([0, 7000, 0, 6500]);
  const box = await map(lab).boundingBox();
  await page.mouse.move(box.x + box.width * 0.75, box.y + box.height * 0.5);
  while (!(await page.getByRole("grid").count())) {
    await page.mouse.wheel(0, -120);
    await lab.state();
  }
  await expectTrue();
  const [top, , left] = await inSight(lab);
  expect([Math.abs(top - 3500) < 100, Math.abs(left - 4875) < 100]).toEqual([true, true]);
  await map(lab).press("ArrowDown");
  expect([(await inSight(lab))[0], await lab.step()]).toEqual([top + 1, 0]);
  await page.mouse.down();
  await page.mouse.move(box.x - 100, box.y, { steps: 4 });
  await page.mouse.up();
  expect((await inSight(lab))[2]).toBeGreaterThan(left + 3);
  await expectTrue();
  await map(lab).press("0");
  expect(await inSight(lab)).toEqual([0, 7000, 0, 6500]);
});

test("two fingers zoom the map on a phone", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 780 });
  await lab.open({ view: "diff", x: randomText(900, 1), y: randomText(900, 2) });
  await lab.button("Map").click();
  const [{ x, y }, session] = [
    await map(lab).boundingBox(),
    await page.context().newCDPSession(page),
  ];
  const touch = (type, apart) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: [-apart, apart].map((off, id) => ({ id, x: x + 140 + off, y: y + 80 })),
    });
  await touch("touchStart", 20);
  for (const apart of [40, 60, 80]) await touch("touchMove", apart).then(() => lab.state());
  const [top, bottom] = await inSight(lab);
  expect(Math.round(900 / (bottom - top))).toBe(4);
});

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
for (const [what, x, y, name = "notes.txt"] of [
  ["far changes", numbered(40), numbered(41, (n) => ([1, 8, 16, 30].includes(n) ? "\n-- x" : ""))],
  ["a last line end that goes", "a\nb\n", "a\nb"],
  ["a last line end that comes", "a\nb", "a\nc\nb\n"],
  ["no last line end on either side", "a\nb\nc", "x\nb\nc"],
  ["CRLF to LF", "a\r\nb\r\n", "a\nb\n"],
  ["CR alone", "a\rb\r", "a\rc\r"],
  ["an empty X", "", "a\n"],
  ["an empty Y", "a\n", ""],
  [
    "Windows-1252 and an odd name",
    Buffer.from("café\n", "latin1"),
    "\ufeffcafés\n",
    'my "é" \\.txt',
  ],
  ["UTF-16", utf16("a\r\nb\r\n"), utf16("a\r\nc\r\n")],
]) {
  test(`patch and git apply turn X into Y: ${what}`, async ({ lab, page }, info) => {
    await lab.open({ view: "diff" });
    await lab.give({ x, y }, name);
    await lab.state();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      lab.button("Download patch").click(),
    ]);
    for (const [program, ...options] of [
      ["patch", "-p1", "-i"],
      ["git", "apply"],
    ]) {
      const cwd = info.outputPath(program);
      mkdirSync(cwd, { recursive: true });
      spawnSync("git", ["init", "-q"], { cwd });
      writeFileSync(`${cwd}/${name}`, x);
      const run = spawnSync(program, [...options, await download.path()], { cwd });
      expect(run.status, `${program}: ${run.stdout}${run.stderr}`).toBe(0);
      expect(readFileSync(`${cwd}/${name}`)).toEqual(Buffer.from(y));
    }
  });
}

test("a long run shows progress, can be cancelled, and gives way to an edit", async ({
  lab,
  page,
}) => {
  await lab.open({ view: "diff" });
  const running = () => expect(page.getByText("Finding the LCS")).toBeVisible();
  await lab.give({ x: `>x\n${randomText(1e6, 1)}`, y: `>y\n${randomText(1e6, 2)}` });
  await running();
  await expect(page.getByRole("progressbar")).not.toHaveAttribute("value", "0");
  await lab.button("Cancel").click();
  expect(await lab.state()).toMatchObject({
    result: null,
    error: expect.stringContaining("Cancelled"),
  });
  await expect.poll(() => page.workers().length).toBe(0);
  await lab.button("Start again").click();
  await running();
  await lab.give({ y: ">short\nGATTACA" });
  expect((await lab.state()).result).toEqual({ length: 7, lcs: "GATTACA" });
  await expect.poll(() => page.workers().length).toBe(0);
});

test("20,000 A's against 20,000 C's is one change", async ({ lab }) => {
  const state = await lab.open({
    view: "diff",
    x: "A".repeat(20_000),
    y: "C".repeat(20_000),
    step: 1,
  });
  expect(state).toMatchObject({ steps: 1, result: { length: 0, lcs: "" } });
  await expect(lab.part("Explanation")).toContainText("20,000 down and 20,000 across");
  await lab.button("Cells").click();
  expect(new Set((await lab.values()).map(([, , value]) => value))).toEqual(new Set([0]));
});

test("every example opens with its words, and sequences link onwards", async ({ lab, page }) => {
  await lab.open({ view: "diff" });
  for (const [name, length, words] of [
    ["One stretch", 59_923, "AF129756.1"],
    ["An edited paragraph", 35, "invented"],
    ["A pattern", 6, "invented"],
    ["Two shoppers", 7, "invented"],
    ["Two versions", 20, "invented"],
    ["Rhodopsin", 295, "P08100"],
  ]) {
    await page.getByText("Examples", { exact: true }).click();
    await page.getByRole("button", { name }).click();
    expect((await lab.state()).result.length, name).toBe(length);
    await expect(page.locator(".about")).toContainText(words);
  }
  await expect(lab.part("Picture")).toContainText("LCS 295: 85% of X, 83% of Y");
  await expect(lab.part("Picture")).toContainText("not a biological score");
  await lab.part("Picture").getByRole("link", { name: "Alignment" }).click();
  expect(await lab.state()).toMatchObject({ view: "align", error: null });
  await expect(lab.field("X")).toHaveValue(/^MNGTEG/);
});

test("the race in Compare charts what it measured, and closing it stops it", async ({
  lab,
  page,
}) => {
  await lab.open({ view: "compare", step: "end" });
  const start = () => lab.button("Which is faster on this computer?").click();
  await start();
  await expect(page.getByRole("dialog").getByRole("progressbar")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect.poll(() => page.workers().length).toBe(0);
  await start();
  await expect.poll(() => page.workers().length).toBe(1);
  await lab.button("Cancel").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect.poll(() => page.workers().length).toBe(0);
  await start();
  const charts = page.getByRole("figure", { name: /Memoization: [\d.]+ .?s\. By rows: .*Engine/ });
  await expect(charts).toHaveCount(3, { timeout: 80_000 });
  await expect(page.getByRole("dialog")).toContainText(
    "under 1% of the cells on identical strings",
  );
});
