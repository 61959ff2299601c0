// Measures the release page. Each part returns a table whose first row is its heading.

import { randomText } from "../scripts/lib/strings.js";
import { wasmBytes } from "../scripts/lib/memory.js";
import { median } from "./peers.js";

/** @import { Page } from "@playwright/test" */
/** @typedef {() => Promise<Page>} Open Opens the page in a new tab. */
/** @typedef {HTMLElement & { settled(): Promise<void>, seek(step: number): void, play(): void, state: { steps: number, playing: boolean, error: string | null, result: { length: number, rotation: number, value: number, output: string, verdict?: { passed: boolean } } } }} Lab */

/** The settings of the views' variants. */
/** @type {Record<string, Record<string, string>>} */
const VARIANTS = {
  "align, affine": { view: "align", matrix: "dnafull", gap: "-10", extend: "-0.5" },
};

/** A view, the lengths of its strings, and for the worst case an alphabet for each. */
/** @type {[string, number[], string[]?][]} */
const LIMITS = [
  ["tabulation", [2000, 2000]],
  ["memoization", [2000, 2000], ["AC", "GT"]],
  ["compare", [2000, 2000]],
  ["memoization", [1, 4_000_000], ["A", "CGT"]],
  ["brute-force", [20, 2000]],
  ["recursion", [25, 25], ["A", "B"]],
  ["all", [200, 200]],
  ["two-rows", [2000, 2000]],
  ["hirschberg", [2000, 2000]],
  ["align", [2000, 2000]],
  ["align, affine", [2000, 2000]],
  ["three", [100, 100, 100]],
  ["circular", [500, 500]],
  ["circular", [20_000, 20_000]],
  ["diff", [100_000, 100_000]],
];

/**
 * Changes the element's attributes, and returns the milliseconds until the result is drawn.
 * @param {Page} page
 * @param {string[][]} settings
 */
export function show(page, settings) {
  return page.locator("lcs-lab").evaluate(async (/** @type {Lab} */ lab, settings) => {
    const start = performance.now();
    for (const [name, value] of settings) lab.setAttribute(name, value);
    await lab.settled();
    const time = performance.now() - start;
    if (lab.shadowRoot?.querySelector("[role=alert]")) throw new Error(lab.state.error ?? "");
    return time;
  }, settings);
}

/**
 * @param {Page} page
 * @param {string} view
 * @param {number[]} lengths
 * @param {string[]} [alphabets]
 */
export function load(page, view, lengths, alphabets) {
  const strings = lengths.map((length, n) => ["xyz"[n], randomText(length, n, alphabets?.[n])]);
  return show(page, [...Object.entries(VARIANTS[view] ?? { view }), ...strings]);
}

/**
 * Jumps to scattered steps, or steps on from a third of the way, each from the start of a display
 * frame on a page at rest. Returns the median time until the next frame starts, and how much of it
 * script and layout took.
 * @param {Page} page
 * @param {"step" | "jump"} how
 */
export async function frames(page, how, count = 60) {
  const times = await page.locator("lcs-lab").evaluate(
    async (/** @type {Lab} */ lab, { how, count }) => {
      const [{ steps }, screen, work] = [lab.state, [0], [0]];
      for (let jump = 0; jump < count; jump++) {
        await new Promise((resolve) => setTimeout(resolve, 80));
        await new Promise(requestAnimationFrame);
        await new Promise(requestAnimationFrame);
        const start = performance.now();
        const scattered = (((jump + 1) * 0.618034) % 1) * steps;
        lab.seek(Math.floor(how === "step" ? steps / 3 + jump : scattered));
        // The element draws in microtasks.
        for (let turn = 0; turn < 50; turn++) await Promise.resolve();
        lab.getBoundingClientRect();
        work[jump] = performance.now() - start;
        await new Promise(requestAnimationFrame);
        screen[jump] = performance.now() - start;
      }
      return { screen, work };
    },
    { how, count },
  );
  return { screen: median(times.screen), work: median(times.work) };
}

