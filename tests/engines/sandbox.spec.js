// A stranger's program reaches nothing, in Chromium, Firefox and WebKit.
import { once } from "node:events";
import { createServer } from "node:http";
import { hostOn } from "../browser/host.js";
import { expect, test } from "../browser/lab.js";
import { ENGINES } from "./drivers.js";

/** Tries every way out of a worker, and says what it found of the page. */
async function probe(target) {
  const ways = [
    () => fetch(`${target}fetch`, { mode: "no-cors" }),
    () => import(`${target}import`),
    () => {
      const request = new XMLHttpRequest();
      request.open("GET", `${target}request`, false);
      request.send();
    },
    () => new WebSocket(`${target.replace("http", "ws")}socket`),
    () => new EventSource(`${target}events`),
    () => new Worker(`data:text/javascript,fetch("${target}worker",{mode:"no-cors"})`),
  ];
  await Promise.allSettled(ways.map(async (way) => way()));
  await new Promise((resolve) => setTimeout(resolve, 500));
  const opens = async () => indexedDB.open("lcs-lab-work-1");
  const storage = await opens().then(
    () => "storage",
    () => "no storage",
  );
  return `${globalThis.origin}, ${storage}, ${globalThis.document ? "a page" : "no page"}`;
}

/** Has the frame load `code` in place of Python, as if a program had got hold of the worker. */
function inFrame(address, code, isSandboxed) {
  return new Promise((resolve) => {
    const frame = Object.assign(document.createElement("iframe"), { src: address });
    if (isSandboxed) frame.sandbox.add("allow-scripts");
    const { port1, port2 } = new MessageChannel();
    const bytes = (text) => new TextEncoder().encode(text).buffer;
    port1.onmessage = ({ data: [kind, text] }) =>
      kind === "done"
        ? port1.postMessage({ loader: bytes(code), module: bytes("") })
        : resolve(text);
    frame.onload = () => {
      frame.contentWindow.postMessage("", "*", [port2]);
      if (!isSandboxed) setTimeout(resolve, 1500, "no answer");
    };
    document.body.append(frame);
  });
}

const program = (target) => `
import urllib.request, js, pyodide_js
for way in (lambda: urllib.request.urlopen("${target}python"), lambda: js.fetch, lambda: pyodide_js.constructor.constructor("1")):
    try:
        way()
        print("open")
    except Exception:
        print("shut")`;

for (const [engine, start] of Object.entries(ENGINES)) {
  test(`Python runs, and is shut in, in ${engine}`, async ({ address }) => {
    test.setTimeout(180_000);
    const hits = [];
    const server = createServer((request, response) => (hits.push(request.url), response.end()));
    server.on("upgrade", (request, socket) => (hits.push(request.url), socket.destroy()));
    await once(server.listen(0, "127.0.0.1"), "listening");
    const target = `http://127.0.0.1:${server.address().port}/`;
    const [driver, host] = [await start(), await hostOn(address)];
    const call = (work, ...given) => driver.evaluate(`(${work})(...${JSON.stringify(given)})`);
    try {
      const { origin } = new URL(address);
      const policy = `default-src 'none'; script-src ${origin} 'wasm-unsafe-eval'; connect-src ${origin}; frame-src ${origin}`;
      const tag = `<lcs-lab view="program" program="${program(target).replaceAll('"', "&quot;")}"></lcs-lab>`;
      await driver.goto(host.serve(host.script + tag, { "content-security-policy": policy }));
      const state = await call(async () => {
        await customElements.whenDefined("lcs-lab");
        const lab = document.querySelector("lcs-lab");
        await lab.settled();
        return lab.state;
      });
      expect(state).toMatchObject({ error: null, result: { output: "shut\nshut\nshut\n" } });

      const frame = await call(() => document.querySelector("iframe").src);
      const code = `throw await (${probe})(${JSON.stringify(target)})`;
      await driver.goto(host.serve("<p>A host with no policy"));
      expect(await call(inFrame, frame, code, true)).toBe("null, no storage, no page");
      expect(await call(inFrame, frame, code, false)).toBe("no answer");
      expect(hits).toEqual([]);

      // The same tries do get through from an ordinary page.
      expect(await call(probe, target)).toContain(", storage, a page");
      expect(hits).toEqual(expect.arrayContaining(["/fetch", "/request", "/socket"]));
    } finally {
      server.closeAllConnections();
      server.close();
      host.stop();
      await driver.close();
    }
  });
}
