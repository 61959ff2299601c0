// Records what a release's build shows for its links. A recording is never made again.
//
//     node tests/releases/record.js N PATH/TO/ITS/dist > tests/releases/version-N.jsonl

import { chromium } from "@playwright/test";
import { serveFolder } from "../../scripts/cli/folder.js";
import { VERSIONS } from "./links.js";
import { VIEWPORT, promised } from "./observe.js";

const [version, folder] = process.argv.slice(2);
const server = await serveFolder(folder, { port: 0 });
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const page = await browser.newPage({ viewport: VIEWPORT });

async function record(link) {
  await page.goto(`${server.address}#${link}`);
  const seen = await promised(page.locator("lcs-lab:defined"), Number(version));
  console.log(JSON.stringify({ link, ...seen }));
  return seen;
}

for (const run of VERSIONS[version].runs) {
  const { steps } = (await record(run)).state;
  for (const step of new Set([1, steps >> 2, steps >> 1, steps - 2, "end"]))
    if (step === "end" || step > 0) await record(`${run}&step=${step}`);
}
for (const link of VERSIONS[version].links) await record(link);
await browser.close();
server.stop();
