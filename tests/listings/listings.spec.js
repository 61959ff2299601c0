// The code panel's programs, compiled and run on the known cases.

import { mkdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { need, run } from "../programs.js";

const CASES = JSON.parse(readFileSync("tests/cases.json", "utf8")).filter(
  ({ settings: { view, ...rest } }) => view === "compare" && Object.keys(rest).join() === "x,y",
);

/** For each language: the program that it needs, and from a method's name, the command to run. */
const LANGUAGES = {
  Python: ["python3", (name) => ["python3", `crates/lessons/listings/${name}.py`]],
  JavaScript: ["node", (name) => ["node", `crates/lessons/listings/${name}.js`]],
  Java: [
    "javac",
    (name, out) => {
      const type = name[0].toUpperCase() + name.slice(1);
      run("javac", ["-Xlint:all", "-Werror", "-d", out, `crates/lessons/listings/${type}.java`]);
      return ["java", "-cp", out, type];
    },
  ],
  "C++": [
    "c++",
    (name, out) => {
      run("c++", [
        "-std=c++17",
        "-Wall",
        "-Werror",
        "-o",
        `${out}/a`,
        `crates/lessons/listings/${name}.cpp`,
      ]);
      return [`${out}/a`];
    },
  ],
  Rust: [
    "rustc",
    (name, out) => {
      run("rustc", ["--edition=2021", "-o", `${out}/a`, `crates/lessons/listings/${name}.rs`]);
      return [`${out}/a`];
    },
  ],
};

for (const [language, [needed, build]] of Object.entries(LANGUAGES)) {
  for (const name of ["tabulation", "memoization"]) {
    test(`${name} in ${language} gives the known answers`, () => {
      need(needed);
      const out = test.info().outputPath();
      mkdirSync(out, { recursive: true });
      const [program, ...args] = build(name, out);
      const cases = CASES.filter(({ settings: { x, y } }) => /^[ -~]*$/.test(x + y));
      expect(cases.length).toBeGreaterThan(5);
      for (const { settings, result } of cases) {
        const printed = run(program, [...args, settings.x, settings.y]);
        expect(printed).toBe(`${result.length} ${result.lcs}\n`);
      }
      expect(run(program, args)).toBe("4 GTAB\n");
    });
  }
}