/**
 * WebAssembly's memory, which never shrinks and so is its peak, plus JavaScript's heap, in MB.
 * @param {Page} page
 */
async function memory(page) {
  const wasm = await wasmBytes(page);
  const heap = await (await page.context().newCDPSession(page)).send("Runtime.getHeapUsage");
  return (wasm + heap.usedSize) / 1e6;
}

/** @param {Open} open */
export async function views(open) {
  const rows = [["View", "Size", "Set-up", "Jump", "Of which work", "Jump ÷ 20 × 20's", "Memory"]];
  for (const [view, lengths, alphabets] of LIMITS) {
    const page = await open();
    await load(page, "tabulation", [20, 20]);
    const small = await frames(page, "jump");
    const setUp = await load(page, view, lengths, alphabets);
    const large = await frames(page, "jump");
    rows.push([
      view,
      lengths.map((length) => length.toLocaleString("en")).join(" × "),
      `${setUp.toFixed(0)} ms`,
      `${large.screen.toFixed(1)} ms`,
      `${large.work.toFixed(1)} ms`,
      (large.screen / small.screen).toFixed(2),
      `${(await memory(page)).toFixed(0)} MB`,
    ]);
    await page.close();
  }
  return rows;
}

/** @param {Open} open */
export async function play(open) {
  const rows = [["View, at 2,000 × 2,000", "Steps", "At the top speed"]];
  for (const [view, lengths, alphabets] of LIMITS.slice(0, 3)) {
    const page = await open();
    await load(page, view, lengths, alphabets);
    await show(page, [["speed", "2000000"]]);
    const [steps, time] = await page.locator("lcs-lab").evaluate(async (/** @type {Lab} */ lab) => {
      const start = performance.now();
      lab.play();
      while (lab.state.playing) await new Promise((resolve) => setTimeout(resolve, 50));
      return [lab.state.steps, performance.now() - start];
    });
    rows.push([view, steps.toLocaleString("en"), `${(time / 1000).toFixed(1)} s`]);
    await page.close();
  }
  return rows;
}

/** @param {Open} open */
export async function typing(open) {
  const rows = [["Typing 20 letters, in memoization", "Median frame", "Longest frame"]];
  for (const length of [10, 1980]) {
    const page = await open();
    await load(page, "memoization", [length, length + 20]);
    await page.getByRole("textbox", { name: "X" }).press("End");
    const recorded = await page.evaluateHandle(() => {
      const times = [performance.now()];
      const record = () => (times.push(performance.now()), requestAnimationFrame(record));
      requestAnimationFrame(record);
      return times;
    });
    await page.keyboard.type(randomText(20, 9), { delay: 120 });
    const gaps = (await recorded.jsonValue()).map((time, n, all) => time - all[n - 1]).slice(1);
    rows.push([
      `up to ${length + 20} × ${length + 20}`,
      `${median(gaps).toFixed(1)} ms`,
      `${Math.max(...gaps).toFixed(1)} ms`,
    ]);
    await page.close();
  }
  return rows;
}

/**
 * Loops through memoization for ten minutes, and weighs the page every two.
 * @param {Open} open
 */
export async function loop(open) {
  const page = await open();
  const session = await page.context().newCDPSession(page);
  await show(page, Object.entries({ view: "memoization", speed: "30", loop: "", autoplay: "" }));
  const rows = [["Minutes", "WebAssembly", "JavaScript heap", "Nodes", "Listeners"]];
  for (let minutes = 2; minutes <= 10; minutes += 2) {
    await page.waitForTimeout(120_000);
    await page.locator("lcs-lab").evaluate((/** @type {Lab} */ lab) => {
      if (!lab.state.playing) throw new Error("the loop has stopped");
    });
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    const sizes = [await wasmBytes(page), usedSize].map(
      (bytes) => `${(bytes / 1e6).toFixed(1)} MB`,
    );
    rows.push([minutes, ...sizes, nodes, jsEventListeners].map(String));
  }
  await page.close();
  return rows;
}
