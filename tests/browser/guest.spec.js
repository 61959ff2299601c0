// A figure in someone else's page: on paper, and with no way back from another lesson.

import { test } from "./host.js";
import { expect } from "./lab.js";

test("on paper no figure covers the text after it", async ({ lab, host, page }) => {
  const pages = [
    host.serve(`${host.script}<lcs-lab style="height: 200px"></lcs-lab><p>After</p>`),
    `${host.folder}tutorial.html`,
  ];
  for (const address of pages) {
    await page.goto(address);
    await lab.state();
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    await page.emulateMedia({ media: "print" });
    const overlaps = await page.locator("lcs-lab").evaluateAll((labs) =>
      labs.map((lab) => {
        const printout = lab.shadowRoot.querySelector(".printout").getBoundingClientRect();
        return (
          printout.height > 0 &&
          printout.bottom - lab.nextElementSibling.getBoundingClientRect().top
        );
      }),
    );
    expect(overlaps.filter((overlap) => overlap === false || overlap > 1)).toEqual([]);
  }
});

test("a figure with no menus has no button that leaves it", async ({ lab, host, page }) => {
  const rule = "def f(i, j): return 0&#10;answer = f(m, n)";
  await host.open(`${host.script}
    <lcs-lab view="diff"></lcs-lab><lcs-lab puzzle></lcs-lab><lcs-lab step="end"></lcs-lab>
    <lcs-lab view="recurrence" problem="lcs" rule="${rule}"></lcs-lab>`);
  await lab.button("Check").click();
  await expect(page.getByText("The smallest case that fails")).toBeVisible();
  await expect(
    page.getByRole("link").or(page.getByRole("button", { name: /Leave|Run it on/ })),
  ).toHaveCount(0);
});

test("Share's tag keeps control characters, and says why it has not loaded", async ({
  lab,
  host,
  page,
}) => {
  const { result } = await lab.open({ x: "a\u001bb\f", y: "a\u0007b\b" });
  await lab.menu("Share", "Link or embed");
  const tag = await lab.field("Tag").inputValue();
  expect((await host.open(tag))[0].result).toEqual(result);
  await host.open(tag.split("</script>")[1]);
  await page.getByRole("link", { name: "Open it in LCS Lab" }).click();
  await expect.poll(async () => (await lab.state()).result).toEqual(result);
});
