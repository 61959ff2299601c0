// What moves within a step, and when nothing does.

import { COURSE, expect, randomText, test } from "./lab.js";

/** Moves by so many steps, holds every animation at its start, and describes them. */
const move = (lab, by) =>
  lab.element.evaluate(async (lab, by) => {
    lab.seek(lab.state.step + by);
    await lab.settled();
    const animations = lab.shadowRoot.querySelector(".picture").getAnimations({ subtree: true });
    animations.forEach((animation) => animation.pause());
    return animations.map(({ effect }) => ({
      end: effect.getComputedTiming().endTime,
      isHtml: effect.target instanceof HTMLElement,
      properties: effect.getKeyframes().flatMap(Object.keys),
    }));
  }, by);

const showAt = (lab, time) =>
  lab.element.evaluate(
    (lab, time) => lab.shadowRoot.getAnimations().forEach((one) => (one.currentTime = time)),
    time,
  );

/** The text of the value or the letter that travels. */
const chipOf = (page) => page.locator(".sprite span[style*='color: var(--card)']");

async function centre(locator) {
  const { x, y, width, height } = await locator.evaluate((it) =>
    it.getBoundingClientRect().toJSON(),
  );
  return [x + width / 2, y + height / 2];
}

async function distance(one, other) {
  const [[a, b], [c, d]] = [await centre(one), await centre(other)];
  return Math.hypot(a - c, b - d);
}

test("a value travels from its source, a step back undoes it, and no cell shows half a value", async ({
  lab,
  page,
}) => {
  await lab.open({ step: 23 });
  const chip = chipOf(page);
  const [source, cell] = [lab.cell(3, 2), lab.cell(4, 3)];
  await move(lab, 1);
  await showAt(lab, 110);
  expect(await distance(chip, source)).toBeLessThan(4);
  await expect(page.locator(".sprite", { hasText: "+1" })).toHaveCount(1);
  expect(await lab.expectTrueValues("AGGTAB", "GXTXAYB")).toBe(14 + 24);
  await showAt(lab, 310);
  expect(await distance(chip, cell)).toBeLessThan(4);

  await move(lab, -1);
  await showAt(lab, 90);
  expect(await distance(chip, cell)).toBeLessThan(4);
  await expect(cell).toHaveText("");
  await showAt(lab, 290);
  expect(await distance(chip, source)).toBeLessThan(4);
  await showAt(lab, 400);
  await expect(chip.locator("../..")).toHaveCSS("opacity", "0");
});

test("a kept letter flies into the answer", async ({ lab, page }) => {
  await lab.open({ step: 44 });
  await move(lab, 1);
  await showAt(lab, 390);
  const letter = page.locator(".sprite:not(.passing) span");
  await expect(letter).toHaveText("A");
  expect(await distance(chipOf(page), letter)).toBeLessThan(4);
});

test("a window slides from where it was", async ({ lab }) => {
  await lab.open({ x: randomText(45, 1), y: randomText(45, 2), step: 1 });
  let before;
  do {
    before = await centre(lab.cell(1, await lab.step()));
    await move(lab, 1);
  } while (await lab.cell(1, 0).count());
  const last = lab.cell(1, (await lab.step()) - 1);
  await showAt(lab, 0);
  expect(await centre(last)).toEqual(before);
  await showAt(lab, 400);
  expect((await centre(last))[0]).toBeLessThan(before[0] - 200);
});

test("motion is brief, and changes only the transform and opacity of HTML elements", async ({
  lab,
}) => {
  const allowed = /^(transform|rotate|opacity|offset|computedOffset|easing|composite)$/;
  for (const view of COURSE.filter((view) => !["brute-force", "diff"].includes(view))) {
    const { steps } = await lab.open({ view });
    const seen = [];
    for (let step = 0; step < Math.min(steps, 20); step++) seen.push(...(await move(lab, 1)));
    expect(seen.length, view).toBeGreaterThan(0);
    expect(Math.max(...seen.map(({ end }) => end))).toBeLessThanOrEqual(400);
    expect(seen.filter(({ isHtml }) => !isHtml)).toEqual([]);
    expect(seen.flatMap((one) => one.properties).filter((name) => !allowed.test(name))).toEqual([]);
  }
});

test("a jump, fast play and reduced motion have none, and play cuts it to the step", async ({
  lab,
  page,
}) => {
  const longestInPlay = async (speed) => {
    await lab.open({ speed, to: 8 });
    return lab.element.evaluate(async (lab) => {
      let longest = 0;
      for (lab.play(); lab.state.playing; await new Promise(requestAnimationFrame))
        for (const { effect } of lab.shadowRoot.getAnimations())
          longest = Math.max(longest, effect.getComputedTiming().endTime);
      return longest;
    });
  };
  expect(await longestInPlay(16)).toBe(0);
  const longest = await longestInPlay(4);
  expect(longest > 200 && longest < 250).toBe(true);
  for (const view of ["tabulation", "circular"]) {
    await lab.open({ view, step: 1 });
    await page.emulateMedia({ reducedMotion: "no-preference" });
    expect(await move(lab, 2)).toEqual([]);
    await page.emulateMedia({ reducedMotion: "reduce" });
    expect(await move(lab, 1)).toEqual([]);
    for (const sprite of await page.locator(".sprite.passing").all())
      await expect(sprite).toHaveCSS("opacity", "0");
  }
});
