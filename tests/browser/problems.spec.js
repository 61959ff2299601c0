// The course's problems: the gallery, a row, the call tree, the classroom and a teacher's own.
import { objections } from "./axe.js";
import { expect, test } from "./lab.js";

const view = "recurrence";

test("the lessons' menu leads to the gallery, and each problem to the next", async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.menu("Lessons", "Problems");
  const gallery = page.getByRole("dialog", { name: "Problems" });
  await expect(gallery.locator(".thumbnail svg")).toHaveCount(18);
  expect(await objections(page)).toEqual([]);
  await lab.button("Rod cutting").click();
  expect((await lab.seek("end")).result.value).toBe(22);
  await expect(page.getByRole("figure")).toHaveAccessibleName(/The rod in 2 pieces/);
  await page.getByRole("link", { name: "Next: Fewest coins" }).click();
  expect(await lab.state()).toMatchObject({ step: 0, result: { value: 3 } });
  await expect(lab.field("K")).toHaveValue("10");
  await expect(page.locator(".messages")).toHaveText("");
});

test("on a phone a row wraps, with each head under its cell, and the fields are whole", async ({
  lab,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await lab.open({ view, problem: "coins", k: 13, step: 13 });
  const [first, last] = [await lab.cell(0, 0).boundingBox(), await lab.cell(0, 13).boundingBox()];
  expect(last.y).toBeGreaterThan(first.y + first.height);
  const head = await page.getByRole("columnheader").last().boundingBox();
  expect([head.x, head.y]).toEqual([last.x, last.y + last.height]);
  await lab.cell(0, 6).click();
  await expect(lab.part("Picture")).toContainText("f(6)");
  for (const problem of ["knapsack", "matrix-chain", "rod"]) {
    await lab.open({ view, problem });
    const cut = (fields) => fields.filter((field) => field.scrollWidth > field.clientWidth).length;
    expect(await page.locator(".inputs textarea").evaluateAll(cut), problem).toBe(0);
  }
});

test("Fibonacci's tree folds into its row, and the largest tree has a last step", async ({
  lab,
  page,
}) => {
  await lab.open({ view, problem: "fibonacci" });
  await expect(page.getByRole("group", { name: "Method" }).getByRole("button")).toHaveText([
    "Recursion",
    "Memoization",
    "Tabulation",
    "Compare",
  ]);
  await lab.button("Recursion").click();
  expect(await lab.seek("end")).toMatchObject({ steps: 38, result: { value: 8, calls: 25 } });
  await page.getByRole("switch", { name: /^Fold/ }).click();
  await expect(page.getByRole("figure")).toHaveAccessibleName(/stacked on their cells: 25 calls/);
  expect(await objections(page)).toEqual([]);
  await page.getByRole("link", { name: "Next: remember each answer" }).click();
  await lab.state();
  expect((await lab.link()).method).toBe("memoization");

  const largest = await lab.open({
    view,
    problem: "fibonacci",
    method: "recursion",
    k: 75,
    step: "end",
  });
  expect(largest.result.calls).toBe(6832909245813413);
  await lab.press("ArrowLeft", "Home", "ArrowRight");
  expect(await lab.step()).toBe(1);
});

test("a rule's table is filled by hand, travels in the link, and a program's is checked", async ({
  lab,
}) => {
  await lab.open({ view, problem: "fibonacci", task: "" });
  await lab.menu("Your turn", "Fill it yourself");
  await lab.press(..."1 2 3 5 8".split("").map((key) => (key === " " ? "Space" : key)));
  await expect(lab.part("Explanation")).toContainText("Every cell is right, and the answer is 8");
  expect((await lab.link()).filled).toBe("1_2_3_5_8");
  await expect(lab.field("Rule")).not.toHaveValue(/i-1/);

  await lab.menu("Your turn", "Check my table");
  await lab.field("What your program printed").fill("[0, 1, 1, 2, 4, 6, 10]");
  await lab.button("Show it").click();
  await expect(lab.part("Explanation")).toContainText("The first wrong cell is f(4)");
  await expect(lab.cell(0, 5)).toHaveAttribute("aria-description", /Inherited/);
});

test("a teacher sets a problem, and a student's rule is judged against it", async ({
  lab,
  page,
}) => {
  const stairs =
    "def f(i):\n    if i < 2:\n        return 1\n    return f(i-1) + f(i-2)\nanswer = f(K)";
  await lab.open({ view, problem: "fibonacci", gallery: "" });
  await lab.button("Set a problem for a class").click();
  await lab.field("Heading").fill("Stairs");
  await lab.field("Statement").fill("a".repeat(2001));
  await expect(page.getByRole("dialog")).toContainText("only the first 2000 characters");
  await lab.field("Statement").fill("Climb <b>K</b> stairs, one or two at a time.");
  await lab.field("Solution, as a rule").fill("def f(i) return");
  await expect(page.getByRole("dialog").getByRole("status").first()).toContainText("Line 1");
  await lab.field("Solution, as a rule").fill(stairs);
  await page.getByLabel("Offer students the solution").uncheck();
  await expect(page.getByRole("dialog")).toContainText("the solution gives 13");
  await expect(page.getByRole("group", { name: "Preview" })).toContainText("Your turn: Stairs");

  await page.goto(await lab.field("Link").inputValue());
  await page.reload();
  await expect(page.locator(".statement")).toHaveText(
    "Climb <b>K</b> stairs, one or two at a time.",
  );
  await expect(lab.button("Show a solution")).toHaveCount(0);
  await lab.field("Rule").fill(stairs.replace("return 1", "return i"));
  expect((await lab.state()).result.verdict).toMatchObject({
    passed: false,
    k: 0,
    got: 0,
    want: 1,
  });
  await lab.field("Rule").fill(stairs);
  expect((await lab.state()).result.verdict.passed).toBe(true);
});
