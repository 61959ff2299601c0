// WCAG 2.2 AA, as far as a program can judge it.

import { objections } from "./axe.js";
import { COURSE, expect, randomText, test } from "./lab.js";

const LARGE = { x: randomText(300, 1), y: randomText(300, 2) };

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 1280],
  ["light", 320],
]) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 }, reducedMotion: "reduce" });

    const check = async (page, name) => {
      expect.soft(await objections(page), name).toEqual([]);
      expect
        .soft(await page.evaluate(() => document.documentElement.scrollWidth), name)
        .toBe(width);
    };

    test("every view passes axe-core, and does not scroll sideways", async ({ lab, page }) => {
      test.slow();
      for (const view of COURSE) {
        const { steps } = await lab.open({ view });
        for (const step of width > 320 ? [steps >> 1, steps] : [steps >> 1]) {
          await lab.seek(step);
          await check(page, `${view} ${step}`);
        }
      }
    });

    test("so do the classroom, the dialogs and the tutorial", async ({ lab, page }) => {
      test.slow();
      for (const settings of [
        { quiz: true, step: 4 },
        { fill: "0122", language: "python" },
        { present: true, step: 25 },
        { view: "recursion", ...LARGE, unit: "?" },
        { step: 9000, language: "rust", ...LARGE },
        { view: "diff", layout: "sequence", ...LARGE },
        { output: "0 1 0\n1 0 0", x: "AB", y: "BAB", language: "cpp" },
        { puzzle: true },
        { notation: "clrs", step: 45 },
        { notation: "programmer", step: 24 },
        { view: "recurrence", task: true },
        { view: "align", extend: -0.5, mode: "local", step: "end" },
      ]) {
        await lab.open(settings);
        await check(page, Object.keys(settings).join());
      }
      await lab.open({ view: "compare", step: "end" });
      for (const [menu, name] of [
        ["Options", "Keys"],
        ["Share", "Export and worksheets"],
        ["Share", "Link or embed"],
        ["Your turn", "Check my table"],
      ]) {
        await lab.openMenu(menu);
        await check(page, menu);
        await lab.press("Escape");
        await lab.menu(menu, name);
        await check(page, name);
        await lab.press("Escape");
      }
      await lab.open({ view: "compare", step: "end" });
      await page.getByText("Which is faster").click();
      await page.getByRole("dialog").getByRole("figure").first().waitFor({ timeout: 60_000 });
      await check(page, "race");
      await page.goto(lab.address.replace("index", "tutorial"));
      await page
        .locator("lcs-lab")
        .last()
        .evaluate((lab) => lab.settled());
      await check(page, "tutorial");
    });
  });
}

test("Tab goes round every view with a visible focus, and is never trapped", async ({
  lab,
  page,
}) => {
  for (const settings of [
    ...COURSE.map((view) => ({ view, step: 2 })),
    { fill: "", x: "AB", y: "BA" },
    { puzzle: "" },
    { output: "" },
  ]) {
    await page.goto("about:blank");
    await lab.open(settings);
    const stops = [];
    do {
      await page.keyboard.press("Tab");
      stops.push(
        await lab.element.evaluate(({ shadowRoot: { activeElement: focused } }) => {
          if (!focused) return null;
          const outlined = (one) => getComputedStyle(one).outlineStyle !== "none";
          const near = [
            focused,
            focused.parentElement,
            ...focused.children,
            focused.closest(".field, .editor") ?? focused,
          ];
          return near.some(outlined) ? "seen" : focused.outerHTML.slice(0, 80);
        }),
      );
    } while (stops.at(-1) && stops.length < 80);
    expect(stops.length).toBeGreaterThan(12);
    expect.soft([...new Set(stops)], Object.values(settings).join()).toEqual(["seen", null]);
  }
});

test("a window on a large table says where each cell is, and Ctrl reaches the corners", async ({
  lab,
  page,
}) => {
  await lab.open({ ...LARGE, step: "end" });
  const grid = page.getByRole("grid");
  await expect(grid).toHaveAttribute("aria-colcount", "302");
  await grid.focus();
  const active = new Set();
  for (const [key, place] of [
    ["Control+End", 300],
    ["Control+Home", 0],
  ]) {
    await lab.press(key);
    await expect(lab.cell(place, place)).toHaveId(await grid.getAttribute("aria-activedescendant"));
    await expect(lab.cell(place, place)).toHaveAttribute("aria-colindex", String(place + 2));
    active.add(await grid.getAttribute("aria-activedescendant"));
  }
  expect(active.size).toBe(2);
});

test("a cell is described by its arrow and its part in the step", async ({ lab }) => {
  await lab.open({ step: 25 });
  await expect(lab.cell(4, 4)).toHaveAccessibleDescription("Arrow left. Writing");
  await expect(lab.cell(4, 3)).toHaveAccessibleDescription("Arrow up and left. Reading");
  await expect(lab.cell(3, 2)).toHaveAccessibleDescription("Arrow up");
  await lab.seek("end");
  await expect(lab.cell(4, 3)).toHaveAccessibleDescription("Arrow up and left. Kept");
});

test("a cell stays the same element as the window moves over it", async ({ lab, page }) => {
  await lab.open({ ...LARGE, step: 1 });
  const cell = await lab.cell(5, 5).elementHandle();
  await page.getByRole("grid").hover();
  await page.mouse.wheel(80, 80);
  await expect(lab.cell(1, 1)).toHaveCount(0);
  expect(
    await cell.evaluate(({ isConnected, dataset }) => [isConnected, dataset.i, dataset.j]),
  ).toEqual([true, "5", "5"]);
});

test("a drawing has its facts in words", async ({ lab, page }) => {
  for (const [settings, facts] of [
    [{ view: "align", x: "AB", y: "B", step: "end" }, "A over a gap. B over B"],
    [{ view: "circular", step: 3 }, "it reads cdeab"],
    [{ view: "circular", step: 3 }, "Rotation 0 gives 3. Rotation 1 gives 4. Rotation 2 gives 5"],
    [{ view: "hirschberg", x: "AB", y: "B", step: 5 }, "The sum at 0 is 1. The sum at 1 is 0"],
    [{ view: "recursion", x: "A", y: "A", step: "end" }, "lcs(0, 0), at depth 1, gave 0"],
  ]) {
    await lab.open(settings);
    await expect(page.getByRole("figure", { name: facts })).toBeVisible();
  }
});

test("text typed through an input method arrives whole", async ({ lab, page, context }) => {
  await lab.open({ x: "", y: "日本語" });
  await lab.field("X").focus();
  const session = await context.newCDPSession(page);
  for (const text of ["に", "にほ", "にほん"]) {
    await session.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await lab.state();
  }
  await session.send("Input.insertText", { text: "日本" });
  await expect(lab.field("X")).toHaveValue("日本");
  expect((await lab.state()).result.lcs).toBe("日本");
});

test.describe("by touch, at 320 px", () => {
  test.use({ hasTouch: true, viewport: { width: 320, height: 640 } });

  test("every view steps, and a cell answers a tap", async ({ lab, page }) => {
    for (const view of COURSE) {
      await lab.open({ view });
      await lab.button("Step forward").tap();
      expect(await lab.step()).toBe(1);
    }
    await lab.open({ x: "שלום", y: "חלום", step: "end" });
    await lab.cell(3, 3).tap();
    await expect(page.locator(".panel")).toContainText("dp[3][3] = 2");
  });
});
