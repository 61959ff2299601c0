// The engine on DNA with edits, beside the peers that compute only a band, and the first release.

import { pathToFileURL } from "node:url";
import { edited, randomText } from "../scripts/lib/strings.js";
import { show } from "./page.js";
import { runNative } from "./peers.js";
import { native, ratio, shown, timed } from "./timing.js";

/** @import { Open } from "./page.js" */
/** @import { Timed } from "./timing.js" */
/** @typedef {"lcs" | "lcsLength"} Call */

/** Past so many edits, WFA2's fastest mode would take many gigabytes. */
const WFA_EDITS = 15_000;

/** @param {string} folder */
async function engineIn(folder) {
  /** @type {typeof import("../public/engine.js")} */
  const { init, lcs, lcsLength } = await import(pathToFileURL(`${folder}/engine.js`).href);
  await init();
  /** @type {(call: Call, x: string, y: string) => Timed} */
  return (call, x, y) => timed(() => (call === "lcs" ? lcs(x, y).length : lcsLength(x, y)));
}

/**
 * Random DNA, and the same with a `share` of edits, or with none an unrelated string.
 * @param {number} length
 * @param {number} share
 */
function pair(length, share) {
  const [x, other] = [randomText(length, 1), randomText(length, 2)];
  const like = edited([...x], share, (at) => other[at]);
  return [x, share ? like.slice(0, 1e6).join("") : other];
}

export async function related() {
  const [ours, release] = [await engineIn("dist"), await engineIn(`${process.env.FIRST_RELEASE}`)];
  const [rapidFuzz, wfa] = ["doubling", "biwfa"].map((name) => runNative(name, []).version);
  const rows = [["Length", "Edits", "Call", "Time", "Peer", "Its time", "Times faster", "Target"]];
  for (const length of [1e5, 1e6]) {
    for (const share of [0.001, 0.01, 0.05, 0.15, 0]) {
      const [x, y] = pair(length, share);
      const wavefronts = () => {
        const modes = length * share < WFA_EDITS ? ["biwfa", "wfa"] : ["biwfa"];
        return modes.map((mode) => native(mode, x, y)).sort((a, b) => a.time - b.time)[0];
      };
      /** @type {[Call, string, () => Timed, number][]} */
      const races =
        share < 0.01
          ? [
              ["lcsLength", "first release", () => release("lcsLength", x, y), 1],
              ["lcs", "first release", () => release("lcs", x, y), 1],
            ]
          : [
              [
                "lcsLength",
                `RapidFuzz ${rapidFuzz}`,
                () => native("doubling", x, y),
                share > 0.01 ? 2 : 1,
              ],
              ["lcs", `WFA2, pywfa ${wfa}`, wavefronts, 2],
            ];
      for (const [call, peer, run, target] of races) {
        const [mine, theirs] = [ours(call, x, y), run()];
        if (mine.length !== theirs.length)
          throw new Error(`${mine.length}, but ${peer} has ${theirs.length}`);
        rows.push([
          length.toLocaleString("en"),
          share ? `${100 * share}%` : "unrelated",
          `\`${call}\``,
          shown(mine.time),
          peer,
          shown(theirs.time),
          ratio(theirs.time / mine.time, target),
          String(target),
        ]);
      }
    }
  }
  return rows;
}

/** @param {Open} open */
export async function megabase(open) {
  const rows = [["Edits in 1,000,000", "From the strings to the diff"]];
  for (const share of [0.01, 0.05, 0.15]) {
    const [page, [x, y]] = [await open(), pair(1e6, share)];
    rows.push([`${100 * share}%`, shown(await show(page, Object.entries({ view: "diff", x, y })))]);
    await page.close();
  }
  return rows;
}
