// Each export, opened with a real reader.

import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { ENGINES } from "../engines/drivers.js";
import { need, run } from "../programs.js";
import { COURSE, expect, randomText, test } from "./lab.js";

const HOSTILE = { x: "<&\\%_|\"'=é", y: "=<b>#{$^~\\中" };

async function exporting(lab, settings) {
  await lab.page.goto("about:blank");
  const state = await lab.open(settings);
  await lab.menu("Share", "Export and worksheets");
  return state;
}

/** Presses a button, and returns the path of the file that it gives. */
async function saved(lab, name) {
  const [download] = await Promise.all([
    lab.page.waitForEvent("download"),
    lab.button(name).click(),
  ]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

test("every view's SVG renders by itself, with its sentence", async ({ lab, page }) => {
  need("rsvg-convert");
  for (const settings of [...COURSE.map((view) => ({ view })), HOSTILE]) {
    await exporting(lab, { ...settings, step: "end" });
    const sentence = await page.locator(".sentence [aria-live]").textContent();
    const path = await saved(lab, "Step as SVG");
    expect(run("rsvg-convert", [path], { encoding: "buffer" }).length).toBeGreaterThan(15_000);
    await page.goto(pathToFileURL(path).href);
    expect(await page.locator("desc").textContent()).toBe(sentence);
    if (settings.view === "diff")
      expect(await page.locator("text").allTextContents()).toContain(
        "    return top".replaceAll(" ", "\u00a0"),
      );
    await expect(page.locator("b, script, parsererror")).toHaveCount(0);
  }
});

test("a GIF decodes to the frames that the PNGs of its steps show", async ({ lab, page }) => {
  const [first, pngs] = [41, []];
  for (const step of [41, 42, 43]) {
    await exporting(lab, { step, from: first, to: 43 });
    pngs.push(readFileSync(await saved(lab, "Step as PNG")).toString("base64"));
  }
  const gif = readFileSync(await saved(lab, "Run as GIF")).toString("base64");
  const { frames, distances } = await page.evaluate(
    async ([gif, pngs]) => {
      const bytes = (text) => Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));
      const samples = (image) => {
        const context = new OffscreenCanvas(200, 150).getContext("2d");
        context.imageSmoothingQuality = "high";
        context.drawImage(image, 0, 0, 200, 150);
        return context.getImageData(0, 0, 200, 150).data;
      };
      const decoder = new ImageDecoder({ data: bytes(gif), type: "image/gif" });
      await decoder.tracks.ready;
      const stills = await Promise.all(
        pngs.map(async (png) => samples(await createImageBitmap(new Blob([bytes(png)])))),
      );
      const distances = [];
      for (const frameIndex of stills.keys()) {
        const frame = samples(
          await createImageBitmap((await decoder.decode({ frameIndex })).image),
        );
        const apart = (still) =>
          still.filter((value, at) => Math.abs(value - frame[at]) > 16).length;
        distances.push(stills.map(apart));
      }
      return { frames: decoder.tracks.selectedTrack.frameCount, distances };
    },
    [gif, pngs],
  );
  expect(frames).toBe(3);
  distances.forEach((row, frame) =>
    row.forEach((apart, still) => still === frame || expect(apart).toBeGreaterThan(2 * row[frame])),
  );
});

test("a long GIF shows progress and can be cancelled, and a longer one is refused", async ({
  lab,
  page,
}) => {
  await exporting(lab, { x: randomText(30, 1), y: randomText(30, 2) });
  await lab.button("Run as GIF").click();
  await expect(page.getByRole("dialog")).toContainText("at most 500 frames");
  await lab.field("To").fill("499");
  await lab.button("Run as GIF").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await lab.button("Cancel").click();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await lab.field("To").fill("1");
  expect(readFileSync(await saved(lab, "Run as GIF")).length).toBeLessThan(200_000);
});

