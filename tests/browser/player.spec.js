import { expect, test } from "./lab.js";

test("the buttons and the keys move through the run", async ({ lab, page }) => {
  expect(await lab.open()).toMatchObject({ step: 0, steps: 50, playing: false });
  for (const [name, step] of [
    ["Last step", 50],
    ["Step forward", 50],
    ["Step back", 49],
    ["First step", 0],
    ["Step back", 0],
  ]) {
    await lab.button(name).click();
    expect(await lab.step(), name).toBe(step);
  }
  for (const [key, step] of [
    ["ArrowRight", 1],
    ["End", 50],
    ["ArrowLeft", 49],
    ["Home", 0],
  ]) {
    await page.keyboard.press(key);
    expect(await lab.step(), key).toBe(step);
  }
  await page.keyboard.press("Space");
  await expect(lab.button("Pause")).toBeVisible();
  await page.keyboard.press("Space");
  expect((await lab.state()).playing).toBe(false);
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Play or pause");
});

test("the keys leave text fields alone, and Space presses a button reached by Tab", async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.field("X").press("End");
  await page.keyboard.type(" ?");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("!");
  await expect(lab.field("X")).toHaveValue("AGGTAB !?");
  expect(await lab.state()).toMatchObject({ step: 0, playing: false });
  await lab.button("Step forward").click();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  const { step, steps, playing } = await lab.state();
  expect([step, playing]).toEqual([steps, false]);
});

test("the speed changes during play, which ends at the last step", async ({ lab, page }) => {
  await lab.open({ speed: 0.5 });
  await lab.button("Play").click();
  await page.getByLabel("Speed").selectOption("60");
  await expect.poll(() => lab.state()).toMatchObject({ step: 50, playing: false });
  expect(await lab.expectTrueValues("AGGTAB", "GXTXAYB")).toBe(56);
});

test("the slider follows the pointer through its named phases, and takes a value", async ({
  lab,
  page,
}) => {
  await lab.open();
  const slider = page.getByRole("slider", { name: "Step" });
  const backtrack = await lab.part("Player").getByText("Backtrack").boundingBox();
  await slider.hover({ position: { x: 5, y: 30 } });
  await page.mouse.down();
  await page.mouse.move(backtrack.x + backtrack.width / 2, backtrack.y - 60, { steps: 4 });
  await page.mouse.up();
  expect(await lab.step()).toBe(46);
  await expect(slider).toHaveValue("46");
  await slider.fill("7");
  expect(await lab.step()).toBe(7);
});

test("an edit during play leaves nothing of the old run", async ({ lab }) => {
  await lab.open({ step: 20 });
  await lab.button("Log").click();
  await lab.button("Play").click();
  await lab.field("Y").fill("TAB");
  expect(await lab.state()).toMatchObject({ step: 0, playing: false, result: { lcs: "TAB" } });
  expect(await lab.expectTrueValues("AGGTAB", "TAB")).toBe(10);
  await expect(lab.part("Log").getByRole("cell")).toHaveCount(0);
});

test("under autoplay, a lesson that the user opens plays too", async ({ lab }) => {
  await lab.open({ autoplay: true, speed: 0.5 });
  await lab.menu("Lessons", "Alignment");
  expect(await lab.state()).toMatchObject({ view: "align", playing: true });
});

test("what is drawn again under the focus keeps it", async ({ lab, page }) => {
  await lab.open({ view: "three", step: 5 });
  await page.locator(".rotatable").focus();
  await lab.press("ArrowLeft", "ArrowLeft");
  await expect(page.locator(".rotatable")).toBeFocused();
  expect(await lab.step()).toBe(5);
  await lab.open();
  for (const name of ["Memoization", "Log"]) {
    await lab.button(name).press("Enter");
    await expect(lab.button(name)).toHaveAttribute("aria-pressed", "true");
    await expect(lab.button(name)).toBeFocused();
  }
});
