// The worker. It takes two arrays of symbols, and posts numbers for its progress, then an array
// with the result or a string with what went wrong.

import init, { rotations } from "./worker.js";

addEventListener("message", async ({ data: [x, y] }) => {
  try {
    await init();
    postMessage(rotations(x, y, (/** @type {number} */ percent) => postMessage(percent)));
  } catch (error) {
    postMessage(String(error));
  }
});
