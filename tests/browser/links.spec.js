import { expect, test } from "./lab.js";

test("the address holds the settings and the step, and a reload restores them", async ({
  lab,
  page,
}) => {
  await lab.open();
  expect(await lab.link()).toEqual({ x: "AGGTAB", y: "GXTXAYB", view: "tabulation", step: "0" });
  await lab.field("X").fill("a+b &=#%é");
  await lab.choose("Theme", "dark");
  const before = await lab.seek(9);
  await expect.poll(() => lab.link()).toMatchObject({ x: "a+b &=#%é", theme: "dark", step: "9" });
  await page.reload();
  expect(await lab.state()).toEqual(before);
  await expect(page.locator(".lab")).toHaveCSS("background-color", "rgb(18, 21, 27)");
});

test("Back and Forward go between views, each at its step", async ({ lab, page }) => {
  await lab.open({ step: 12 });
  await lab.button("Memoization").click();
  await lab.seek(30);
  await page.goBack();
  expect(await lab.state()).toMatchObject({ view: "tabulation", step: 12 });
  await page.goForward();
  expect(await lab.state()).toMatchObject({ view: "memoization", step: 30 });
});

test("fast play neither fills the history nor floods it", async ({ lab, page }) => {
  await lab.open({ x: "A".repeat(15), y: "B".repeat(15), speed: 120 });
  const entries = await page.evaluate(() => {
    const replace = history.replaceState.bind(history);
    Object.assign(window, { writes: 0, since: performance.now() });
    history.replaceState = (...details) => (window.writes++, replace(...details));
    return history.length;
  });
  await lab.button("Play").click();
  await expect.poll(() => lab.link()).toMatchObject({ step: "end" });
  const after = await page.evaluate(() => [
    history.length,
    window.writes,
    performance.now() - window.since,
  ]);
  expect(after[0]).toBe(entries);
  expect(after[1]).toBeLessThanOrEqual(after[2] / 500 + 2);
});

test("a damaged link opens, with a notice that names each fault", async ({ lab, page }) => {
  const state = await lab.open("x=50%&y=5%25&view=zip&step=-3&unknown=1");
  expect(state).toMatchObject({ view: "tabulation", step: 0, error: null, result: { lcs: "5%" } });
  await expect(page.locator(".notices[role=status]")).toContainText(
    /x has a %.*“zip”.*view.*“-3”.*step/,
  );
  await lab.button("Dismiss").click();
  await expect(page.locator(".notices[role=status]")).toBeEmpty();
});
