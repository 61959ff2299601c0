// Records what a release's build shows for a set of links. A recording is never made again.
//
//     node tests/releases/record.js PATH/TO/ITS/dist > tests/releases/version-N.jsonl

import { chromium } from "@playwright/test";
import { serveFolder } from "../../scripts/cli/folder.js";
import { COURSE } from "../browser/lab.js";
import { VIEWPORT, observe } from "./observe.js";

/** Each of these is recorded at several steps, from the first to the last. */
const RUNS = [
  ...COURSE.flatMap((view) => [
    `view=${view}`,
    `view=${view}&x=ABCBDAB&y=BDCABA&z=BCA&tie=left`,
    `view=${view}&x=The+cat+sat&y=the+old+cat+SAT&z=cat+sat&unit=word&case=ignore`,
  ]),
  "x=one%0D%0Atwo%0A%0Athree&y=two%0Athree%0Afour&unit=line",
  "x=e%CC%81%F0%9F%91%8D%F0%9F%8F%BDa&y=%C3%A9a%F0%9F%91%8D",
  "view=two-rows&x=BA&y=ABCAB",
  "view=align&x=kitten&y=sitting&match=0&mismatch=-1&gap=-1",
  "view=align&x=GATTACA&y=GCATGCU&match=2.5&mismatch=-inf&gap=-0%2C5",
];

const LINKS = [
  ...COURSE.map((view) => `view=${view}&x=&y=AB&step=end`),
  ...["small", "medium", "large"].flatMap((size) =>
    [0, 1, 2, 77, 4294967295].map((seed) => `size=${size}&seed=${seed}&step=end`),
  ),
  "view=three&seed=5&step=end",
  "size=medium&seed=2&quiz&step=3",
  "size=small&seed=1&fill=",
  "size=small&seed=1&fill=1111_1",
  "x=AB&y=BA&fill=1111&check=end",
  "x=AB&y=BA&fill=0111.ld",
  "x=AAAAAAAAAAAA&y=AAAAAAAAAAAA&fill=123456789abk_0",
  "x=AGGTAB&y=GXTXAYB&step=4&present",
  "step=999&from=3&to=5&loop&speed=4&theme=dark&language=rust&show=inputs,controls",
  "x=50%&y=5%25&view=zip&step=-3&unknown=1",
  "omitted=strings&view=diff&step=2",
  `view=recursion&x=${"A".repeat(26)}&y=B`,
];

const server = await serveFolder(process.argv[2], { port: 0 });
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const page = await browser.newPage({ viewport: VIEWPORT });

async function record(link) {
  await page.goto(`${server.address}#${link}`);
  const seen = await page.locator("lcs-lab:defined").evaluate(observe);
  console.log(JSON.stringify({ link, ...seen }));
  return seen;
}

for (const run of RUNS) {
  const { steps } = (await record(run)).state;
  for (const step of new Set([1, steps >> 2, steps >> 1, steps - 2, "end"]))
    if (step === "end" || step > 0) await record(`${run}&step=${step}`);
}
for (const link of LINKS) await record(link);
await browser.close();
server.stop();
