// Files: choosing, dropping and pasting them, and overruling how they were read.

import { gzipSync } from "node:zlib";
import { FOLDER, PAIRS } from "../../scripts/lib/genomes.js";
import { needSamples } from "../programs.js";
import { expect, test } from "./lab.js";

test("real files give their known lengths", async ({ lab, page }) => {
  needSamples();
  await lab.open({ view: "diff" });
  for (const [x, y, length] of PAIRS) {
    await page.getByLabel("File for X").setInputFiles(`${FOLDER}/${x}`);
    await page.getByLabel("File for Y").setInputFiles(`${FOLDER}/${y}`);
    expect((await lab.state()).result.length, x).toBe(length);
  }
  await expect(lab.part("Picture")).toContainText("396 lines kept −85 removed +106 added");
});

test("two records of one gzipped file can be X and Y, or it can be text", async ({ lab, page }) => {
  await lab.open({ view: "diff", unit: "word" });
  await lab.give({ x: gzipSync(">one\nacgt\n>two <b>\nAGT\n>three\nTTT\n") });
  await expect(page.getByLabel("Kind of X").locator(":checked")).toHaveText("FASTA");
  await lab.button("Record 2 as Y").click();
  expect((await lab.state()).result).toEqual({ length: 3, lcs: "AGT" });
  await page.getByLabel("Record for X").selectOption({ label: "3. three (3)" });
  expect((await lab.state()).result.lcs).toBe("T");
  await lab.menu("Options", "Swap X and Y");
  await expect(page.getByLabel("Record for X").locator(":checked")).toHaveText("2. two <b> (3)");
  await page.getByLabel("Kind of Y").selectOption("text");
  await expect(lab.field("Y")).toHaveValue(/^>one\nacgt/);
});

test("a guessed encoding says so, and another can be chosen", async ({ lab, page }) => {
  await lab.open({ view: "diff" });
  await lab.give({ x: Buffer.from([0xec, 0xe8, 0xf0]), y: "мир" });
  await expect(page.getByLabel("Encoding of X").locator(":checked")).toHaveText(
    "Windows-1252 (a guess)",
  );
  await page.getByLabel("Encoding of X").selectOption("windows-1251");
  expect((await lab.state()).result.lcs).toBe("мир");
});

test("a bad file is named with its cause, and the strings stay", async ({ lab, page }) => {
  await lab.open({ view: "diff", x: "AB", y: "B" });
  for (const [x, cause] of [
    [Buffer.from([0, 1, 2, 0, 0, 0, 255, 0]), "binary"],
    ["%PDF-1.4", "PDF"],
    [gzipSync(Buffer.alloc(51e6, "A")), "unpacks to more than the limit of 50 MB"],
    ["a\n".repeat(1_000_001), "1,000,000 lines"],
    ["@read\nACGTACGTACGTACGT\n+\nII", "cut off"],
  ]) {
    await lab.give({ x }, "<i>mine</i>");
    await expect(page.getByRole("alert")).toContainText(new RegExp(`<i>mine</i>.*${cause}`));
    expect((await lab.state()).result.lcs).toBe("B");
    await expect(lab.field("X")).toHaveValue("AB");
  }
  await lab.button("Read it as text").click();
  await expect(lab.field("X")).toHaveValue(/^@read/);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a dropped file goes to its field, and two go to X and Y", async ({ lab, page }) => {
  await lab.open({ view: "tabulation", x: "GATTACA", y: "" });
  const drop = async (target, texts) => {
    const dataTransfer = await page.evaluateHandle((texts) => {
      const transfer = new DataTransfer();
      for (const text of texts) transfer.items.add(new File([text], "dropped"));
      return transfer;
    }, texts);
    await target.dispatchEvent("drop", { dataTransfer });
    return lab.state();
  };
  expect((await drop(lab.field("Y"), [">y\ntac"])).result).toMatchObject({ lcs: "TAC", cells: 21 });
  const { error } = await drop(lab.part("Picture"), ["a\n".repeat(3000), "a\n".repeat(2000)]);
  expect(error).toContain("X has 3,000 lines");
  await lab.button("Open Diff & DNA").click();
  expect((await lab.state()).result.length).toBe(2000);
});

test("a pasted FASTA record is read as one, and pasted code by line", async ({ lab, page }) => {
  await lab.open({ view: "diff", x: "", y: "" });
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const paste = async (name, text) => {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await lab.field(name).selectText();
    await page.keyboard.press("Control+v");
    return (await lab.state()).result;
  };
  await paste("X", "@media print {\n  a { color: red }\n}");
  expect((await paste("Y", "@media print {\n}")).lcs).toBe("@media print {\n}");
  await paste("X", ">x\n  1 acgtac gtacgt\n");
  expect((await paste("Y", ">y\nAC-GT*\n")).lcs).toBe("ACGT");
  await expect(page.locator(".source").first()).toContainText("Pasted text");
});

test("Cancel gives up a file that is being read, and the string stays", async ({ lab, page }) => {
  await lab.open({ x: "ABC", y: "AC" });
  let resolve;
  const cancelled = new Promise((done) => (resolve = done));
  await page
    .context()
    .route(/worker/, (route) => cancelled.then(() => route.continue()).catch(() => {}));
  await lab.give({ x: "LATE" }, "slow.txt");
  await expect(page.getByText("Reading slow.txt…")).toBeVisible();
  await lab.button("Cancel").click();
  await expect(page.getByText("Reading slow.txt…")).toBeHidden();
  resolve();
  await lab.give({ y: "BC" });
  await expect(lab.field("Y")).toHaveValue("BC");
  await expect(lab.field("X")).toHaveValue("ABC");
});
