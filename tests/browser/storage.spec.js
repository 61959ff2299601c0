// A tab's work through a reload, Back and another view.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "./host.js";
import { expect, randomText } from "./lab.js";

async function reload(lab) {
  await lab.state();
  await lab.page.reload();
  return lab.state();
}

const stored = (page) =>
  page.evaluate(async () => {
    const names = (await indexedDB.databases()).map(({ name }) => name);
    const answer = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = names[0] && (await answer(indexedDB.open(names[0])));
    const large = database
      ? await answer(database.transaction("values").objectStore("values").count())
      : 0;
    database?.close();
    return { items: sessionStorage.length, large };
  });

test("a quiz keeps its answers through a reload and another view, and Ctrl+Z leaves X alone", async ({
  lab,
  page,
}) => {
  await lab.open({ x: "AB", y: "BA" });
  await lab.field("X").pressSequentially("C");
  const x = await lab.field("X").inputValue();
  await lab.menu("Your turn", "Quiz me");
  for (let turn = 0; (await lab.button("See your score").count()) === 0; turn++) {
    await page.getByRole("button", { name: /Show me|(First|Next) question/ }).click();
    await lab.press("Control+z");
    if (turn === 2) await reload(lab);
    if (turn === 4) {
      await lab.button("Memoization").click();
      await lab.state();
      await page.goBack();
      await lab.state();
    }
  }
  await lab.button("See your score").click();
  await reload(lab);
  await expect(lab.part("Explanation")).toContainText("right at the first try");
  await expect(lab.part("Explanation")).not.toContainText("skipped");
  await expect(lab.field("X")).toHaveValue(x);
});

test("a table, crossed letters and a rule that were left come back after a reload", async ({
  lab,
  page,
}) => {
  await lab.open({ x: "ABC", y: "BCA", fill: "001" });
  await lab.menu("Your turn", "Cross out letters");
  await page.getByTitle("Cross out A, place 1 of X").click();
  await reload(lab);
  await expect(page.getByTitle("Cross out A, place 1 of X")).toHaveAttribute(
    "aria-pressed",
    "true",
  );
  await lab.menu("Your turn", "Fill it yourself");
  expect(await lab.link()).toMatchObject({ fill: "001" });

  await lab.open({ view: "recurrence", problem: "lcs", task: "" });
  await lab.field("Rule").fill("# mine");
  await lab.open({ x: "ABC", y: "BCA", fill: "" });
  await reload(lab);
  expect(await lab.link()).toMatchObject({ fill: "" });
  await lab.open({ view: "recurrence", problem: "lcs", task: "" });
  await lab.button("Back to my rule").click();
  await expect(lab.field("Rule")).toHaveValue("# mine");
});

test("after a reload, own strings are offered back and a guessed unit still ends", async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.field("X").fill("[1,2,3]");
  await lab.field("Y").fill("[1,3]");
  await reload(lab);
  await lab.field("X").fill('"abcde"');
  await lab.field("Y").fill('"ace"');
  expect((await reload(lab)).result.length).toBe(3);
  await lab.openMenu("Examples");
  await page.locator("details[open] .entry").nth(1).click();
  await reload(lab);
  await lab.button("Bring them back").click();
  await expect(lab.field("X")).toHaveValue("abcde");
});

test("long files outlast a reload until they expire or are forgotten", async ({ lab, page }) => {
  const x = randomText(400_000, 1);
  const give = async () => {
    await lab.give({ x: `>first\n${x}\n`, y: `>second\n${x.slice(9)}\n` }, "genome.fa");
    await expect.poll(async () => (await lab.state()).result?.length).toBe(399_991);
  };
  await lab.open({ view: "diff" });
  await give();
  expect((await reload(lab)).result.length).toBe(399_991);
  await expect(page.getByTitle("genome.fa")).toHaveCount(2);
  await lab.menu("Options", "Forget my work");
  expect(await stored(page)).toEqual({ items: 0, large: 0 });

  await lab.open({ view: "diff" });
  await give();
  await page.clock.setSystemTime(Date.now() + 9 * 60 * 60 * 1000);
  await reload(lab);
  await expect(page.getByText("too long for this link")).toBeVisible();
  await expect.poll(async () => (await stored(page)).large).toBe(0);
});

test("a patch applies to a CRLF file after an edit, a swap and a reload", async ({ lab, page }) => {
  const old = "\ufeffone\r\ntwo\r\nthree\r\n";
  await lab.open({ view: "diff" });
  await lab.give({ x: old, y: old }, "notes.txt");
  await lab.state();
  await lab.field("X").press("Control+End");
  await lab.field("X").pressSequentially("four\n");
  await lab.menu("Options", "Swap X and Y");
  await reload(lab);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    lab.button("Download patch").click(),
  ]);
  const folder = test.info().outputPath("work");
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/notes.txt`, old);
  execFileSync("patch", ["--binary", "-p1", "-i", await download.path()], { cwd: folder });
  expect(readFileSync(`${folder}/notes.txt`, "utf8")).toBe(`${old}four\r\n`);
});

test("a reload in the middle of play comes back to its step", async ({ lab, page }) => {
  await lab.open({ x: "A".repeat(40), y: "B".repeat(40) });
  await lab.element.evaluate((lab) => {
    for (let step = 1; step <= 100; step++) (lab.seek(step), lab.pause());
    location.reload();
  });
  await page.waitForEvent("load");
  expect(await lab.step()).toBe(100);
});

test("an embed stores nothing, and a page works where storage is refused", async ({
  lab,
  host,
  page,
}) => {
  await host.open(`${host.script}<lcs-lab x="ABC" y="BCA" puzzle></lcs-lab>`);
  await page.getByTitle("Cross out A, place 1 of X").click();
  await host.states();
  expect(await stored(page)).toEqual({ items: 0, large: 0 });

  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Refused", "SecurityError");
    };
    for (const name of ["sessionStorage", "indexedDB"])
      Object.defineProperty(window, name, { get });
  });
  await lab.open({ view: "diff" });
  await lab.give({ x: "a\nb\n", y: "b\n" });
  expect((await reload(lab)).result.length).toBe(1);
});

test("the first load has no coursework, which then takes over with the work, the step and the play", async ({
  lab,
  page,
}) => {
  const modules = [];
  page.on("request", (request) => modules.push(...(request.url().match(/[a-z]+(?=_bg)/) ?? [])));
  await lab.open({ x: "ABC", y: "BCA", fill: "001" });
  await lab.menu("Your turn", "Quiz me");
  expect(modules).toEqual(["app"]);
  await lab.element.evaluate((lab) => {
    Object.assign(lab, { view: "recurrence", quiz: "false", speed: 0.01 });
    lab.seek(3);
    lab.play();
  });
  expect(await lab.state()).toMatchObject({ view: "recurrence", step: 3, playing: true });
  expect(modules).toEqual(["app", "coursework"]);
  await lab.element.evaluate((lab) => void (lab.view = "tabulation"));
  await lab.menu("Your turn", "Fill it yourself");
  expect(await lab.link()).toMatchObject({ fill: "001" });

  await lab.open({ view: "recurrence" });
  await reload(lab);
  expect(modules).toEqual(["app", "coursework", "coursework"]);
});
