// How to build and run one of the code panel's programs, or a changed copy of it.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "@playwright/test";
import { PYTHON, need, run } from "../programs.js";

/** For each language: the program that it needs, its extension, and the command for a source file. */
export const LANGUAGES = {
  Python: ["python3", "py", (file) => [PYTHON, file]],
  JavaScript: ["node", "js", (file) => ["node", file]],
  Java: [
    "javac",
    "java",
    (file, out, type) => {
      run("javac", ["-Xlint:all", "-Werror", "-d", out, file]);
      return ["java", "-cp", out, type];
    },
  ],
  "C++": [
    "c++",
    "cpp",
    (file, out) => {
      run("c++", ["-std=c++17", "-Wall", "-Werror", "-o", `${out}/a`, file]);
      return [`${out}/a`];
    },
  ],
  Rust: [
    "rustc",
    "rs",
    (file, out) => {
      run("rustc", ["--edition=2021", "-o", `${out}/a`, file]);
      return [`${out}/a`];
    },
  ],
};

/** Returns a function from the program's arguments to what it prints. */
export function build(language, method, change = (source) => source) {
  const [needed, extension, command] = LANGUAGES[language];
  need(needed);
  const name = language === "Java" ? method[0].toUpperCase() + method.slice(1) : method;
  const out = test.info().outputPath();
  const [file, source] = [out, "crates/lessons/listings"].map((to) => `${to}/${name}.${extension}`);
  mkdirSync(out, { recursive: true });
  writeFileSync(file, change(readFileSync(source, "utf8")));
  const [program, ...args] = command(file, out, name);
  return (...strings) => run(program, [...args, ...strings]);
}

/** Puts the line that prints the table in force, or `line` in its place. */
export const printing = (source, line = "$2") =>
  source.replace(/Check my table:\n( *)(?:#|\/\/) (.*)/, `\n$1${line}`);
