// What was stored with a release opens as it did then. The recordings are never edited.

import { readFileSync, readdirSync } from "node:fs";
import { test } from "../browser/host.js";
import { expect } from "../browser/lab.js";
import { VIEWPORT, promised } from "./observe.js";

test.use({ viewport: VIEWPORT });

for (const file of readdirSync("tests/releases").filter((name) => name.endsWith(".jsonl"))) {
  const lines = readFileSync(`tests/releases/${file}`, "utf8").trim().split("\n");
  const recordings = lines.map((line) => JSON.parse(line));
  const version = Number(file.match(/\d+/));

  test(`each link of ${file} opens as it did`, async ({ lab }) => {
    test.slow();
    for (const { link, ...recorded } of recordings) {
      await lab.open(link);
      expect.soft(await promised(lab.element, version), link).toEqual(recorded);
    }
  });

  test(`so do the settings of ${file} as attributes`, async ({ host, page }) => {
    test.slow();
    await host.open(host.script);
    for (const { link, ...recorded } of recordings) {
      // Only a link can leave its strings out, or be escaped on its way.
      if (/omitted|&amp;/.test(link)) continue;
      await page.evaluate((link) => {
        const lab = document.createElement("lcs-lab");
        lab.setAttribute("show", "inputs");
        lab.style.height = "1100px";
        new URLSearchParams(link).forEach((value, name) => lab.setAttribute(name, value));
        document.body.replaceChildren(lab);
      }, link);
      expect.soft(await promised(page.locator("lcs-lab"), version), link).toEqual(recorded);
    }
  });
}
