import { expect, randomText, test } from "./lab.js";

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

test("a long ring that was turned for a diff says so, and Back brings it back", async ({
  lab,
  page,
}) => {
  const y = randomText(16_500, 1);
  await lab.open({ view: "circular" });
  await lab.give({ x: `>x\n${y.slice(7)}${y.slice(0, 7)}\n`, y: `>y\n${y}\n` });
  await expect.poll(async () => (await lab.state()).result?.rotation).toBe(16_493);
  await lab.seek("end");
  await page.getByRole("link", { name: "Turn X and diff" }).click();
  await expect(page.getByText("X was turned to its best rotation")).toBeVisible();
  await expect.poll(async () => (await lab.link()).view).toBe("diff");
  await page.goBack();
  await expect.poll(async () => (await lab.state()).result?.rotation).toBe(16_493);
});
