// A visitor whose cache holds one build, after the host has been given the next.

import { test as base, expect } from "@playwright/test";
import { filesOf, staticHost } from "../../scripts/lib/static-host.js";
import { hostOn } from "./host.js";
import { randomText } from "./lab.js";

/** This build under another hash, with one word changed so that it can be told from this one. */
function nextBuild() {
  const files = filesOf("dist");
  const [hash] = /[0-9a-f]{12}/.exec([...files.keys()].join());
  const changed = (text) =>
    text.replaceAll(hash, "0".repeat(12)).replace("Fill the table", "Fill the TABLE");
  const entry = ([name, bytes]) => [
    changed(name),
    Buffer.from(changed(bytes.toString("latin1")), "latin1"),
  ];
  return new Map([...files].map(entry));
}

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern.
  home: async ({}, use) => {
    const home = await staticHost(filesOf("dist"));
    await use(home);
    home.stop();
  },
});

const phase = (page) => page.locator(".track li").first();

/** Asks for something that needs the worker, whose files the first visit did not fetch. */
function rotate(page) {
  const y = randomText(600, 1);
  return page.locator("lcs-lab").evaluate(async (lab, y) => {
    await Object.assign(lab, { view: "circular", x: y.slice(9) + y.slice(0, 9), y }).settled();
    return lab.state.error ?? lab.state.result.rotation;
  }, y);
}

for (const kind of ["page", "embed"]) {
  test(`a cached ${kind} runs the new build, worker and all`, async ({ home, page }) => {
    const host = await hostOn(home.address);
    const address =
      kind === "page" ? home.address : host.serve(`${host.script}<lcs-lab></lcs-lab>`);
    await page.goto(address);
    await expect(phase(page)).toHaveText("Fill the table");
    await page.goto("about:blank");
    home.deploy(nextBuild());
    const scripts = [];
    page.on("response", (response) => /lcs-lab\.js/.test(response.url()) && scripts.push(response));
    await page.goto(address);
    await expect(phase(page)).toHaveText("Fill the TABLE");
    expect(await rotate(page)).toBe(591);
    // The cached script ran first, asked whether it was the newest, and gave way.
    const loaded = scripts.filter((response) => response.request().resourceType() === "script");
    expect(loaded).toHaveLength(2);
    host.stop();
  });
}

test("a page that stayed open says to reload, and that helps", async ({ home, page }) => {
  await page.goto(home.address);
  await expect(phase(page)).toHaveText("Fill the table");
  home.deploy(nextBuild());
  expect(await rotate(page)).toContain("has been updated since this page was opened");
  await expect(page).toHaveURL(/view=circular/);
  await page.reload();
  const state = await page
    .locator("lcs-lab:defined")
    .evaluate(async (lab) => (await lab.settled(), lab.state));
  expect(state.result.rotation).toBe(591);
});

test("until the WebAssembly has come, the page shows its outline", async ({ home, page }) => {
  const requested = page.waitForRequest(/\.wasm$/);
  await page.route("**/lcs-lab.js*", () => {});
  await page.goto(home.address, { waitUntil: "commit" });
  // The script is still on its way, so only the preload can have asked for it.
  await requested;
  await expect(page.locator(".outline p")).toBeInViewport({ ratio: 1 });
});
