// What each view has of its own.

import { mitochondria } from "../../scripts/lib/genomes.js";
import { needSamples } from "../programs.js";
import { expect, randomText, test } from "./lab.js";

/** A drawing's labels in one colour, and its heaviest lines. */
const inked = (colour) => `span[style*="color: var(--${colour})"]`;
const HEAVY = 'path[stroke-width="3"]';

test("brute force shows where a search fails, and what 50 letters would take", async ({
  lab,
  page,
}) => {
  await lab.open({ view: "brute-force", step: 21 });
  const [search, chart] = await page.getByRole("figure").all();
  await expect(search.locator(inked("write"))).toHaveText([..."SOE"]);
  await expect(search.locator(inked("read"))).toHaveText(["✗", "O", "T"]);
  await expect(chart).toContainText("21 months");
  await expect(page.locator(".answer")).toHaveText("ST");
});

test("selecting a call lights its twins, and the switch greys out what a memo cuts", async ({
  lab,
  page,
}) => {
  await lab.open({ view: "recursion", step: "end" });
  await page.getByTitle("Light every call of lcs(1, 1)").first().click();
  await expect(page.getByText("called 4 times")).toBeVisible();
  await expect(lab.cell(1, 1)).toHaveText("4");
  const rings = await page
    .locator(`.figure ${HEAVY}`)
    .evaluateAll((all) => all.map((path) => path.getAttribute("d")).join(""));
  expect(rings.match(/Z/g)).toHaveLength(4);
  await page.getByRole("switch", { name: "Grey out" }).click();
  await expect(page.locator(inked("forgotten"), { hasText: "," })).toHaveCount(7);
});

test("a link, the keys and the slider reach any step of the largest tree", async ({
  lab,
  page,
}) => {
  const step = 300_000_000_000_001;
  await lab.open({ view: "recursion", x: "A".repeat(25), y: "B".repeat(25), step });
  await page.keyboard.press("ArrowRight");
  expect(await lab.step()).toBe(step + 1);
  await expect.poll(() => lab.link()).toMatchObject({ step: `${step + 1}` });
  await page.getByRole("slider").fill("123456789012345");
  expect(await lab.step()).toBe(123_456_789_012_345);
  expect(await page.locator("lcs-lab *").count()).toBeLessThan(1500);
});

test("the table links to all answers, which are lit one by one", async ({ lab, page }) => {
  await lab.open({ x: "ABCBDAB", y: "BDCABA", step: "end" });
  await page.getByRole("link", { name: "one of 3 answers" }).click();
  const { steps, result } = await lab.state();
  await expect(page.locator(".item")).toHaveText(["1. BCAB", "2. BCBA", "3. BDAB"]);
  for (const [rank, answer] of result.answers.entries()) {
    await lab.seek(steps - 4 + rank);
    await expect(page.locator("[role=rowheader] .match")).toHaveText([...answer]);
    await expect(page.locator("[role=columnheader] .match")).toHaveText([...answer]);
  }
  expect(result.answers).toHaveLength(3);
});

test("two rows run along the shorter string, and cells keep i for X", async ({ lab, page }) => {
  await lab.open({ view: "two-rows", x: "ACE", y: "ABCDEF", step: "end" });
  await expect(page.getByRole("rowheader")).toHaveText([..."εABCDEF"]);
  expect(await lab.expectTrueValues("ACE", "ABCDEF")).toBe(28);
  await expect(page.locator("[role=gridcell]:not(.forgotten)")).toHaveCount(8);
});

test("Hirschberg adds two rows, and its tree of splits leads to their steps", async ({
  lab,
  page,
}) => {
  await lab.open({ view: "hirschberg", step: 17 });
  const middle = (await lab.values()).filter(([i]) => i === 4);
  expect(middle.map(([, , sum]) => sum)).toEqual([3, 4, 5, 5, 4, 3, 4, 4]);
  await page.getByTitle("Go to rows 4 to 8").click();
  await expect(lab.part("Explanation")).toContainText("Solving CGCA and TGCTA");
});

