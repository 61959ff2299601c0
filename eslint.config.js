import js from "@eslint/js";
import globals from "globals";

/** What the build puts in. src/js/globals.d.ts describes them. */
const built = Object.fromEntries(
  ["STYLE_SHEET", "PYTHON_WORKER", "PYTHON_BYTES", "RECORDER", "HELD"].map((name) => [name, false]),
);

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  { files: ["src/**"], languageOptions: { globals: { ...globals.browser, ...built } } },
  { files: ["public/**"], languageOptions: { globals: globals.browser } },
  { ignores: ["src/**", "public/**"], languageOptions: { globals: globals.node } },
  // These run in Node, and pass functions to a page.
  { files: ["tests/**", "benches/**"], languageOptions: { globals: globals.browser } },
];
