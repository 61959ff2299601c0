// This build beside earlier releases, turn about in one run.

import { filesOf, staticHost } from "../scripts/lib/static-host.js";
import { frames, load } from "./page.js";
import { median } from "./peers.js";

/** @import { Browser, Page } from "@playwright/test" */
/** @import { Lab, Open } from "./page.js" */

/** @typedef {(page: Page, address: string) => Promise<number>} Measure */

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

/** @type {(view: string, length: number, how: "step" | "jump") => Measure} */
const moving = (view, length, how) => async (page, address) => {
  await page.goto(address);
  await page.getByRole("grid").waitFor();
  await load(page, view, [length, length]);
  return (await frames(page, how, 20)).screen;
};

/**
 * The display frames that are missed in five seconds of play, from a quarter of the way. With no
 * length, the strings are the example's.
 * @type {(view: string, length: number | null, speed: number) => Measure}
 */
const dropped = (view, length, speed) => async (page, address) => {
  await page.goto(`${address}#speed=${speed}&loop`);
  await page.getByRole("grid").waitFor();
  await load(page, view, length ? [length, length] : []);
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

/** @type {[string, Measure, number?][]} Each with the most of 300 frames that it may drop. */
const PLAYING = [
  ["Tabulation of the example, 2 steps a second", dropped("tabulation", null, 2), 3],
  ["Tabulation at 13 × 13, 8 a second", dropped("tabulation", 13, 8), 3],
  ["Memoization at 13 × 13, 4 a second", dropped("memoization", 13, 4), 3],
  ["Compare of the example, 4 a second", dropped("compare", null, 4), 9],
  ["Compare at 300 × 300, 4 a second", dropped("compare", 300, 4), 9],
  ["Tabulation at 50 × 50, 4 a second", dropped("tabulation", 50, 4), 9],
  ["Recursion at 7 × 7, 4 a second", dropped("recursion", 7, 4)],
  ["Tabulation at 20 × 20, 60 a second", dropped("tabulation", 20, 60)],
];

const MOVING = {
  "A step, tabulation at 7 × 7": moving("tabulation", 7, "step"),
  "A step, tabulation at 20 × 20": moving("tabulation", 20, "step"),
  "A step, tabulation at 2,000 × 2,000": moving("tabulation", 2000, "step"),
  "A jump, tabulation at 20 × 20": moving("tabulation", 20, "jump"),
  "A jump, tabulation at 2,000 × 2,000": moving("tabulation", 2000, "jump"),
  "A jump, compare at 2,000 × 2,000": moving("compare", 2000, "jump"),
  "A jump, diff at 100,000 × 100,000": moving("diff", 100_000, "jump"),
};

/**
 * A measure's median in an earlier release and now.
 * @param {Browser} browser
 * @param {string | undefined} release Its folder.
 * @param {Measure} measure
 */
async function compared(browser, release, measure) {
  const folders = [/** @type {string} */ (release), "dist"];
  const hosts = await Promise.all(folders.map((folder) => staticHost(filesOf(folder))));
  const values = hosts.map(() => /** @type {number[]} */ ([]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [place, { address }] of hosts.entries()) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
      values[place].push(await measure(page, address));
      await page.close();
    }
  }
  hosts.forEach((host) => host.stop());
  return values.map(median);
}

/** @type {(text: string, misses: boolean) => string} */
const marked = (text, misses) => (misses ? `**${text}**` : text);

/** @type {(name: string, times: number[], target: number) => string[]} */
function timeRow(name, [before, now], target) {
  const ratio = (now / before).toFixed(2);
  const times = [before, now].map((time) => `${time.toFixed(1)} ms`);
  return [name, ...times, marked(ratio, Number(ratio) > target), String(target)];
}

/** @type {(open: Open, browser: Browser) => Promise<string[][]>} */
export async function download(_, browser) {
  const times = await compared(browser, process.env.SECOND_RELEASE, firstTable);
  return [
    ["Measure", "Second release", "Now", "Ratio", "Target"],
    timeRow("The first table, at 9 Mbit/s and 170 ms", times, 1.1),
  ];
}

/** @type {(open: Open, browser: Browser) => Promise<string[][]>} */
export async function release(_, browser) {
  const rows = [["Measure", "First release", "Now", "Ratio", "Target"]];
  for (const [name, measure] of Object.entries(MOVING))
    rows.push(timeRow(name, await compared(browser, process.env.FIRST_RELEASE, measure), 1));
  return rows;
}

/** @type {(open: Open, browser: Browser) => Promise<string[][]>} */
export async function motion(_, browser) {
  const rows = [["Frames dropped of 300", "First release", "Now", "Target"]];
  for (const [name, measure, target] of PLAYING) {
    const [before, now] = await compared(browser, process.env.FIRST_RELEASE, measure);
    rows.push([name, `${before}`, marked(`${now}`, now > (target ?? Infinity)), `${target ?? ""}`]);
  }
  return rows;
}
