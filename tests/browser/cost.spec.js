// What one step costs the browser, in things that can be counted. benches/ has the times.

import { expect, randomText, test } from "./lab.js";

const square = (length) => ({ x: randomText(length, 1), y: randomText(length, 2) });

const RUNS = {
  "the example": { step: 22 },
  "the way back": { step: 43 },
  memoization: { view: "memoization", step: 20 },
  compare: { view: "compare", step: 10 },
  "13 × 13": { ...square(13), step: 60 },
  "50 × 50": { ...square(50), step: 610 },
  "compare at 300 × 300": { ...square(300), view: "compare", step: 20_000 },
};

/** Takes a step, lets its motion end, and counts the attributes written and those that differ. */
async function step(lab) {
  const records = [];
  const observer = new MutationObserver((more) => records.push(...more));
  observer.observe(lab.shadowRoot, { subtree: true, attributes: true, attributeOldValue: true });
  lab.seek(lab.state.step + 1);
  // Not `settled()`, which measures the picture, and so asks for a layout of its own.
  await new Promise(requestAnimationFrame);
  const animations = lab.shadowRoot.getAnimations();
  await Promise.all(animations.map(({ finished }) => finished));
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  observer.disconnect();
  const isFirst = ({ target, attributeName }, place) =>
    records.findIndex((it) => it.target === target && it.attributeName === attributeName) === place;
  const changed = records
    .filter(isFirst)
    .filter(
      ({ target, attributeName, oldValue }) => target.getAttribute(attributeName) !== oldValue,
    );
  return { writes: records.length, changes: changed.length, animations: animations.length };
}

for (const [name, settings] of Object.entries(RUNS)) {
  test(`a step lays out twice at most, and writes little but what changes: ${name}`, async ({
    lab,
    page,
    context,
  }) => {
    await lab.open(settings);
    const session = await context.newCDPSession(page);
    await session.send("Performance.enable");
    const layouts = async () => {
      const { metrics } = await session.send("Performance.getMetrics");
      return metrics.find(({ name }) => name === "LayoutCount").value;
    };
    for (let count = 0; count < 4; count++) {
      const before = await layouts();
      const { writes, changes, animations } = await lab.element.evaluate(step);
      expect.soft([1, 2]).toContain((await layouts()) - before);
      expect.soft(writes).toBeLessThanOrEqual(2 * changes);
      expect.soft(Math.min(changes, animations)).toBeGreaterThan(0);
    }
  });
}