test("pdflatex sets each kind of table on one page, whatever its text", async ({ lab }) => {
  need("pdflatex", "pdftotext");
  for (const [settings, text] of [
    [HOSTILE, /=\s*<\s*b\s*>\s*#\s*\{\s*\$\s*\^\s*~\s*\\\s*U\+4E2D/],
    [{ view: "compare" }, /Tabulation’s table[^]*Memoization’s table/],
    [{ view: "align", x: "\\input{a} 100%", y: "a_b \\input{a}", unit: "word" }, /\\input\{a\}/],
    [{ x: "A".repeat(40), y: "A".repeat(40) }, /39\s+40/],
  ]) {
    await exporting(lab, { ...settings, step: "end" });
    const path = await saved(lab, "Table as LaTeX");
    const log = run("pdflatex", ["-halt-on-error", "-no-shell-escape", path], {
      cwd: dirname(path),
    });
    expect(log.replaceAll("\n", "")).toContain("(1 page");
    expect(run("pdftotext", ["-raw", path.replace(/tex$/, "pdf"), "-"])).toMatch(text);
  }
});

test("Python's CSV reader finds the log's rows, and no formula in them", async ({ lab }) => {
  need("python3");
  const { steps } = await exporting(lab, HOSTILE);
  const read =
    "import csv,json,sys; print(json.dumps([*csv.reader(open(sys.argv[1], encoding='utf-8-sig'))]))";
  const rows = JSON.parse(run("python3", ["-c", read, await saved(lab, "Log as CSV")]));
  expect(rows.map((row) => row.length)).toEqual(Array(steps + 1).fill(4));
  expect(rows.flat().filter((field) => /^[=+@-]/.test(field))).toEqual([]);
  expect(rows.flat().join()).toContain("é");
  const lines = readFileSync(await saved(lab, "Log as Markdown"), "utf8")
    .trim()
    .split("\n");
  const bars = (line) => line.replace(/\\./g, "").split("|").length - 1;
  expect(lines.map(bars)).toEqual(Array(steps + 2).fill(5));
});

test("slides are a 16:9 PDF whose pages are the steps", async ({ lab, page }) => {
  need("pdfinfo", "pdftoppm");
  await exporting(lab, { notation: "clrs" });
  expect(run("pdfinfo", [await saved(lab, "Slides as PDF")])).toMatch(
    /Pages: +1\d\n[^]*960 x 540 pts/,
  );
  await page.getByLabel("Key steps only").uncheck();
  await lab.field("From").fill("41");
  await lab.field("To").fill("43");
  const path = await saved(lab, "Slides as PDF");
  expect(run("pdfinfo", [path])).toMatch(/Pages: +3\n/);
  const painted = (n) =>
    run("pdftoppm", ["-r", "40", "-f", n, "-l", n, path], { encoding: "latin1" });
  const pages = ["1", "2", "3"].map(painted);
  expect(new Set(pages).size).toBe(3);
  // The fill of the cell that is being written.
  const fill = await page
    .locator(".legend .write")
    .evaluate((tile) => getComputedStyle(tile).backgroundColor);
  for (const pixels of pages)
    expect(pixels.includes(String.fromCharCode(...fill.match(/\d+/g)).repeat(4))).toBe(true);
});

const sixteen = (symbol, between) => Array.from({ length: 16 }, (_, n) => symbol(n)).join(between);
const WORDS = sixteen((n) => `<b>word${n % 5}</b>`, " ");
// Two lines change places, so that the key also tells of ties and of another answer.
const lines = (swap) => sixteen((n) => `${n < 2 ? n ^ swap : n}_is_a_long_line_of_text`, "\n");
const SHEETS = [
  [{}, 30],
  [{ x: randomText(16, 1), y: randomText(16, 2) }, 1],
  [{ x: WORDS, y: WORDS, unit: "word" }, 1],
  [{ x: lines(0), y: lines(1), unit: "line" }, 1],
  [{ x: "A", y: randomText(16, 3) }, 1],
  [{ view: "recurrence", x: "abcdefghijklmnop", y: "QRSTUVWXYZ012345" }, 1],
  [{ view: "recurrence", x: WORDS, y: lines(0), unit: "word" }, 1],
  [
    {
      view: "align",
      x: randomText(16, 1),
      y: randomText(16, 2),
      mode: "overlap",
      matrix: "dnafull",
    },
    1,
  ],
  [{ view: "align", x: WORDS, y: lines(1), unit: "word", gap: -0.25, mode: "local" }, 1],
  [{ x: sixteen((n) => ["😀", "🎈", "🚲"][n % 3], ""), y: "🎈" }, 1],
];

for (const engine of ["Chromium", "Firefox"]) {
  test(`worksheets print one to a page and then their keys, on A4 and Letter, in ${engine}`, async ({
    lab,
    page,
  }) => {
    test.slow();
    need("pdftotext");
    const paper = await ENGINES[engine]();
    try {
      for (const [place, [settings, copies]] of SHEETS.entries()) {
        await exporting(lab, settings);
        if (copies > 1) {
          await page.getByLabel("Strings", { exact: true }).selectOption("large");
          await lab.field("Sheets").fill(String(copies));
        }
        await paper.goto(pathToFileURL(await saved(lab, "Download worksheets")).href);
        expect(await paper.evaluate("document.querySelectorAll('b').length")).toBe(0);
        expect(await paper.evaluate("document.body.innerText")).not.toContain("……");
        const pixels = await paper.evaluate(
          "getComputedStyle(document.querySelector('td')).fontSize",
        );
        expect(0.75 * parseFloat(pixels), "points").toBeGreaterThan(7);
        for (const format of ["A4", "Letter"]) {
          const path = test.info().outputPath(`${place}-${format}.pdf`);
          await paper.pdf({ format, path });
          const pages = run("pdftotext", ["-layout", path, "-"]).split("\f").slice(0, -1);
          expect(
            pages.map((text) => /Worksheet|Answer key/.exec(text)?.[0]),
            path,
          ).toStrictEqual(
            ["Worksheet", "Answer key"].flatMap((title) => Array(copies).fill(title)),
          );
          expect(new Set(pages.map((text) => /X ?=[^]*across/.exec(text)[0])).size).toBe(copies);
        }
      }
    } finally {
      await paper.close();
    }
  });
}

test("Print prints the worksheets from a frame of their own, and then removes it", async ({
  lab,
  page,
}) => {
  // A headless browser ends a real print at once, and the frame is gone before it can be read.
  await page.addInitScript(() => {
    window.print = () => (top.printed = { frame: window, text: document.body.textContent });
  });
  await exporting(lab, {});
  await lab.button("Print worksheets").click();
  await expect.poll(() => page.evaluate(() => window.printed?.text)).toContain("Answer key");
  const frame = page.locator("iframe[title=Worksheets]");
  await expect(frame).toHaveCount(1);
  await page.evaluate(() => window.printed.frame.dispatchEvent(new Event("afterprint")));
  await expect(frame).toHaveCount(0);
});
