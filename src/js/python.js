// Runs jobs in the sandbox, one at a time. docs/program.md says what keeps a program in.

/** How long the frame may take to answer, Python to start, and a program to end, in milliseconds. */
const [OPENING, STARTING, RUNNING] = [15_000, 120_000, 12_000];
/** A job that nobody waits for may end by itself, which spares starting Python again. */
const GRACE = 1500;
const PARTS = {
  wasm: "python.wasm",
  library: "python-library.zip",
  loader: "python-loader.txt",
  module: "python-module.txt",
};

/**
 * @typedef {(kind: string, text: string) => void} Listener Hears "loading" with a percent and "data"
 *   with a message, and last of all "done", "stopped", "killed", "crashed" or "unavailable".
 * @typedef {{ owner: object, listen: Listener, isOver: boolean, end?: Listener }} Job
 */

/** @param {string} address */
async function openSandbox(address) {
  const frame = document.createElement("iframe");
  frame.sandbox.add("allow-scripts");
  Object.assign(frame, { src: address, hidden: true, title: "Python" });
  const { port1: port, port2 } = new MessageChannel();
  frame.addEventListener("load", () => frame.contentWindow?.postMessage("", "*", [port2]), {
    once: true,
  });
  document.documentElement.append(frame);
  const sandbox = {
    frame,
    /**
     * Sends `message`, and resolves to how that ended.
     * @param {unknown} message
     * @param {number} patience
     * @param {Job} [job]
     * @returns {Promise<string[]>}
     */
    ask: (message, patience, job) =>
      new Promise((resolve) => {
        let timer = 0;
        /** @type {Listener} */
        const end = (kind, text) => {
          clearTimeout(timer);
          port.onmessage = null;
          delete job?.end;
          resolve([kind, text]);
        };
        const wait = () => {
          clearTimeout(timer);
          timer = window.setTimeout(end, patience, "killed", "it did not answer");
        };
        port.onmessage = ({ data: [kind, text] }) => {
          if (kind !== "data") return end(kind, text);
          if (/^\{"(ending|calling)"/.test(text)) wait();
          job?.listen(kind, text);
        };
        if (job) job.end = end;
        wait();
        if (message) port.postMessage(message);
      }),
  };
  if ((await sandbox.ask(null, OPENING))[0] === "done") return sandbox;
  frame.remove();
  throw new Error("its frame would not open, which this site's security policy may forbid");
}

/** @param {import("./browser.js").Files} files */
export function python(files) {
  /** @type {Set<Job>} */
  const jobs = new Set();
  /** @type {Record<string, ArrayBuffer> | undefined} */
  let parts;
  /** @type {Awaited<ReturnType<typeof openSandbox>> | undefined} */
  let sandbox;
  let isUsed = false;
  let queue = Promise.resolve();

  async function download() {
    let loaded = 0;
    const count = () =>
      new TransformStream({
        transform(chunk, controller) {
          loaded += chunk.length;
          jobs.forEach((job) =>
            job.listen("loading", String(Math.min(99, Math.floor((100 * loaded) / PYTHON_BYTES)))),
          );
          controller.enqueue(chunk);
        },
      });
    const entries = Object.entries(PARTS).map(async ([part, name]) => [
      part,
      await new Response((await files.fetch(name)).body?.pipeThrough(count())).arrayBuffer(),
    ]);
    return Object.fromEntries(await Promise.all(entries));
  }

  function close() {
    sandbox?.frame.remove();
    [sandbox, isUsed] = [undefined, false];
  }

  /** @type {(job: Job, text: string, needsFresh: boolean) => Promise<string[]>} */
  async function perform(job, text, needsFresh) {
    if (!files.sandbox) throw new Error("this single file leaves it out. Use the whole of LCS Lab");
    parts ??= await download();
    job.listen("loading", "100");
    if ((needsFresh && isUsed) || !sandbox?.frame.isConnected) close();
    if (!sandbox) {
      sandbox = await openSandbox(files.sandbox);
      const [kind, why] = await sandbox.ask(parts, STARTING);
      if (kind !== "done") throw new Error(why);
    }
    if (job.isOver) return ["done", ""];
    isUsed = true;
    return sandbox.ask(text, RUNNING, job);
  }

  /** @type {(job: Job, kind: string, text: string) => void} */
  function finish(job, kind, text) {
    job.listen(kind, text);
    Object.assign(job, { isOver: true, listen() {} });
    jobs.delete(job);
  }

  // The object that src/browser/python.rs describes.
  return {
    /** @type {(owner: object, text: string, needsFresh: boolean, listen: Listener) => Job} */
    start(owner, text, needsFresh, listen) {
      const job = { owner, listen, isOver: false };
      jobs.add(job);
      queue = queue.then(async () => {
        if (job.isOver) return;
        const [kind, why] = await perform(job, text, needsFresh).catch((error) => [
          "unavailable",
          error.message,
        ]);
        if (kind !== "done") close();
        finish(job, kind, why);
      });
      return job;
    },
    /** @param {Job} job */
    abandon(job) {
      if (job.isOver) return;
      job.listen = () => {};
      finish(job, "stopped", "");
      setTimeout(() => job.end?.("stopped", ""), GRACE);
    },
    /** @param {object} owner */
    stop(owner) {
      for (const job of [...jobs].filter((job) => job.owner === owner)) {
        job.end?.("stopped", "");
        finish(job, "stopped", "");
      }
    },
  };
}
