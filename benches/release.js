// This build beside the first release, turn about in one run.

import { filesOf, staticHost } from "../scripts/lib/static-host.js";
import { frames, load } from "./page.js";
import { median } from "./peers.js";

/** @import { Browser, Page } from "@playwright/test" */
/** @import { Lab, Open } from "./page.js" */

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

/**
 * The display frames that are missed in five seconds of play, from a quarter of the way.
 * @type {(view: string, length: number, speed: number) => (page: Page, address: string) => Promise<number>}
 */
const dropped = (view, length, speed) => async (page, address) => {
  await page.goto(`${address}#speed=${speed}`);
  await page.getByRole("grid").waitFor();
  await load(page, view, [length, length]);
  return page.locator("lcs-lab").evaluate(async (/** @type {Lab} */ lab) => {
    lab.seek(Math.floor(lab.state.steps / 4));
    await new Promise((resolve) => setTimeout(resolve, 300));
    lab.play();
    const start = await new Promise(requestAnimationFrame);
    let [last, missed] = [start, 0];
    while (last - start < 5000) {
      const now = await new Promise(requestAnimationFrame);
      [last, missed] = [now, missed + Math.max(0, Math.round((now - last) / (1000 / 60)) - 1)];
    }
    return missed;
  });
};

const PLAYING = {
  "Tabulation at 7 × 7, 2 steps a second": dropped("tabulation", 7, 2),
  "Tabulation at 13 × 13, 8 a second": dropped("tabulation", 13, 8),
  "Memoization at 13 × 13, 4 a second": dropped("memoization", 13, 4),
  "Recursion at 7 × 7, 4 a second": dropped("recursion", 7, 4),
  "Compare at 300 × 300, 4 a second": dropped("compare", 300, 4),
  "Tabulation at 50 × 50, 4 a second": dropped("tabulation", 50, 4),
  "Tabulation at 20 × 20, 60 a second": dropped("tabulation", 20, 60),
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
 * Each measure's name, with its median in the first release and now.
 * @param {Browser} browser
 * @param {Record<string, (page: Page, address: string) => Promise<number>>} measures
 */
async function compared(browser, measures) {
  const folders = [/** @type {string} */ (process.env.FIRST_RELEASE), "dist"];
  const hosts = await Promise.all(folders.map((folder) => staticHost(filesOf(folder))));
  const results = [];
  for (const [name, measure] of Object.entries(measures)) {
    const values = hosts.map(() => /** @type {number[]} */ ([]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const [place, { address }] of hosts.entries()) {
        const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
        values[place].push(await measure(page, address));
        await page.close();
      }
    }
    results.push({ name, before: median(values[0]), now: median(values[1]) });
  }
  hosts.forEach((host) => host.stop());
  return results;
}

/** @type {(open: Open, browser: Browser) => Promise<string[][]>} */
export const release = async (_, browser) => [
  ["Measure", "First release", "Now", "Ratio"],
  ...(await compared(browser, MEASURES)).map(({ name, before, now }) => [
    name,
    `${before.toFixed(1)} ms`,
    `${now.toFixed(1)} ms`,
    (now / before).toFixed(2),
  ]),
];

/** @type {(open: Open, browser: Browser) => Promise<string[][]>} */
export const motion = async (_, browser) => [
  ["Frames dropped of 300", "First release", "Now"],
  ...(await compared(browser, PLAYING)).map((row) => Object.values(row).map(String)),
];
