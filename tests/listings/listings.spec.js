// The code panel's programs, compiled and run on the known cases.

import { readFileSync } from "node:fs";
import { expect, test } from "../browser/lab.js";
import { LANGUAGES, build, printing } from "./languages.js";

const CASES = JSON.parse(readFileSync("tests/cases.json", "utf8")).filter(
  ({ settings: { view, ...rest } }) => view === "compare" && Object.keys(rest).join() === "x,y",
);

for (const language of Object.keys(LANGUAGES)) {
  for (const method of ["tabulation", "memoization"]) {
    test(`${method} in ${language} gives the known answers, and prints a right table`, async ({
      lab,
    }) => {
      const program = build(language, method);
      const cases = CASES.filter(({ settings: { x, y } }) => /^[ -~]*$/.test(x + y));
      expect(cases.length).toBeGreaterThan(5);
      for (const { settings, result } of cases) {
        expect(program(settings.x, settings.y)).toBe(`${result.length} ${result.lcs}\n`);
      }
      expect(program()).toBe("4 GTAB\n");
      await lab.open({ output: build(language, method, printing)() });
      await expect(lab.part("Explanation")).toContainText("Your table is right");
    });
  }
}
