// The element on someone else's page.

import { readFileSync } from "node:fs";
import { noteMemories, wasmBytes } from "../../scripts/lib/memory.js";
import { test } from "./host.js";
import { expect, randomText } from "./lab.js";

const BANANA = '<lcs-lab x="BANANA" y="ATANA"></lcs-lab>';

test("a listener may read the state, and hears of a refusal too", async ({ host, page }) => {
  await host.open(host.script);
  const heard = await page.evaluate(async () => {
    const heard = [];
    document.addEventListener("lcs-step", ({ target }) => heard.push(target.state.step));
    document.body.innerHTML = '<lcs-lab view="recursion" step="5"></lcs-lab>';
    const lab = document.querySelector("lcs-lab");
    await lab.settled();
    heard.length = 0;
    lab.seek(7);
    lab.setAttribute("x", "A".repeat(30));
    await lab.settled();
    return heard;
  });
  expect(heard).toEqual([7, 0]);
  await expect(page.getByRole("alert")).toContainText("30 letters");
});

test("where autoplay starts is no change of step", async ({ host, page }) => {
  const listen =
    'heard = []; addEventListener("lcs-step", ({ detail }) => heard.push(detail.step))';
  const [state] = await host.open(
    `<script>${listen}</script>${host.script}<lcs-lab autoplay from="5" speed="0.01"></lcs-lab>`,
  );
  expect([state.step, await page.evaluate(() => window.heard)]).toEqual([5, []]);
});

test("a command given before the element is connected is kept", async ({ host, page }) => {
  await host.open(host.script);
  const step = await page.evaluate(async () => {
    const lab = document.createElement("lcs-lab");
    await lab.settled();
    lab.seek("end");
    document.body.append(lab);
    await lab.settled();
    return lab.state.step;
  });
  expect(step).toBe(50);
  expect(page.url()).not.toContain("#");
});

test("under the documented policy, every part loads from another origin", async ({
  host,
  page,
}) => {
  const [, policy] = /Content-Security-Policy: (.*)/.exec(
    readFileSync("docs/embedding.md", "utf8"),
  );
  const y = randomText(600, 1);
  await page.addInitScript(() => {
    window.refused = [];
    addEventListener("securitypolicyviolation", (event) => window.refused.push(event.blockedURI));
  });
  const states = await host.open(
    `${host.script}<lcs-lab view="circular" x="${y.slice(100)}${y.slice(0, 100)}" y="${y}"></lcs-lab>${BANANA}`,
    {
      "content-security-policy": policy.replaceAll(
        "https://example.org",
        new URL(host.folder).origin,
      ),
    },
  );
  expect(states).toMatchObject([
    { result: { length: 600, rotation: 500 } },
    { result: { lcs: "AANA" } },
  ]);
  expect((await page.locator("lcs-lab").last().boundingBox()).height).toBe(620);
  expect(
    (await page.evaluate(() => window.refused)).filter((uri) => !uri.includes("favicon")),
  ).toEqual([]);
});

test("hostile styles change nothing inside it, and it changes nothing outside", async ({
  host,
  page,
}) => {
  const body = `${host.script}<div style="width: 700px"><lcs-lab step="25"></lcs-lab></div><p class="note card">Host</p>`;
  const look = async (css) => {
    await host.open(
      `<style>${css} body { margin: 0; background: white } div { padding: 0 }</style>${body}`,
    );
    return page.locator(".lab").screenshot();
  };
  const calm = await look("");
  expect(await page.locator("body > p").evaluate((p) => getComputedStyle(p).borderTopWidth)).toBe(
    "0px",
  );
  const hostile =
    await look(`:root { --ring: 9px; --ink: red; --gap: 90px; --text: red; font-size: 40px }
    * { font: italic 900 31px/3 serif !important; color: red !important; letter-spacing: 4px !important;
      text-transform: lowercase; text-align: right; text-indent: 2em; white-space: pre; word-spacing: 1em;
      text-shadow: 2px 2px red; direction: ltr; box-sizing: content-box; container-type: normal !important }
    button, svg, section, span { display: none !important }`);
  expect(hostile.equals(calm)).toBe(true);
  await look("lcs-lab { --lcs-card: rgb(1, 2, 3); --lcs-font: cursive; height: 500px }");
  await expect(page.locator(".stage")).toHaveCSS("background-color", "rgb(1, 2, 3)");
  await expect(page.locator(".sentence")).toHaveCSS("font-family", "cursive");
  await expect(page.locator(".lab")).toHaveCSS("height", "500px");
});

test("it leaves the host's address, focus, scroll and keys alone, and plays only in sight", async ({
  host,
  page,
}) => {
  await host.open(`${host.script}<input autofocus><div style="height: 2000px"></div>
    <lcs-lab autoplay loop speed="20" show="views,inputs,controls"></lcs-lab>`);
  await page.evaluate(() => {
    window.heard = [];
    addEventListener("keydown", (event) => window.heard.push(event.key + event.defaultPrevented));
  });
  const step = async () => (await host.states())[0].step;
  const waiting = await step();
  await page.keyboard.press("ArrowRight");
  await page.waitForTimeout(400);
  expect(await step()).toBe(waiting);
  expect(
    await page.evaluate(() => [
      location.hash,
      document.title,
      window.scrollY,
      document.activeElement.localName,
    ]),
  ).toEqual(["", "Host", 0, "input"]);
  await page.locator("lcs-lab").scrollIntoViewIfNeeded();
  await expect.poll(step).toBeGreaterThan(waiting);
  await page.getByRole("button", { name: "Last step" }).click();
  await page.keyboard.press("ArrowLeft");
  expect(await step()).toBe(49);
  await page.getByRole("textbox", { name: "X", exact: true }).press("s");
  expect(await page.evaluate(() => window.heard)).toEqual(["ArrowRightfalse"]);
});