test("scores are read as typed, and a bad one gets a message at its field", async ({
  lab,
  page,
}) => {
  await lab.open({ view: "align", x: "KITTEN", y: "SITTING", step: "end" });
  await lab.field("Gap").fill("");
  await lab.field("Gap").pressSequentially("−0,50");
  await expect(lab.field("Gap")).toHaveValue("−0,50");
  expect((await lab.state()).result.score).toBe(1.5);
  await lab.field("Match").fill("one");
  await expect(lab.field("Match")).toHaveAccessibleDescription(/“one” is not a number/);
  await lab.button("Edit distance").click();
  await expect(lab.part("Explanation")).toContainText("the edit distance is 3");
  await expect(page.locator("[aria-invalid]")).toHaveCount(0);
  await lab.button("LCS").click();
  expect(await lab.expectTrueValues("KITTEN", "SITTING", 0)).toBe(56);
  expect(await lab.expectTrueValues("KITTEN", "SITTING", 1)).toBe(56);
});

test("the cube turns by dragging and by keys, and the answer is lit in three strings", async ({
  lab,
  page,
}) => {
  await lab.open({ view: "three", step: "end" });
  await expect(page.locator(".symbols:not(.answer)")).toHaveText(["CART", "COAT", "CHAT"]);
  await expect(page.locator(".symbols:not(.answer) .match")).toHaveText([
    "CA",
    "T",
    "C",
    "AT",
    "C",
    "AT",
  ]);
  const [cube, outlines] = [page.getByRole("figure"), new Set()];
  const record = async () => (
    await lab.state(),
    outlines.add(await cube.locator(HEAVY).first().getAttribute("d"))
  );
  await record();
  await cube.press("ArrowLeft");
  await record();
  await cube.dragTo(cube, {
    sourcePosition: { x: 100, y: 100 },
    targetPosition: { x: 160, y: 120 },
  });
  await record();
  expect(outlines.size).toBe(3);
  await page.keyboard.press("ArrowLeft");
  expect(await lab.step()).toBe(69);
  await lab.field("Z").fill("T");
  expect((await lab.state()).result).toEqual({ length: 1, lcs: "T" });
});

test("a bar of the chart leads to its rotation's table", async ({ lab, page }) => {
  await lab.open({ view: "circular", step: "end" });
  await page.getByTitle("Go to rotation 1").click();
  expect(await lab.expectTrueValues("bcdea", "cdeab")).toBe(36);
  await expect(page.locator(".spun .drawing")).toHaveCSS("rotate", "-72deg");
});

test.describe("the worker", () => {
  const y = randomText(3000, 1);
  const settings = { view: "circular", x: y.slice(1000) + y.slice(0, 1000), y };
  /** Opens the page without waiting for its result. */
  const start = ({ page, address }) => page.goto(`${address}#${new URLSearchParams(settings)}`);

  test("can be cancelled and started again", async ({ lab, page }) => {
    await page.route("**/worker-main-*.js", () => {}, { times: 1 });
    await start(lab);
    await expect(page.getByRole("progressbar")).toBeVisible();
    await lab.button("Cancel").click();
    expect(await lab.state()).toMatchObject({
      result: null,
      error: expect.stringMatching(/^Cancelled/),
    });
    await lab.button("Start again").click();
    expect((await lab.state()).result).toEqual({ length: 3000, rotation: 2000, lcs: y });
  });

  test("is dropped by an edit, so that its answer never arrives", async ({ lab, page }) => {
    await page.route("**/worker_bg-*.wasm", () => {});
    const [worker] = await Promise.all([page.waitForEvent("worker"), start(lab)]);
    await Promise.all([worker.waitForEvent("close"), lab.field("X").fill("T")]);
    await lab.field("Y").fill("AT");
    expect((await lab.state()).result).toEqual({ length: 1, rotation: 0, lcs: "T" });
  });

  test("says so when it fails, and keeps the input", async ({ lab, page }) => {
    await page.route("**/worker_bg-*.wasm", (route) =>
      route.fulfill({ contentType: "application/wasm", body: "junk" }),
    );
    expect((await lab.open(settings)).error).toMatch(/worker failed/);
    await expect(lab.field("Y")).toHaveValue(y);
    await expect(lab.button("Start again")).toBeVisible();
  });

  test("finds the best rotation of two mitochondrial genomes", async ({ lab }) => {
    needSamples();
    const genomes = mitochondria();
    const { result } = await lab.open({ view: "circular", x: genomes[0], y: genomes[1] });
    expect([result.length, result.rotation]).toEqual([14326, 575]);
  });
});

test("each letter of a turned ring stays on its bead", async ({ lab, page }) => {
  await lab.open({ view: "circular", step: 3 });
  await expect(page.locator(".spun span")).toHaveText([..."abcde"]);
});
