// Times our engine and its peers, and writes times and ratios.

import { median, runNative } from "./peers.js";

/** @typedef {{ length: number | null, time: number }} Timed A null length means that it was stopped. */

/**
 * The median of as many runs as fit in two seconds, which leaves out warming up.
 * @param {() => number | null} run
 * @returns {Timed}
 */
export function timed(run) {
  const [times, start] = [/** @type {number[]} */ ([]), performance.now()];
  for (;;) {
    const before = performance.now();
    const length = run();
    times.push(performance.now() - before);
    if (performance.now() - start > 2000) return { length, time: median(times) };
  }
}

/**
 * The same for a function in native.py.
 * @param {string} name
 * @param {string} x
 * @param {string} y
 * @returns {Timed}
 */
export function native(name, x, y) {
  const first = runNative(name, [[x, y]]);
  const runs = Math.min(101, Math.floor(2000 / first.times[0]));
  const { times } = runs > 1 ? runNative(name, Array(runs).fill([x, y])) : first;
  return { length: first.lengths[0], time: median(times) };
}

/** @param {number} time */
export const shown = (time) =>
  time < 1000 ? `${time.toPrecision(3)} ms` : `${(time / 1000).toPrecision(3)} s`;

/**
 * In bold if it misses its target.
 * @param {number} times
 * @param {number} target
 */
export const ratio = (times, target) =>
  times < target ? `**${times.toFixed(2)}**` : times.toFixed(1);
