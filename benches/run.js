// Prints the figures in docs/performance.md. Arguments choose parts by name.

import { chromium } from "@playwright/test";
import { noteMemories } from "../scripts/lib/memory.js";
import { serve } from "../scripts/lib/server.js";
import { circular } from "./circular.js";
import { engine, growth } from "./engine.js";
import { loop, play, typing, views } from "./page.js";
import { marking, program } from "./program.js";
import { recurrence } from "./recurrence.js";
import { megabase, related } from "./related.js";
import { download, motion, release } from "./release.js";

const PARTS = {
  download,
  release,
  motion,
  views,
  play,
  typing,
  recurrence,
  program,
  marking,
  circular,
  engine,
  related,
  megabase,
  growth,
  loop,
};

const chosen = process.argv.slice(2);
const unknown = chosen.filter((name) => !(name in PARTS));
if (unknown.length > 0) {
  console.error(`error: no part named ${unknown}. The parts are ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

const server = await serve();
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
console.log(`Chromium ${browser.version()}`);
for (const [name, part] of Object.entries(PARTS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  console.log(`\n## ${name}\n`);
  const [head, ...rows] = await part(async () => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.addInitScript(noteMemories);
    await page.goto(server.address);
    await page.getByRole("grid").waitFor();
    return page;
  }, browser);
  for (const row of [head, head.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
}
await browser.close();
server.stop();
