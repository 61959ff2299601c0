// Extreme input, a browser that denies things, and a fault of our own.

import { gzipSync } from "node:zlib";
import { noteMemories, wasmBytes } from "../../scripts/lib/memory.js";
import { test } from "./host.js";
import { expect } from "./lab.js";

/** The lengths of X and Y that are just within each view's limit. One more in Y is past it. */
const TABLE = [
  [2000, 2000],
  [1, 4_000_000],
];
const LIMITS = {
  "brute-force": [
    [20, 20],
    [1, 4_000_000],
  ],
  recursion: [
    [25, 25],
    [1, 25],
  ],
  ...Object.fromEntries(
    ["tabulation", "memoization", "compare", "two-rows", "hirschberg", "align"].map((view) => [
      view,
      TABLE,
    ]),
  ),
  all: [
    [200, 200],
    [1, 200],
  ],
  three: [
    [100, 100],
    [1, 100],
  ],
  circular: [
    [20_000, 20_000],
    [1, 20_000],
  ],
  diff: [
    [1_000_000, 1_000_000],
    [1, 1_000_000],
  ],
};

for (const [view, shapes] of Object.entries(LIMITS)) {
  test(`${view} works at its limits, and refuses past them`, async ({ host, page }) => {
    test.slow();
    await page.addInitScript(noteMemories);
    await host.open(`${host.script}<lcs-lab view="${view}" step="end" gap="0"></lcs-lab>`);
    const attempt = (m, n) =>
      page.locator("lcs-lab").evaluate(
        async (lab, [m, n]) => {
          Object.assign(lab, { x: "A".repeat(m), y: `${"A".repeat(n - 1)}B`, z: "A".repeat(100) });
          await lab.settled();
          const { result, error } = lab.state;
          return error ?? result.length ?? result.score;
        },
        [m, n],
      );
    for (const [m, n] of shapes) {
      expect(await attempt(m, n)).toBe(Math.min(m, n - 1));
      for (const past of [
        [m + Number(m > 1), n + 1],
        [m > 1 ? 10 * m : m, 10 * n],
      ])
        expect(await attempt(...past)).toMatch(/limit is/);
    }
    expect(await wasmBytes(page)).toBeLessThan(400e6);
  });
}

test("a symbol of thousands of marks, a line of 10 MB and a gzip bomb are taken in stride", async ({
  lab,
  page,
}) => {
  const heavy = `e${"\u0301".repeat(5000)}`;
  await lab.open({ x: `${heavy}b`, y: `a${heavy}`, step: "end" });
  expect((await lab.state()).result).toMatchObject({ length: 1, cells: 4 });
  expect((await page.getByRole("grid").textContent()).length).toBeLessThan(100);
  await lab.open({ view: "diff" });
  await lab.give({ x: `${"ab ".repeat(3.5e6)}\nend`, y: "end" });
  expect((await lab.state()).result.lcs).toBe("end");
  await lab.give({ y: gzipSync(Buffer.alloc(2e8, "A")) }, "<img src=x>=1+1.gz");
  await expect(page.getByText(/<img src=x>=1\+1.gz.*unpacks to more than/)).toBeVisible();
  expect((await lab.state()).result.lcs).toBe("end");
});

test("it needs no storage and no history", async ({ lab, page }) => {
  await page.addInitScript(() => {
    const deny = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB"])
      Object.defineProperty(window, name, { get: deny });
    history.pushState = history.replaceState = deny;
  });
  await lab.open();
  await lab.field("X").fill("GB");
  await lab.button("Memoization").click();
  expect(await lab.state()).toMatchObject({ view: "memoization", result: { lcs: "GB" } });
});

test("a panic is shown, and a reload brings back what was being typed", async ({
  page,
  address,
}) => {
  await page.goto(`${address}#x=AB&y=BC`);
  const field = page.getByRole("textbox", { name: "X", exact: true });
  await field.waitFor();
  // Every lesson is prepared against the clock, and without one it panics.
  await page.evaluate(() => {
    const { performance } = window;
    Object.defineProperty(window, "performance", {
      get: () => (new Error().stack.includes("wasm") ? undefined : performance),
    });
  });
  await field.fill("ABC");
  await expect(page.getByRole("alert")).toContainText("LCS Lab has stopped");
  await expect(field).toHaveValue("ABC");
  await Promise.all([
    page.waitForEvent("load"),
    page.getByRole("button", { name: "Reload" }).click(),
  ]);
  const state = await page
    .locator("lcs-lab")
    .evaluate(async (lab) => (await lab.settled(), lab.state));
  expect(state.result.lcs).toBe("BC");
});
