// Where the focus is after each thing that a keyboard can do.

import { expect, test } from "./lab.js";

test("Tab reaches the log's latest row, the arrows the others, and Enter goes there", async ({
  lab,
}) => {
  await lab.open({ step: 9 });
  await lab.button("Log").press("Enter");
  await lab.press("Tab", "Tab");
  await expect(lab.button("Go back to step 9")).toBeFocused();
  await lab.press("ArrowUp", "ArrowUp", "ArrowUp", "ArrowDown", "Enter");
  expect(await lab.step()).toBe(7);
  await expect(lab.button("Go back to step 7")).toBeFocused();
});

test("a button that takes itself away leaves the focus in the picture", async ({ lab, page }) => {
  await lab.open({ step: "end", theme: "no such" });
  await lab.button("Dismiss").press("Enter");
  await expect(lab.part("Picture")).toBeFocused();
  await page.getByRole("link", { name: "Next: Memoization" }).press("Enter");
  await expect(lab.part("Picture")).toBeFocused();
  await lab.open({ step: 25 });
  await page.getByRole("grid").press("ArrowUp");
  await lab.button("Go to step 18").press("Enter");
  await expect(lab.part("Picture")).toBeFocused();
  await lab.press("ArrowRight");
  expect(await lab.step()).toBe(19);
});

test("a menu closes when Tab leaves it", async ({ lab, page }) => {
  await lab.open();
  await page.locator("summary", { hasText: "Your turn" }).press("Enter");
  await lab.press(...Array(6).fill("Tab"));
  await expect(lab.button("Run your program")).toBeFocused();
  await lab.press("Tab");
  await expect(lab.button("Present")).toBeFocused();
  await expect(page.locator("details[open]")).toHaveCount(0);
});

test("Enter leaves X or Y, and the keys are the player's again", async ({ lab }) => {
  await lab.open();
  for (const name of ["X", "Y"]) {
    await lab.field(name).fill("ABC");
    await lab.press("Enter", "ArrowRight");
    await expect(lab.field(name)).toHaveValue("ABC");
    expect(await lab.step()).toBe(1);
  }
});
