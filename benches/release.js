// This build beside the first release, turn about in one run.

import { filesOf, staticHost } from "../scripts/lib/static-host.js";
import { frames, load } from "./page.js";
import { median } from "./peers.js";

/** @import { Browser, Page } from "@playwright/test" */
/** @import { Open } from "./page.js" */

const ROUNDS = Number(process.env.ROUNDS ?? 5);

/** 9 Mbit/s, with round trips of 170 ms. */
const LINK = { offline: false, latency: 170, downloadThroughput: 9e6 / 8, uploadThroughput: 1e5 };

/**
 * The milliseconds from asking for the page, with an empty cache, until a table has been painted.
 * @param {Page} page
 * @param {string} address
 */
async function firstTable(page, address) {
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", LINK);
  await page.addInitScript(() => {
    const look = () =>
      document.querySelector("lcs-lab")?.shadowRoot?.querySelector("[role=gridcell]")
        ? setTimeout(() => Reflect.set(window, "firstTable", performance.now()))
        : requestAnimationFrame(look);
    look();
  });
  await page.goto(address);
  const time = await page.waitForFunction(() => Reflect.get(window, "firstTable"), null, {
    polling: 500,
  });
  return /** @type {number} */ (await time.jsonValue());
}

/** @type {(view: string, length: number, how: "step" | "jump") => (page: Page, address: string) => Promise<number>} */
const moving = (view, length, how) => async (page, address) => {
  await page.goto(address);
  await page.getByRole("grid").waitFor();
  await load(page, view, [length, length]);
  return (await frames(page, how, 20)).screen;
};

const MEASURES = {
  "The first table, at 9 Mbit/s and 170 ms": firstTable,
  "A step, tabulation at 7 × 7": moving("tabulation", 7, "step"),
  "A step, tabulation at 20 × 20": moving("tabulation", 20, "step"),
  "A step, tabulation at 2,000 × 2,000": moving("tabulation", 2000, "step"),
  "A jump, tabulation at 20 × 20": moving("tabulation", 20, "jump"),
  "A jump, tabulation at 2,000 × 2,000": moving("tabulation", 2000, "jump"),
  "A jump, compare at 2,000 × 2,000": moving("compare", 2000, "jump"),
  "A jump, diff at 100,000 × 100,000": moving("diff", 100_000, "jump"),
};

/**
 * @param {Open} _
 * @param {Browser} browser
 */
export async function release(_, browser) {
  const folders = [/** @type {string} */ (process.env.FIRST_RELEASE), "dist"];
  const hosts = await Promise.all(folders.map((folder) => staticHost(filesOf(folder))));
  const rows = [["Measure", "First release", "Now", "Ratio"]];
  for (const [name, measure] of Object.entries(MEASURES)) {
    const times = hosts.map(() => /** @type {number[]} */ ([]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const [place, { address }] of hosts.entries()) {
        const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
        times[place].push(await measure(page, address));
        await page.close();
      }
    }
    const [before, now] = times.map(median);
    rows.push([name, `${before.toFixed(1)} ms`, `${now.toFixed(1)} ms`, (now / before).toFixed(2)]);
  }
  hosts.forEach((host) => host.stop());
  return rows;
}
