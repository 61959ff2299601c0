// The element on someone else's page.

import { expect, test } from "@playwright/test";
import { serve } from "../../scripts/lib/server.js";
import { randomText } from "./lab.js";

let [host, home] = [];

test.beforeEach(async ({ page }) => {
  [host, home] = await Promise.all([serve(), serve()]);
  await page.goto(new URL("blank.html", host.address).href);
  await page.addScriptTag({ type: "module", url: new URL("lcs-lab.js", home.address).href });
});

test.afterEach(() => [host, home].forEach((server) => server.stop()));

test("a listener may read the state, and hears of a refusal too", async ({ page }) => {
  const heard = await page.evaluate(async () => {
    const heard = [];
    document.addEventListener("lcs-step", ({ target }) => heard.push(target.state.step));
    document.body.innerHTML = '<lcs-lab view="recursion" step="5"></lcs-lab>';
    const lab = document.querySelector("lcs-lab");
    await lab.settled();
    heard.length = 0;
    lab.seek(7);
    lab.setAttribute("x", "A".repeat(30));
    await lab.settled();
    return heard;
  });
  expect(heard).toEqual([7, 0]);
  await expect(page.getByRole("alert")).toContainText("30 letters");
});

test("a command given before the element is connected is kept", async ({ page }) => {
  const step = await page.evaluate(async () => {
    const lab = document.createElement("lcs-lab");
    await lab.settled();
    lab.seek("end");
    document.body.append(lab);
    await lab.settled();
    return lab.state.step;
  });
  expect(step).toBe(50);
  expect(page.url()).not.toContain("#");
});

test("the worker starts from another origin", async ({ page }) => {
  const result = await page.evaluate(
    async (y) => {
      document.body.innerHTML = `<lcs-lab view="circular" x="${y.slice(100)}${y.slice(0, 100)}" y="${y}"></lcs-lab>`;
      await document.querySelector("lcs-lab").settled();
      return document.querySelector("lcs-lab").state.result;
    },
    randomText(600, 1),
  );
  expect(result).toMatchObject({ length: 600, rotation: 500 });
});
