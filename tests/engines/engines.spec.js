// The main flows, in Chromium, Firefox and WebKit.

import { pathToFileURL } from "node:url";
import { hostOn } from "../browser/host.js";
import { COURSE, expect, randomText, table, test } from "../browser/lab.js";
import { ENGINES } from "./drivers.js";

function using(driver) {
  /** Calls `work` in the page with the settled element, its shadow root and `given`. */
  const inside = (work, given = null) =>
    driver.evaluate(`customElements.whenDefined("lcs-lab").then(async () => {
      const lab = document.querySelector("lcs-lab");
      await lab.settled();
      return (${work})(lab, lab.shadowRoot, ${JSON.stringify(given)});
    })`);
  const state = () => inside((lab) => lab.state);
  return {
    inside,
    state,
    async open(address) {
      await driver.goto("about:blank");
      await driver.goto(address);
      return state();
    },
    async click(name) {
      const middle = await inside((_, root, name) => {
        const { x, y, width, height } = [...root.querySelectorAll("button, summary, textarea")]
          .find(
            (one) =>
              [
                one.ariaLabel,
                (one.querySelector("b") ?? one).textContent,
                one.id,
                one.title,
              ].includes(name) && one.checkVisibility(),
          )
          .getBoundingClientRect();
        return [x + width / 2, y + height / 2].map(Math.round);
      }, name);
      await driver.click(...middle);
    },
    /** Gives two files of DNA that are too long for the table, so that the worker compares them. */
    async compareFiles() {
      const [x, y] = [randomText(3000, 1), randomText(2500, 2)];
      await inside(
        (_, root, texts) => {
          root.querySelectorAll("input[type=file]").forEach((input, side) => {
            const chosen = new DataTransfer();
            chosen.items.add(new File([`>one\n${texts[side]}\n`], "dna.fa"));
            input.files = chosen.files;
            input.dispatchEvent(new Event("change", { bubbles: true }));
          });
        },
        [x, y],
      );
      expect(await state()).toMatchObject({ result: { length: table(x, y).at(-1).at(-1) } });
    },
  };
}

for (const [engine, start] of Object.entries(ENGINES)) {
  test(`the main flows in ${engine}`, async ({ address }) => {
    test.setTimeout(240_000);
    const [driver, host] = [await start(), await hostOn(address)];
    const { inside, state, open, click, compareFiles } = using(driver);
    try {
      await test.step("type, step, play and toggle", async () => {
        await open(`${address}#x=BANAN&y=ATANA&speed=60`);
        await click("x");
        for (const key of ["End", "a"]) await driver.press(key);
        expect((await state()).result).toMatchObject({ length: 3, cells: 30 });
        await click("Step forward");
        await driver.press("ArrowRight");
        expect((await state()).step).toBe(2);
        await click("Play");
        await expect.poll(() => driver.evaluate("location.hash")).toContain("step=end");
        await click("Memoization");
        expect(await state()).toMatchObject({ view: "memoization", result: { length: 3 } });
      });
      await test.step("presenting fills the window, and its slider follows the pointer", async () => {
        await open(`${address}#present`);
        const { scale, gaps, slider } = await inside((_, root) => {
          const lab = root.querySelector(".lab");
          const { left, top, right, bottom, width } = lab.getBoundingClientRect();
          return {
            scale: width / lab.offsetWidth,
            gaps: [left, top, window.innerWidth - right, window.innerHeight - bottom],
            slider: root.querySelector("[type=range]").getBoundingClientRect().toJSON(),
          };
        });
        expect(scale).toBeGreaterThan(1.1);
        expect(Math.max(...gaps.map(Math.abs))).toBeLessThan(1.5);
        await driver.click(Math.round(slider.x + 0.05 * slider.width), Math.round(slider.y + 30));
        expect((await state()).step).toBe(3);
        const selectable = await inside((_, root) =>
          getComputedStyle(root.querySelector(".board")).getPropertyValue("-webkit-user-select"),
        );
        expect(selectable).toBe("none");
      });
      await test.step("a link to each view", async () => {
        for (const view of COURSE) {
          await driver.goto(
            `${address}#view=${view}&x=BANANA&y=ATANA&z=AANA&gap=0&problem=lcs&step=1`,
          );
          const { result, ...rest } = await state();
          expect([rest.view, rest.step, result.length ?? result.score ?? result.value]).toEqual([
            view,
            1,
            4,
          ]);
        }
      });
      await test.step("files in the worker", compareFiles);
      await test.step("exports", async () => {
        await open(`${address}#to=2`);
        await inside(() => {
          window.saved = [];
          HTMLAnchorElement.prototype.click = async function () {
            const blob = await (await fetch(this.href)).blob();
            const isPdf = (await blob.text()).startsWith("%PDF") && blob.size > 30_000;
            window.saved.push([
              this.download,
              isPdf || (await createImageBitmap(blob)).width > 600,
            ]);
          };
        });
        for (const name of ["Share", "Export and worksheets", "Step as PNG", "Run as GIF"])
          await click(name);
        await expect
          .poll(() => driver.evaluate("window.saved.sort()"))
          .toEqual([
            ["lcs-tabulation-step-0.png", true],
            ["lcs-tabulation.gif", true],
          ]);
        await click("Slides as PDF");
        await expect
          .poll(() => driver.evaluate("window.saved[2]"))
          .toEqual(["lcs-tabulation-slides.pdf", true]);
      });
      await test.step("a pasted table, a puzzle and a notation", async () => {
        const sentence = () => inside((_, root) => root.querySelector(".sentence").textContent);
        await open(`${address}#x=A&y=A`);
        for (const name of ["Your turn", "Check my table", "What your program printed"])
          await click(name);
        for (const key of "0,0,0,1") await driver.press(key);
        expect(await sentence()).toContain("Every value is right");
        await open(`${address}#x=AB&y=B&puzzle`);
        await click("Cross out A, place 1 of X");
        expect(await sentence()).toContain("None is longer");
        await open(`${address}#notation=clrs&step=5`);
        expect(await sentence()).toContain("x₁ = y₅");
      });
      await test.step("an embed on another origin", async () => {
        await open(host.serve(`${host.script}<lcs-lab view="diff" show="inputs"></lcs-lab>`));
        await compareFiles();
      });
      await test.step("the single file", async () => {
        await open(`${pathToFileURL("dist/lcs-lab.html")}#view=diff`);
        await compareFiles();
      });
      console.log(`\nThe main flows passed in ${driver.version}.`);
    } finally {
      host.stop();
      await driver.close();
    }
  });
}
