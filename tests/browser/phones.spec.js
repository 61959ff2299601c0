// What a phone's browser leaves of its screen. Nothing may lie over anything else, or be cut off.

import { COURSE, expect, randomText, test } from "./lab.js";

test.use({ hasTouch: true, reducedMotion: "reduce" });

const RUNS = [
  ...COURSE.map((view) => ({ view })),
  { x: "COMPUTATIONAL", y: "COMMUNICATION" },
  { x: "ABCBDAB", y: "BDCABA", view: "memoization" },
  { x: randomText(300, 1), y: randomText(300, 2) },
  { x: randomText(300, 1), y: randomText(300, 2), view: "compare" },
  { view: "align", x: "CGTGTGT", y: "CTGG", match: 2, gap: -3, extend: -1 },
  { view: "recurrence", problem: "knapsack", method: "memoization" },
  { present: true },
];

const ACTIVITIES = [
  { fill: "" },
  { fill: "0000111111111111111111222221122333112233", check: "end" },
  { view: "align", practice: "" },
  { puzzle: true },
  { x: "AB", y: "BAB", output: "0 0 0 0\n0 0 1 1\n0 1 1 1" },
];

/** A system font that is wider than the one that the page asks for. */
const useWideFont = (lab) =>
  lab.element.evaluate(({ style }) => {
    style.setProperty("--lcs-font", "DejaVu Sans");
    style.setProperty("--lcs-mono", "DejaVu Sans Mono");
  });

/** Runs in the page. Lists what is covered, cut off or out of sight at this step. */
async function faults(lab) {
  await lab.settled();
  const root = lab.shadowRoot;
  const all = (selector) =>
    [...root.querySelectorAll(selector)].filter((part) => part.checkVisibility());
  const name = (part) => `${part.className || part.localName} “${part.textContent.slice(0, 20)}”`;
  const found = [];
  const wanted =
    "[role=gridcell]:is(.write, .hit, [id]), .explanation, header summary, select#speed";
  for (const part of all(
    `${wanted}, :is(.stage, .transport, .explanation) button:not(.target, .fold)`,
  )) {
    const { left, top, right, bottom } = part.getBoundingClientRect();
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const points = [
      [left + 3, y],
      [right - 3, y],
      [x, top + 3],
      [x, bottom - 3],
    ];
    if (points.some((point) => !part.contains(root.elementFromPoint(...point))))
      found.push(`${name(part)} is covered or out of sight`);
  }
  for (const box of [
    document.documentElement,
    ...all(".explanation, .explanation h2, .panel, .bar, .legend, header"),
  ]) {
    const over = Math.max(box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth);
    if (over > 2) found.push(`${name(box)} overflows by ${over}`);
  }
  const parts = all(
    ".board, .overview, .figure:not(.spun), .panel, .bar, .sheet, .tools, .legend, .stage > .toggle",
  );
  const boxes = parts.map((part) => part.getBoundingClientRect());
  boxes.forEach((one, place) =>
    boxes.slice(0, place).forEach((other, before) => {
      const width = Math.min(one.right, other.right) - Math.max(one.left, other.left);
      const height = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
      // A column of strings leaves its foot to a panel.
      const isInside =
        parts[before].matches(".figure") &&
        parts[place].matches(".panel") &&
        one.left === other.left &&
        one.top > other.top + 80;
      if (Math.min(width, height) > 2 && !isInside)
        found.push(`${name(parts[place])} lies over ${name(parts[before])}`);
    }),
  );
  return found;
}

for (const [width, height] of [
  [390, 780],
  [390, 664],
  [360, 640],
  [375, 553],
  [844, 340],
]) {
  test.describe(`at ${width} × ${height}`, () => {
    test.use({ viewport: { width, height } });

    const check = async (lab, settings, step) =>
      expect
        .soft(
          await lab.element.evaluate(faults),
          `${new URLSearchParams(settings)}`.slice(-90) + ` at ${step}`,
        )
        .toEqual([]);

    test("every view shows its current cell, its buttons and its result", async ({ lab }) => {
      for (const settings of RUNS) {
        const { steps } = await lab.open(settings);
        await useWideFont(lab);
        for (const step of [0, 1, steps >> 1, steps - 1, steps]) {
          await lab.seek(step);
          await check(lab, settings, step);
        }
      }
    });

    test("so does every activity", async ({ lab }) => {
      for (const settings of ACTIVITIES) {
        await lab.open(settings);
        await useWideFont(lab);
        await check(lab, settings, 0);
      }
      for (const view of ["tabulation", "memoization", "compare", "align", "recurrence"]) {
        await lab.open({ view, quiz: true });
        const onwards = lab.page.getByRole("button", { name: /^(First|Next) question$/ });
        const show = lab.button("Show me");
        while (await onwards.or(show).count()) {
          await onwards.or(show).dispatchEvent("click");
          await check(lab, { view, quiz: true }, await lab.step());
        }
      }
    });

    test("Compare shows both tables whole, with both counts", async ({ lab, page }) => {
      await lab.open({ view: "compare", step: 30 });
      await useWideFont(lab);
      await lab.state();
      for (const [place, count] of ["30 of 42 cells", "25 of 42 cells"].entries()) {
        await expect(page.getByRole("grid").nth(place).getByRole("gridcell")).toHaveCount(7 * 8);
        await expect(page.getByRole("grid").nth(place)).toBeInViewport({ ratio: 1 });
        await expect(page.getByText(count)).toBeInViewport({ ratio: 1 });
      }
    });
  });
}

test.describe("at 390 × 780", () => {
  test.use({ viewport: { width: 390, height: 780 }, isMobile: true });

  test("the example's table is whole, and 300 px high", async ({ lab, page }) => {
    await lab.open({ step: 18 });
    await useWideFont(lab);
    await lab.state();
    await expect(page.getByRole("gridcell")).toHaveCount(7 * 8);
    expect((await page.getByRole("grid").boundingBox()).height).toBeGreaterThanOrEqual(300);
    const [play, speed] = await Promise.all(
      [lab.button("Play"), page.getByLabel("Speed")].map((it) => it.boundingBox()),
    );
    expect(speed.y).toBeCloseTo(play.y, 0);
  });

  test("a swipe on a table, an overview, a cube or a map scrolls the page", async ({
    lab,
    page,
    context,
  }) => {
    const session = await context.newCDPSession(page);
    const large = { x: randomText(300, 1), y: randomText(300, 2), step: 9000 };
    for (const [settings, selector] of [
      [large, ".board"],
      [large, ".overview"],
      [{ view: "three" }, ".rotatable"],
      [{ view: "diff", only: "map" }, ".map"],
    ]) {
      await lab.open(settings);
      // A host's page, with more below.
      await page.evaluate(() => (document.body.style.height = "3000px"));
      const { x, y, width, height } = await page.locator(selector).boundingBox();
      const touch = (type, up) =>
        session.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: up === undefined ? [] : [{ x: x + width / 2, y: y + height / 2 - up }],
        });
      await touch("touchStart", 0);
      for (let up = 20; up <= 120; up += 20) await touch("touchMove", up);
      await touch("touchEnd");
      const scrolled = () => page.locator(".main").evaluate((main) => main.scrollTop + scrollY);
      await expect.poll(scrolled, selector).toBeGreaterThan(40);
      await page.goto("about:blank");
    }
  });
});