test("it fits a column of 320 px, and its height is steady", async ({ host, page }) => {
  await host.open(`${host.script}<div style="width: 320px; display: flex">${BANANA}</div>`);
  const lab = page.locator("lcs-lab");
  for (const change of [
    {},
    { step: "end" },
    { view: "align" },
    { view: "recursion", x: "A".repeat(99) },
  ]) {
    await lab.evaluate((lab, change) => Object.assign(lab, change).settled(), change);
    expect(await lab.boundingBox()).toMatchObject({ width: 320, height: 620 });
    expect(
      await page.locator(".main").evaluate((main) => main.scrollHeight - main.clientHeight),
    ).toBe(0);
  }
});

test("in a narrow column a diff's toggle stays inside the card", async ({ host, page }) => {
  await host.open(`${host.script}<lcs-lab view="diff" style="width: 360px"></lcs-lab>`);
  const [card, toggle] = await Promise.all(
    [".stage", ".stage .toggle"].map((part) => page.locator(part).boundingBox()),
  );
  expect(toggle.y).toBeGreaterThanOrEqual(card.y);
});

test("twenty share one instance, stay independent, and load no worker", async ({ host, page }) => {
  await page.addInitScript(noteMemories);
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url().replace(host.folder, "")));
  const views = ["tabulation", "memoization", "compare"];
  const labs = Array.from(
    { length: 20 },
    (_, n) =>
      `<lcs-lab view="${views[n % 3]}" x="${"A".repeat(n)}" y="${"A".repeat(30)}"></lcs-lab>`,
  );
  await host.open(host.script + host.script.replace(".js", ".js?again") + labs.join(""));
  await page.getByRole("button", { name: "Last step" }).nth(7).click();
  const states = await host.states();
  expect(states.map(({ result }) => result.length)).toEqual(labs.map((_, n) => n));
  expect(states.flatMap(({ step }, n) => (step > 0 ? [n] : []))).toEqual([7]);
  expect(await page.evaluate(() => window.memories.length)).toBe(1);
  expect(fetched.filter((name) => name.endsWith(".wasm"))).toEqual([
    expect.stringMatching(/^app_bg-/),
  ]);
});

test("a hundred that come and go leave nothing behind", async ({ host, page }) => {
  await page.addInitScript(noteMemories);
  await host.open(host.script);
  const session = await page.context().newCDPSession(page);
  const round = async () => {
    await page.evaluate(async () => {
      document.body.innerHTML = '<lcs-lab autoplay show="inputs,log"></lcs-lab>'.repeat(50);
      await document.body.lastChild.settled();
      document.body.replaceChildren();
      await new Promise((resolve) => setTimeout(resolve, 300));
    });
    await session.send("HeapProfiler.collectGarbage");
    return { ...(await session.send("Memory.getDOMCounters")), wasm: await wasmBytes(page) };
  };
  const [before, , after] = [await round(), await round(), await round()];
  expect(after.wasm - before.wasm).toBeLessThan(200_000);
  expect(after.nodes - before.nodes).toBeLessThan(50);
  expect(after.jsEventListeners - before.jsEventListeners).toBeLessThan(50);
});

test("early properties count, and what was typed survives a removal", async ({ host, page }) => {
  const early =
    'Object.assign(document.querySelector("lcs-lab"), { x: "ABC", y: "AC", step: 2, loop: false })';
  const [state] = await host.open(
    `<lcs-lab show="inputs"></lcs-lab><script>${early}</script>${host.script}`,
  );
  expect(state).toMatchObject({ step: 2, result: { lcs: "AC" } });
  await page.getByRole("textbox", { name: "Y", exact: true }).fill("BCA");
  await page.locator("lcs-lab").evaluate(async (lab) => {
    lab.remove();
    await lab.settled();
    lab.x = "CA";
    document.body.append(lab);
  });
  expect((await host.states())[0].result).toEqual({ length: 2, lcs: "CA", cells: 6 });
});

test("it keeps its step through a removal, and its look in another document", async ({
  host,
  page,
}) => {
  await host.open(
    `${host.script}${BANANA}<iframe srcdoc="<body>" width="900" height="700"></iframe>`,
  );
  const after = await page.locator("lcs-lab").evaluate(async (lab) => {
    lab.seek(7);
    lab.remove();
    await lab.settled();
    lab.theme = "dark";
    document.querySelector("iframe").contentDocument.body.append(lab);
    await lab.settled();
    lab.shadowRoot.querySelectorAll(".transport button")[3].click();
    return [lab.state.step, lab.offsetHeight];
  });
  expect(after).toEqual([8, 620]);
});

test("its children show until it has loaded, and each failed load can be tried again", async ({
  host,
  page,
}) => {
  await page.route("**/*.wasm", (route) => route.abort());
  const [state] = await host.open(
    `${host.script}<lcs-lab view="circular" x="${"A".repeat(600)}" y="A"><p>A still picture</p></lcs-lab>`,
  );
  expect(state.error).toContain("could not load");
  await expect(page.getByText("A still picture")).toBeVisible();
  await page.unrouteAll();
  await page.route("**/worker_bg-*.wasm", (route) => route.abort());
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByRole("alert")).toContainText("its files could not be loaded");
  await expect(page.getByText("A still picture")).toBeHidden();
  await page.unrouteAll();
  await page.getByRole("button", { name: "Start again" }).click();
  expect((await host.states())[0]).toMatchObject({ error: null, steps: 601 });
});
