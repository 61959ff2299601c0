// Handing in, marking a class's links, and what a host page hears and lends.
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { pathToFileURL } from "node:url";
import { objections } from "./axe.js";
import { test } from "./host.js";
import { expect } from "./lab.js";

const RIGHT =
  "def f(i):\n    if i < 2:\n        return i\n    return f(i-1) + f(i-2)\nanswer = f(K)";
const WRONG = RIGHT.replace("return i", "return 1");
const TASK = { view: "recurrence", problem: "fibonacci", task: "true" };
const link = (settings) => `https://example.org/lab/#${new URLSearchParams(settings)}`;
const row = (name, passed, altered = false) => ({ name, passed, altered });

test("right, wrong, altered and broken links are marked, in CSV as spreadsheets save it", async ({
  lab,
  page,
}) => {
  const sheet = [
    ["Timestamp", "Name", "Link"],
    ["10:00", "Zoë, A", link({ ...TASK, rule: RIGHT })],
    ["10:01", "=B", link({ ...TASK, rule: WRONG })],
    ["10:02", "C", link({ ...TASK, rule: `${WRONG} # mine` })],
    ["10:03", "D", link({ ...TASK, solution: WRONG, rule: WRONG })],
    ["10:04", "E", "https://example.org/lab/"],
  ];
  const text = (separator, end) =>
    sheet
      .map(
        (cells) =>
          cells.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator) +
          end,
      )
      .join("");
  await lab.open();
  await lab.menu("Share", "Mark a class’s links");
  await lab.field("Task link").fill(link(TASK));
  for (const buffer of [
    Buffer.from(text(",", "\n")),
    Buffer.from(`\ufeff${text(",", "\r\n")},,\r\n`),
    Buffer.from(text(";", "\r\n"), "latin1"),
    Buffer.from(`\ufeff${text("\t", "\r\n")}`, "utf16le"),
    Buffer.from(text(",", "\r")),
  ]) {
    await lab.field("Links").fill("");
    await page
      .getByLabel("File of links")
      .setInputFiles({ name: "class.csv", mimeType: "text/csv", buffer });
    expect((await lab.state()).result.rows).toEqual([
      row("Zoë, A", true),
      row("=B", false),
      row("C", false),
      row("D", false, true),
      row("E", null),
    ]);
  }
  await expect(page.getByRole("listitem").filter({ hasText: "2 × Fibonacci" })).toContainText(
    "For K = 0 it gives 1",
  );
  expect(await objections(page)).toEqual([]);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    lab.button("Download as CSV").click(),
  ]);
  expect(String(Buffer.concat(await (await download.createReadStream()).toArray()))).toContain(
    `"'=B","Fibonacci","Not passed"`,
  );

  const work = await page.getByRole("link", { name: "C", exact: true }).getAttribute("href");
  await page.reload();
  expect((await lab.state()).result.rows).toHaveLength(5);
  await page.goto(work);
  await expect(lab.field("Rule")).toHaveValue(/# mine$/);
});

test("programs wait for the teacher, and one cannot affect the next", async ({ lab }) => {
  test.slow();
  const right = "def fib(n):\n    return n if n < 2 else max(fib(n-1), 0) + fib(n-2)";
  const programs = [`import builtins\nbuiltins.max = lambda *_: 7\n${right}`, right];
  await lab.open({ view: "marking" });
  await lab
    .field("Links")
    .fill(
      programs
        .map((program) => link({ view: "program", problem: "fibonacci", program }))
        .join("\n"),
    );
  expect((await lab.state()).result.rows).toEqual([row(null, null), row(null, null)]);
  await lab.button("Run 2 programs").click();
  expect((await lab.state()).result.rows).toEqual([row(null, false), row(null, true)]);
});

