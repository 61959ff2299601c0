// The script of sandbox.html: a frame with no origin and no network, which holds Python's worker.

/** More than a run sends. A program that reaches the worker's own code could send any amount. */
const MOST_MESSAGES = 5000;
const LONGEST_MESSAGE = 20_000_000;

/** @param {MessagePort} port */
function serve(port) {
  const worker = new Worker(`data:text/javascript,${encodeURIComponent(PYTHON_WORKER)}`, {
    type: "module",
  });
  let messages = 0;
  worker.onerror = () => port.postMessage(["crashed", "its worker would not start"]);
  worker.onmessage = ({ data }) => {
    const isText =
      Array.isArray(data) && typeof data[1] === "string" && data[1].length <= LONGEST_MESSAGE;
    if (isText && ++messages <= MOST_MESSAGES) return port.postMessage([String(data[0]), data[1]]);
    worker.onmessage = null;
    worker.terminate();
    port.postMessage(["killed", ""]);
  };
  port.onmessage = ({ data }) => {
    messages = 0;
    worker.postMessage(data);
  };
  port.postMessage(["done", ""]);
}

// Outside a sandbox it would run a stranger's code as its own host.
if (origin === "null" && window !== parent)
  addEventListener(
    "message",
    ({ source, ports }) => source === parent && ports[0] && serve(ports[0]),
  );
