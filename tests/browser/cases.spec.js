import { readFileSync } from "node:fs";
import { expect, test } from "./lab.js";

const cases = JSON.parse(readFileSync("tests/cases.json", "utf8"));

const views = new Set(cases.map(({ settings }) => settings.view));

for (const view of views) {
  test(`the known cases of ${view} give their answers`, async ({ lab }) => {
    const own = cases.filter(({ settings }) => settings.view === view);
    for (const { settings, result, source } of own) {
      const state = await lab.open({ ...settings, step: "end" });
      expect(state, source).toMatchObject({ view, result, error: null, step: state.steps });
    }
  });
}
