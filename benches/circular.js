// All rotations in the page's worker, beside native RapidFuzz run on each rotation.

import { show } from "./page.js";
import { genomes, median, runNative } from "./peers.js";

/** @import { Lab, Open } from "./page.js" */

const SAMPLE = 60;

/** @param {Open} open */
export async function circular(open) {
  const [name, [x, y]] = genomes();

  const page = await open();
  const times = [];
  for (let run = 0; run < 3; run++) {
    await show(page, [["x", ""]]);
    times.push(
      await show(page, [
        ["view", "circular"],
        ["x", x],
        ["y", y],
      ]),
    );
  }
  const element = page.locator("lcs-lab");
  const best = await element.evaluate((/** @type {Lab} */ lab) => lab.state.result);

  const spread = Array.from({ length: SAMPLE }, (_, n) => Math.floor((n * x.length) / SAMPLE));
  const rotations = [best.rotation, ...spread];
  const peer = runNative(
    "similarity",
    rotations.map((by) => [x.slice(by) + x.slice(0, by), y]),
  );
  for (const [n, rotation] of rotations.entries()) {
    await element.evaluate((/** @type {Lab} */ lab, step) => lab.seek(step), rotation + 1);
    const shown = Number((await page.locator(".formula .chip").innerText()).replace(",", ""));
    if (shown !== peer.lengths[n])
      throw new Error(`rotation ${rotation}: ${shown}, but RapidFuzz has ${peer.lengths[n]}`);
  }
  await page.close();

  const [ours, theirs] = [median(times), median(peer.times) * x.length];
  return [
    ["Input", "Best", "LCS Lab", `RapidFuzz ${peer.version}, estimated`, "Times faster"],
    [
      name,
      `${best.length} at rotation ${best.rotation}`,
      `${(ours / 1000).toFixed(2)} s`,
      `${(theirs / 1000).toFixed(0)} s`,
      (theirs / ours).toFixed(0),
    ],
  ];
}
