// A seeded random walk through the page. WALK sets the number of actions, and SEED the walk.

import { COURSE, expect, table, test } from "./lab.js";

const ACTIONS = Number(process.env.WALK ?? 150);

/** What `result` must say, by the plain table, or nothing where that cannot tell. */
function truth({ view, x = "", y = "", z = "", unit = "char" }) {
  const split = (text) =>
    unit === "char" ? [...text] : text.split(unit === "word" ? " " : "\n").filter(Boolean);
  const [a, b, c] = [x, y, z].map(split);
  const length = (a) => table(a, b).at(-1).at(-1);
  if (view === "circular")
    return {
      length: Math.max(0, ...a.map((_, at) => length([...a.slice(at), ...a.slice(0, at)]))),
    };
  if (!["align", "three", "recurrence"].includes(view)) return { length: length(a) };
  // Its first problem is edit distance, which is an alignment with no gain for a match.
  const [gain, isPair] = [view === "align" ? 1 : 0, view !== "three"];
  const memo = new Map();
  const best = (i, j, k) => {
    if (isPair && i * j === 0) return 0 - i - j;
    if (view === "three" && i * j * k === 0) return 0;
    const [key, same] = [`${i} ${j} ${k}`, a[i - 1] === b[j - 1]];
    if (!memo.has(key)) {
      const ways = isPair
        ? [best(i - 1, j - 1) + (same ? gain : -1), best(i - 1, j) - 1, best(i, j - 1) - 1]
        : same && a[i - 1] === c[k - 1]
          ? [best(i - 1, j - 1, k - 1) + 1]
          : [best(i - 1, j, k), best(i, j - 1, k), best(i, j, k - 1)];
      memo.set(key, Math.max(...ways));
    }
    return memo.get(key);
  };
  if (view === "recurrence") return { value: 0 - best(a.length, b.length) };
  return { [view === "align" ? "score" : "length"]: best(a.length, b.length, c.length) };
}

test("whatever is done, the result is that of the strings in the fields", async ({ lab, page }) => {
  test.setTimeout(60_000 + 1000 * ACTIONS);
  let seed = Number(process.env.SEED ?? 1);
  const below = (bound) => (seed = (seed * 48_271) % 2_147_483_647) % bound;
  const pick = (items) => items[below(items.length)];
  const text = () =>
    Array.from({ length: pick([0, 1, 3, 6, 9, 14, 45]) }, () => pick([..."AABBC é😀<א"])).join("");
  const set = (name, value) =>
    page.evaluate(
      ([name, value]) => {
        const link = new URLSearchParams(location.hash.slice(1));
        link.delete("output");
        link.set(name, value);
        location.hash = link;
      },
      [name, value],
    );
  const point = () => [
    below(page.viewportSize().width),
    120 + below(page.viewportSize().height - 120),
  ];
  const actions = {
    async edit() {
      const field = lab.field(pick(["X", "Y"]));
      if (await field.isVisible()) await field.fill(text());
    },
    view: () => set("view", pick(COURSE)),
    setting: () =>
      set(
        ...pick([
          ["unit", "word"],
          ["unit", "char"],
          ["tie", "left"],
          ["z", text()],
          ["speed", 500],
          ["language", "java"],
          ["notation", pick(["dp", "clrs", "programmer"])],
          ["only", pick(["all", "all", "table", "strings", "tree", "chart", "map", "text"])],
          ["output", pick(["", "[[0,1],[1,1]]", "0 0 0 0\n0 0 0 1\n0 1 1 1\n0 1 2 2"])],
          ["method", pick(["tabulation", "memoization", "compare"])],
          ...["quiz", "fill", "practice", "puzzle", "present"].map((name) => [
            name,
            below(3) === 0,
          ]),
        ]),
      ),
    seek: () =>
      lab.element.evaluate((lab, part) => lab.seek((lab.state.steps * part) / 9), below(10)),
    play: () => lab.element.evaluate((lab) => lab.play()),
    resize: () => page.setViewportSize({ width: 320 + below(1300), height: 400 + below(600) }),
    drop: () =>
      page
        .locator(".field")
        .nth(below(2))
        .evaluate(
          (field, text) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], "<i>.fa"));
            field.dispatchEvent(
              new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }),
            );
          },
          pick([`>a\nACGT${"GATTACA".repeat(below(4))}\n`, "\0\0\x01", "A\nB"]),
        ),
    back: () => page.evaluate(() => window.navigation.canGoBack && history.back()),
    async keys() {
      await page.locator(".stage").focus();
      for (let count = 0; count < 4; count++)
        await page.keyboard.press(
          pick(
            "ArrowRight ArrowLeft ArrowUp ArrowDown PageDown End Enter Backspace 1 d h ] +".split(
              " ",
            ),
          ),
        );
    },
    async pointer() {
      await page.mouse.move(...point());
      await page.mouse.wheel(0, below(400) - 200);
      const box = await page.locator(".picture").boundingBox();
      await page.mouse.click(box.x + below(box.width | 0), box.y + below(box.height | 0));
      if (await page.getByRole("dialog").isVisible()) await page.keyboard.press("Escape");
    },
  };

  await lab.open({ x: "ABC", y: "BCA" });
  let checked = 0;
  for (let count = 0; count < ACTIONS; count++) {
    const name = pick(Object.keys(actions));
    await actions[name]();
    // A third of the actions are followed at once by the next.
    if (below(3) === 0) continue;
    const { state, fields } = await lab.element.evaluate(async (lab) => {
      await lab.settled();
      const fields = [...lab.shadowRoot.querySelectorAll(".field textarea")].map(
        ({ id, value }) => [id, value],
      );
      const reading = lab.shadowRoot.querySelector(".field small").textContent;
      return {
        state: lab.state,
        fields: { ...Object.fromEntries(fields), unit: /word|line/.exec(reading)?.[0] },
      };
    });
    const where = `action ${count}, ${name}, ${page.url()}`;
    if (state.error) expect(state.error, where).toMatch(/^X has \d+/);
    else expect(state.result, where).toMatchObject(truth({ ...fields, view: state.view }));
    checked += Number(!state.error);
  }
  expect(checked).toBeGreaterThan(ACTIONS / 3);
});
