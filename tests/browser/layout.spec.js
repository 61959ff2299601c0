import { COURSE, expect, test } from "./lab.js";

const RUNS = [
  ...COURSE.map((view) => ({ view })),
  { view: "recurrence", problem: "knapsack", method: "memoization" },
  { view: "align", x: "CGTGTGT", y: "CTGG", match: 2, gap: -3, extend: -1 },
  { view: "align", x: "PAWHEAE", y: "HEAGAWGHEE", matrix: "blosum50", gap: -8, mode: "local" },
  { view: "memoization", x: "COMPUTATIONAL", y: "COMMUNICATION" },
  { view: "tabulation", x: "the cat sat on the mat", y: "the old cat lay on a mat", unit: "word" },
];

/** Goes through a run, and lists each step at which something moves, scrolls or is cut off. */
async function faults(lab) {
  const root = lab.shadowRoot;
  const parts = ".card, .board, .figure:not(.spun), .transport, .track, .choice";
  const places = () =>
    JSON.stringify([...root.querySelectorAll(parts)].map((part) => part.getBoundingClientRect()));
  const [first, found, { steps }] = [places(), [], lab.state];
  for (let part = 0; part <= Math.min(steps, 20); part++) {
    const step = Math.round((part * steps) / Math.min(steps, 20));
    lab.seek(step);
    await lab.settled();
    if (places() !== first) found.push(`${step}: moved`);
    for (const box of [
      document.documentElement,
      ...root.querySelectorAll(".explanation, .panel, .code li"),
    ]) {
      const over = Math.max(box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth);
      if (over > 2) found.push(`${step}: ${box.className || box.localName} overflows by ${over}`);
    }
  }
  return found.slice(0, 5);
}

for (const [width, height] of [
  [1024, 768],
  [1280, 800],
  [1366, 650],
  [1920, 1080],
  [390, 780],
]) {
  for (const settings of RUNS) {
    test(`nothing shifts or is cut off at ${width}: ${Object.values(settings)}`, async ({
      lab,
      page,
    }) => {
      await page.setViewportSize({ width, height });
      await lab.open(settings);
      expect(await lab.element.evaluate(faults)).toEqual([]);
      await expect(lab.button("Play")).toBeInViewport({ ratio: 1 });
      if (width >= 1024) await expect(lab.part("Explanation")).toBeInViewport({ ratio: 1 });
    });
  }
}

test("no two buttons of the header overlap, and the map's keep off the diff", async ({
  lab,
  page,
}) => {
  await lab.open({ view: "diff", step: 1 });
  for (let width = 320; width <= 1320; width += 20) {
    await page.setViewportSize({ width, height: 768 });
    await lab.state();
    for (const parts of ["header :is(.name, .tagline, summary, .entry)", ".sheet, .tools button"]) {
      const boxes = await page
        .locator(parts)
        .filter({ visible: true })
        .evaluateAll((parts) =>
          parts.map((part) => part.getBoundingClientRect().toJSON()).sort((a, b) => a.x - b.x),
        );
      const overlaps = boxes.slice(1).map((box, before) => boxes[before].right - box.left);
      expect.soft(Math.max(0, ...overlaps), `${parts} at ${width}`).toBeLessThan(1);
    }
  }
});

test("Compare stacks its tables on a phone", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 780 });
  await lab.open({ view: "compare" });
  const [upper, lower] = await Promise.all(
    [0, 1].map((n) => page.getByRole("grid").nth(n).boundingBox()),
  );
  expect(lower.y).toBeGreaterThan(upper.y + upper.height);
  await expect(lab.cell(6, 7, 1)).toBeInViewport();
});
