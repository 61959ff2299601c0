// The first screen, its menus, and the pace of play.

import { test } from "./host.js";
import { expect } from "./lab.js";

/** The controls that take up room on the first screen. */
const controls = (page) =>
  page.locator("a, button, input, select, summary, textarea").evaluateAll(
    (all) =>
      all.filter((control) => {
        const { width, top } = control.getBoundingClientRect();
        const bottom = control.closest(".main")?.getBoundingClientRect().bottom ?? innerHeight;
        return control.checkVisibility() && width > 0 && top < bottom;
      }).length,
  );

for (const [width, height, most] of [
  [1280, 800, 20],
  [390, 780, 14],
]) {
  test.describe(`at ${width} px`, () => {
    test.use({ viewport: { width, height } });

    test(`the first screen says what it is, with ${most} controls at most`, async ({
      lab,
      page,
    }) => {
      await lab.open();
      expect(await controls(page)).toBeLessThanOrEqual(most);
      await expect(page.getByText("See dynamic programming")).toBeInViewport({ ratio: 1 });
      await expect(lab.part("Explanation")).toContainText(
        /ε, the empty string.*row and column are zeros/,
      );
      for (const name of [
        "Tabulation",
        "Memoization",
        "Compare",
        "First step",
        "Step back",
        "Play",
        "Step forward",
        "Last step",
      ])
        await expect(lab.button(name)).toBeInViewport({ ratio: 1 });
      await lab.field("Y").focus();
      await expect(lab.button("File for Y")).toBeInViewport();
    });

    test("three menus hold the rest, and each entry says what it is for", async ({ lab, page }) => {
      await lab.open();
      const entries = page.locator(".menu .entry").filter({ visible: true });
      for (const [menu, labels] of Object.entries({
        Lessons: [
          "Start here",
          "Brute force",
          "Recursion",
          "The table",
          "All answers",
          "Two rows",
          "Hirschberg",
          "Alignment",
          "Three strings",
          "Circular",
          "Your recurrence",
          "Diff & DNA",
          "Problems",
        ],
        "Your turn": [
          "Quiz me",
          "Fill it yourself",
          "Cross out letters",
          "Check my table",
          "Write a recurrence",
          "Run your program",
        ],
        Share: [
          "Link or embed",
          "Export and worksheets",
          "Mark a class’s links",
          "Download for offline use",
        ],
      })) {
        await lab.openMenu(menu);
        await expect(entries.locator("b")).toHaveText(labels);
        await expect(entries.locator("span")).toHaveText(labels.map(() => /\w+ \w+/));
        await lab.press("Escape");
        await expect(entries).toHaveCount(0);
      }
      await lab.menu("Lessons", "Circular");
      await expect(lab.field("X")).toHaveValue("abcde");
      await expect(page.locator("header")).toContainText("Circular");
      await lab.menu("Your turn", "Write a recurrence");
      await expect(lab.part("Your recurrence")).toContainText("Your turn: Edit distance");
      await lab.menu("Your turn", "Quiz me");
      await lab.button("Leave the quiz").click();
      await lab.state();
      expect(await lab.link()).not.toHaveProperty("quiz");
    });
  });
}

/** Plays up to step 8 by a clock of the test's own, and gives the seconds spent on each step. */
const seconds = (element) =>
  element.evaluate(async (lab) => {
    await lab.settled();
    let now = performance.now();
    performance.now = () => now;
    const spent = [];
    lab.play();
    while (lab.state.step < 8) {
      spent[lab.state.step] = (spent[lab.state.step] ?? 0) + 0.1;
      now += 100;
      await new Promise(requestAnimationFrame);
    }
    lab.pause();
    delete performance.now;
    return spent;
  });

const lingered = (spent) => spent.flatMap((time, step) => (time > 2 ? step : []));

test("the page lingers on what is new until a speed is chosen, and an embed never does", async ({
  lab,
  host,
  page,
}) => {
  await lab.open();
  await expect(page.getByLabel("Speed").locator("option")).toHaveCount(5);
  expect(lingered(await seconds(lab.element))).toEqual([1, 5, 6]);
  await page.getByLabel("Speed").selectOption("2");
  await lab.seek(0);
  expect(await lab.link()).toMatchObject({ speed: "2" });
  expect(lingered(await seconds(lab.element))).toEqual([]);
  await page.getByLabel("Speed").selectOption("auto");
  await lab.state();
  expect(await lab.link()).not.toHaveProperty("speed");
  await lab.open({ speed: 0.75 });
  await expect(page.getByLabel("Speed")).toHaveValue("0.75");
  await host.open(`${host.script}<lcs-lab></lcs-lab>`);
  const even = (await seconds(page.locator("lcs-lab"))).slice(1);
  expect(Math.max(...even) - Math.min(...even)).toBeLessThan(0.25);
});
