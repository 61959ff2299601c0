import { readFileSync } from "node:fs";
import { expect, test } from "./lab.js";

const VIEWS = ["tabulation", "compare"];
const cases = JSON.parse(readFileSync("tests/cases.json", "utf8"));

for (const view of VIEWS) {
  test(`the known cases of ${view} give their answers`, async ({ lab }) => {
    const own = cases.filter(({ settings }) => settings.view === view);
    expect(own.length).toBeGreaterThan(0);
    for (const { settings, result, source } of own) {
      const state = await lab.open({ ...settings, step: "end" });
      expect(state, source).toMatchObject({ view, result, error: null, step: state.steps });
    }
  });
}
