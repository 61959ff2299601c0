import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  { files: ["src/**"], languageOptions: { globals: { ...globals.browser, STYLE_SHEET: false } } },
  { files: ["public/**"], languageOptions: { globals: globals.browser } },
  { ignores: ["src/**", "public/**"], languageOptions: { globals: globals.node } },
  // These run in Node, and pass functions to a page.
  { files: ["tests/**", "benches/**"], languageOptions: { globals: globals.browser } },
];
