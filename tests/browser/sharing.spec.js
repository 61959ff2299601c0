// Share, the iframe, the single file and the tutorial.

import { pathToFileURL } from "node:url";
import { serve } from "../../scripts/lib/server.js";
import { test } from "./host.js";
import { COURSE, expect, randomText } from "./lab.js";

const state = (frame) =>
  frame.locator("lcs-lab").evaluate(async (lab) => (await lab.settled(), lab.state));

test("Share's link, tag and iframe all give what is on screen, whatever the text", async ({
  lab,
  host,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const x = `"'></lcs-lab><script>&amp;\n{{é}} #%+`;
  const shown = await lab.open({ x, y: x, view: "memoization", step: 3 });
  await lab.menu("Share", "Link or embed");
  await expect(page.getByRole("dialog")).toContainText("Others cannot reach this address");
  await page.getByRole("checkbox", { name: "Code" }).check();
  await expect(
    page.getByRole("group", { name: "Preview" }).getByText("def lcs(i, j):"),
  ).toBeAttached();
  const [link, tag, iframe] = await Promise.all(
    ["Link", "Tag", "Iframe"].map((name) => lab.field(name).inputValue()),
  );
  expect(link).toBe(page.url());
  await lab.button("Copy tag").click();
  await expect(page.getByRole("dialog").getByText("Copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(tag);
  await page.evaluate(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await lab.button("Copy link").click();
  await expect(page.getByRole("dialog").locator("samp")).toHaveText(link);

  expect(await host.open(tag + iframe)).toEqual([shown]);
  const frame = page.frameLocator("iframe");
  await page.locator("iframe").scrollIntoViewIfNeeded();
  expect(await state(frame)).toEqual(shown);
  await expect(frame.getByText("def lcs(i, j):")).toBeVisible();
  await expect(frame.getByRole("textbox")).toHaveCount(0);
});

for (const cors of [true, false]) {
  test(`a sandboxed iframe runs, worker and all, ${cors ? "with" : "without"} CORS`, async ({
    host,
    page,
  }) => {
    const home = await serve(cors);
    const y = randomText(600, 1);
    const link = `${home.address}#view=circular&x=${y.slice(7)}${y.slice(0, 7)}&y=${y}&show=controls`;
    await host.open(
      `<iframe sandbox="allow-scripts" src="${link}" width="700" height="500"></iframe>`,
    );
    const frame = page.frameLocator("iframe");
    await frame.getByRole("figure").first().waitFor();
    await frame.getByRole("button", { name: "Step forward" }).click();
    expect(await state(frame)).toMatchObject({ step: 1, result: { rotation: 593 } });
    home.stop();
  });
}

test("the single file runs every view and a large example with no network", async ({
  page,
  context,
}) => {
  await context.setOffline(true);
  const [file, requests] = [pathToFileURL("dist/lcs-lab.html").href, []];
  page.on("request", (request) => requests.push(request.url().split("#")[0]));
  for (const view of COURSE) {
    await page.goto(`${file}#view=${view}&step=end`);
    const { result, ...rest } = await state(page);
    expect(rest, view).toMatchObject({ view, error: null });
    expect(result.length ?? result.score ?? result.value, view).toEqual(expect.any(Number));
  }
  await page.getByText("Examples", { exact: true }).click();
  await page.getByRole("button", { name: "One stretch" }).click();
  expect((await state(page)).result.length).toBe(59_923);
  expect(requests.filter((url) => url !== file && !/^(blob|data):/.test(url))).toEqual([]);
});

test("the page offers the single file, and a tutorial whose figures all run", async ({
  lab,
  host,
  page,
}) => {
  await lab.open();
  await lab.openMenu("Share");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByText("Download for offline use").click(),
  ]);
  expect(download.suggestedFilename()).toBe("lcs-lab.html");
  await lab.openMenu("Lessons");
  await page.getByRole("link", { name: "Start here" }).click();
  await page.getByRole("heading", { name: "The recipe" }).waitFor();
  const states = await host.states();
  // These are the answers that its captions give.
  const answer = ({ result }) => result?.answers ?? result?.score ?? result?.length;
  expect(states.slice(0, -1).map(answer)).toEqual([
    4,
    3,
    2,
    3,
    3,
    0,
    3,
    4,
    4,
    4,
    4,
    ["AC", "GA", "GC"],
    4,
    5,
    0,
    4,
    4,
  ]);
  await expect(page.locator(".notices p")).toHaveCount(0);
});