test("Cancel leaves every student in the table, which a phone shows whole", async ({
  lab,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await lab.open({ view: "marking" });
  const rules = Array.from({ length: 300 }, (_, n) => `${n ? RIGHT : WRONG} # ${n}`);
  await lab.field("Links").fill(rules.map((rule) => link({ ...TASK, rule })).join("\n"));
  const finding = page.getByRole("cell", { name: "For K = 0 it gives 1" });
  await finding.waitFor();
  await lab.button("Cancel").click();
  const { rows } = (await lab.state()).result;
  expect([rows.length, rows[0].passed, rows[299].passed]).toEqual([300, false, null]);
  expect(await finding.evaluate((cell) => cell.scrollWidth - cell.clientWidth)).toBe(0);
  await lab.button("Mark again").click();
  await expect(lab.button("Cancel")).toBeVisible();
});

test("Hand in copies the link, and warns of what is left out", async ({ lab, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.open({ ...TASK, rule: WRONG });
  await lab.button("Hand in").click();
  await expect(page.getByText("The link to your work is copied")).toBeVisible();
  const copied = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  expect(new URLSearchParams(copied.hash.slice(1)).get("rule")).toBe(WRONG);

  await lab.open({ view: "program", problem: "lcs" });
  await lab.field("Program").fill(`# ${"é".repeat(9000)}`);
  await lab.button("Hand in").click();
  await expect(page.getByText("is left out")).toBeVisible();
});

test("a host hears how its reader did, from a tag and from a frame that is asked to", async ({
  lab,
  page,
  host,
}) => {
  const listen = `<script>heard = []; addEventListener("lcs-result", (event) => heard.push(event.detail));
    addEventListener("message", (event) => heard.push(event.data))</script>`;
  const heard = () => page.evaluate(() => window.heard);
  await host.open(`${listen}${host.script}<lcs-lab x="A" y="A" fill></lcs-lab><lcs-lab x="A" y="B" fill="0"></lcs-lab>
    <lcs-lab view="recurrence" problem="fibonacci" rule="${WRONG}"></lcs-lab>`);
  expect(await heard()).toEqual([]);
  await page.locator("lcs-lab").first().getByRole("button", { name: "1", exact: true }).click();
  await lab.button("Check").click();
  await expect.poll(heard).toEqual([
    {
      activity: "fill",
      passed: true,
      score: 1,
      outOf: 1,
      link: expect.stringMatching(`^${lab.address}#x=A&y=A.*fill=1`),
    },
    {
      activity: "rule",
      passed: false,
      score: null,
      outOf: null,
      link: expect.stringContaining("rule=def"),
    },
  ]);

  for (const report of ["", "&report"]) {
    await host.open(
      `${listen}<iframe width="900" height="700" src="${lab.address}#x=A&y=A&quiz&to=1${report}"></iframe>`,
    );
    const frame = page.frameLocator("iframe");
    await frame.getByRole("button", { name: "1", exact: true }).click();
    await expect(frame.getByText("Right.")).toBeVisible();
    await expect(frame.getByText("Your results are reported")).toHaveCount(report ? 1 : 0);
    const message = {
      type: "lcs-result",
      activity: "quiz",
      passed: true,
      score: 1,
      outOf: 1,
      link: expect.any(String),
    };
    await expect.poll(heard).toEqual(report ? [message] : []);
  }
});

test("a figure follows its host's switch, unless it has a theme of its own", async ({
  page,
  host,
}) => {
  await host.open(`${host.script}<lcs-lab></lcs-lab><lcs-lab theme="light"></lcs-lab>`);
  const schemes = () =>
    page
      .locator(".lab")
      .evaluateAll((labs) => labs.map((lab) => getComputedStyle(lab).colorScheme));
  expect(await schemes()).toEqual(["light dark", "light"]);
  await page.evaluate(() => document.body.classList.add("quarto-dark"));
  expect(await schemes()).toEqual(["dark", "light"]);
  await page.evaluate(
    () => ((document.body.className = ""), (document.documentElement.style.colorScheme = "light")),
  );
  expect(await schemes()).toEqual(["light", "light"]);
});

test("the standalone script works from a disk", async ({ lab, page }) => {
  const file = `${mkdtempSync(`${tmpdir()}/lcs-lab-`)}/page.html`;
  writeFileSync(
    file,
    `<!doctype html><script src="${pathToFileURL("dist/lcs-lab-standalone.js")}"></script><lcs-lab view="diff" x="BANANA" y="ATANA"></lcs-lab>`,
  );
  await page.goto(String(pathToFileURL(file)));
  expect((await lab.state()).result.length).toBe(4);
});
