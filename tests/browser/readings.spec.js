// What people really paste, through the clipboard and the file chooser.

import { readFileSync } from "node:fs";
import { FOLDER } from "../../scripts/lib/genomes.js";
import { needSamples } from "../programs.js";
import { expect, test } from "./lab.js";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const GENE = "ATGGCTAAGCTTGACCGTTACGGATCCATTGCAGTCAAGT";

async function paste(lab, texts) {
  for (const [name, text] of Object.entries(texts)) {
    await lab.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await lab.field(name).press("Control+a");
    await lab.press("Control+v");
  }
}

const length = async (lab) => (await lab.state()).result.length;

test("a pasted list is read as one, says so, and can be taken literally", async ({ lab, page }) => {
  await lab.open();
  await paste(lab, { X: "<1,0,0,1,0,1,0,1>", Y: "<0,1,0,1,1,0,1,1,0>" });
  expect((await lab.state()).result).toMatchObject({ length: 6, lcs: "1, 0, 0, 1, 1, 0" });
  await expect(page.getByText("read as lists")).toBeVisible();
  await lab.button("Take it literally").click();
  expect(await length(lab)).toBe(14);
  await lab.button("Read as a list").click();
  expect(await length(lab)).toBe(6);
  await paste(lab, { X: "Well, hello there", Y: "Well, hi there" });
  expect(await length(lab)).toBe(13);
  await expect(page.locator(".notices p")).toHaveCount(0);
});

test("one paste fills both fields, but typing and a link only get the offer", async ({ lab }) => {
  await lab.open();
  await paste(lab, { Y: 'text1 = "abcde", text2 = "ace"\n' });
  await expect(lab.field("X")).toHaveValue("abcde");
  await expect(lab.field("Y")).toHaveValue("ace");

  await lab.field("X").clear();
  await lab.field("X").pressSequentially('"abcde"');
  await expect(lab.field("X")).toHaveValue('"abcde"');
  await lab.button("Read without them").click();
  await expect(lab.field("X")).toHaveValue("abcde");

  await lab.open({ x: "3 10 7 2", y: "10 3 2 7" });
  expect(await length(lab)).toBe(5);
  await lab.button("Read as a list").click();
  expect(await length(lab)).toBe(2);
});

test("pasted DNA is read as a database shows it, with a file's choice of kind", async ({
  lab,
  page,
}) => {
  await lab.open({ view: "diff" });
  const X = "        1 atggctaagc ttgaccgtta\n       21 cggatccatt gcagtcaagt\n";
  await paste(lab, { X, Y: "        1 atggctagct tgaccgatac\n       21 ggatccttgc agtcaagtca\n" });
  expect(await length(lab)).toBe(37);
  await expect(lab.button("Take it literally")).toBeVisible();
  await page.getByLabel("Kind of X").selectOption("text");
  await expect(lab.field("X")).toHaveValue(X);
});

test("RNA and the other strand are offered, and a stray character is named", async ({
  lab,
  page,
}) => {
  await lab.open({ view: "diff" });
  for (const [y, literal, offer] of [
    [GENE.replaceAll("T", "U"), 29, "Read U as T"],
    ["ACTTGACTGCAATGGATCCGTAACGGTCAAGCTTAGCCAT", 28, "Take Y’s reverse complement"],
  ]) {
    await lab.give({ x: `>a\n${GENE}\n`, y: `>b\n${y}\n` });
    expect(await length(lab)).toBe(literal);
    await lab.button(offer).click();
    expect(await length(lab)).toBe(40);
  }
  await lab.give({ x: ">a\nATGGCTAAGCTTGACCGTTA??CGGATCC\n" });
  await expect(page.getByRole("alert")).toContainText("has “?” on line 2");
});

test("a byte-order mark is named and has a patch, and a bad byte is named", async ({
  lab,
  page,
}) => {
  await lab.open({ view: "diff" });
  await lab.give({ x: "\ufeffab\nz\n", y: "ab\nz\n" });
  await expect(page.getByText("X has a byte-order mark")).toBeVisible();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    lab.button("Download patch").click(),
  ]);
  expect(readFileSync(await download.path(), "utf8")).toContain("-\ufeffab\n+ab\n");
  const damaged = Buffer.from("636166c3a90a6e61c3af76650ac3bc6265720a656e64920a", "hex");
  await lab.give({ x: damaged, y: "café\nnaïve\nüber\nend\n" });
  expect(await length(lab)).toBe(3);
  await expect(page.getByText("One byte (0x92) on line 4")).toBeVisible();
});

test("the best rotation opens in a diff", async ({ lab, page }) => {
  await lab.open({ view: "circular", step: "end" });
  await lab.part("Picture").getByRole("link", { name: "Turn X and diff" }).click();
  expect(await lab.state()).toMatchObject({ view: "diff", result: { length: 5 } });
  await page.goBack();
  await expect(lab.field("X")).toHaveValue("abcde");
});

test("a public file of each format gives its residues", async ({ lab, page }) => {
  needSamples();
  await lab.open({ view: "diff" });
  for (const [name, format, residues] of [
    ["TRBG361.embl", "EMBL", 1859],
    ["P60137.txt", "UniProt", 38],
    ["opuntia.aln", "Clustal", 146],
    ["interlaced2.phy", "PHYLIP", 131],
    ["simple.sth", "Stockholm", 99],
    ["DMB_prot.pir", "PIR", 263],
    ["mgstm1.gcg", "GCG", 217],
  ]) {
    const bytes = readFileSync(`${FOLDER}/${name}`);
    await lab.give({ x: bytes, y: bytes });
    expect(await length(lab), name).toBe(residues);
    await expect(page.getByLabel("Kind of X").locator(":checked")).toHaveText(format);
  }
});
