// One small way to drive all three browser engines, with real pointer and key events.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { need, run } from "../programs.js";

const SIZE = { width: 1280, height: 800 };

async function withPuppeteer(options) {
  const browser = await puppeteer.launch({ defaultViewport: SIZE, ...options });
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    goto: (address) => page.goto(address),
    evaluate: (script) => page.evaluate(script),
    click: (x, y) => page.mouse.click(x, y),
    press: (key) => page.keyboard.press(key),
    pdf: (options) => page.pdf(options),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function webkit() {
  need("WebKitWebDriver", "xvfb-run");
  const port = await freePort();
  const driver = spawn(
    "xvfb-run",
    ["-a", "-s", "-screen 0 1400x1000x24", "WebKitWebDriver", `--port=${port}`],
    {
      detached: true,
      stdio: "ignore",
    },
  );
  const call = async (path, body, method = "POST") => {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  await expect(() => call("status", undefined, "GET")).toPass({ timeout: 30_000 });
  const { sessionId, capabilities } = await call("session", { capabilities: {} });
  const tell = (path, body) => call(`session/${sessionId}/${path}`, body);
  const act = (type, ...actions) => tell("actions", { actions: [{ type, id: type, actions }] });
  await tell("window/rect", { ...SIZE, height: SIZE.height + 40 });
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    goto: (url) => tell("url", { url }),
    evaluate: (script) => tell("execute/sync", { script: `return ${script}`, args: [] }),
    click: (x, y) =>
      act(
        "pointer",
        { type: "pointerMove", x, y },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ),
    press(key) {
      const value = { ArrowRight: "\ue014", End: "\ue010" }[key] ?? key;
      return act("key", { type: "keyDown", value }, { type: "keyUp", value });
    },
    async close() {
      await call(`session/${sessionId}`, undefined, "DELETE").finally(() =>
        process.kill(-driver.pid),
      );
    },
  };
}

export const ENGINES = {
  Chromium: () => withPuppeteer({ executablePath: process.env.CHROMIUM, args: ["--no-sandbox"] }),
  Firefox() {
    need("firefox-esr");
    const executablePath = run("sh", ["-c", "command -v firefox-esr"]).trim();
    return withPuppeteer({ browser: "firefox", executablePath });
  },
  WebKit: webkit,
};
