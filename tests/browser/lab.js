// The page as the tests use it, and a plain solver to check it against.

import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/lib/server.js";

export { expect };
export { randomText } from "../../scripts/lib/strings.js";

/** Every view, in the order of the course. */
export const COURSE = [
  "brute-force",
  "recursion",
  "tabulation",
  "memoization",
  "compare",
  "all",
  "two-rows",
  "hirschberg",
  "align",
  "three",
  "circular",
  "recurrence",
  "diff",
];

class Lab {
  constructor(page, address) {
    this.page = page;
    this.address = address;
    this.element = page.locator("lcs-lab").first();
  }

  /** Opens the page with settings, or with a fragment as it is written. */
  async open(settings = {}) {
    const fragment = typeof settings === "string" ? settings : new URLSearchParams(settings);
    await this.page.goto(`${this.address}#${fragment}`);
    return this.state();
  }

  state() {
    return this.element.evaluate(async (lab) => (await lab.settled(), lab.state));
  }

  async step() {
    return (await this.state()).step;
  }

  async seek(step) {
    await this.element.evaluate((lab, step) => lab.seek(step), step);
    return this.state();
  }

  /** The settings in the address bar. */
  link() {
    return this.page.evaluate(() =>
      Object.fromEntries(new URLSearchParams(location.hash.slice(1))),
    );
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(name) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  part(name) {
    return this.page.getByRole("region", { name, exact: true });
  }

  /** Chooses a file with the given content for `x`, `y` or both. */
  async give(contents, name = "file.txt") {
    for (const [side, content] of Object.entries(contents)) {
      const file = { name, mimeType: "text/plain", buffer: Buffer.from(content) };
      await this.page.getByLabel(`File for ${side.toUpperCase()}`).setInputFiles(file);
    }
  }

  async choose(option, value) {
    await this.openMenu("Options");
    await this.page.getByLabel(option, { exact: true }).selectOption(value);
    await this.page.keyboard.press("Escape");
  }

  /** Opens a menu by its name. On a phone it is inside the only one. */
  async openMenu(name) {
    const only = this.page.locator("details.all:not([open]) > summary");
    if (await only.isVisible()) await only.click();
    await this.page.locator("summary").getByText(name, { exact: true }).first().click();
  }

  /** Presses an entry of a menu. */
  async menu(name, entry) {
    await this.openMenu(name);
    await this.page.locator("details[open] .entry").getByText(entry, { exact: true }).click();
    await this.state();
  }

  /** Presses each key in turn, and waits for what it does. */
  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.state();
    }
  }

  cell(i, j, grid = 0) {
    return this.page.getByRole("grid").nth(grid).locator(`[data-i="${i}"][data-j="${j}"]`);
  }

  /** The cells on screen that hold a value, as [i, j, value]. */
  async values(grid = 0) {
    await this.state();
    const cells = this.page.getByRole("grid").nth(grid).getByRole("gridcell");
    return cells.evaluateAll((cells) =>
      cells
        .filter((cell) => cell.textContent)
        .map((cell) => [cell.dataset.i, cell.dataset.j, cell.textContent].map(Number)),
    );
  }

  /** Checks each value on screen against the plain table, and returns how many there are. */
  async expectTrueValues(x, y, grid = 0) {
    const [dp, values] = [table(x, y), await this.values(grid)];
    expect(values).toEqual(values.map(([i, j]) => [i, j, dp[i][j]]));
    return values.length;
  }
}

export function table(x, y) {
  const dp = Array.from({ length: x.length + 1 }, () => new Uint16Array(y.length + 1));
  for (let i = 1; i <= x.length; i++) {
    for (let j = 1; j <= y.length; j++) {
      dp[i][j] =
        x[i - 1] === y[j - 1] ? dp[i - 1][j - 1] + 1 : Math.max(dp[i - 1][j], dp[i][j - 1]);
    }
  }
  return dp;
}

/** Every test also fails on an error in the console, or a request to another site. */
export const test = base.extend({
  address: [
    // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern.
    async ({}, use) => {
      const server = await serve();
      await use(server.address);
      server.stop();
    },
    { scope: "worker" },
  ],
  lab: async ({ page, address }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "console",
      (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()),
    );
    page.on(
      "request",
      (request) =>
        !/^(blob:|data:|file:|http:\/\/127\.0\.0\.1:)/.test(request.url()) &&
        faults.push(request.url()),
    );
    await use(new Lab(page, address));
    expect(faults).toEqual([]);
  },
});
