// What a release promises of a link: its steps, result, strings and cell values.

/** Room for every recorded table to be whole. */
export const VIEWPORT = { width: 1920, height: 1200 };

/** Runs in the page, on a `<lcs-lab>`. A table is a line of text for each row. */
async function observe(lab) {
  await lab.settled();
  const all = (selector, within = lab.shadowRoot) => [...within.querySelectorAll(selector)];
  const rows = (grid) => {
    const rows = [];
    for (const { dataset, textContent } of all("[data-i]", grid))
      (rows[dataset.i] ??= [])[dataset.j] = textContent || "_";
    return rows.flatMap((row, i) => `${i}: ${row.flat().join(" ")}`);
  };
  const { view, step, steps, error, result } = lab.state;
  return {
    state: { view, step, steps, error, result },
    strings: all("textarea:is(#x, #y, #z)").map((field) => field.value),
    // A rule that does not run leaves the last link's table, faded.
    tables: all(".picture:not(.stale) [role=grid]").map(rows),
  };
}

/** What `lab` shows. From version 2 on, a verdict promises only `passed`, and an error only its line. */
export async function promised(lab, version) {
  const seen = await lab.evaluate(observe);
  const { state } = seen;
  if (version === 1) return seen;
  if (state.error !== null) state.error = { line: state.error.match(/^Line (\d+)/)?.[1] ?? null };
  if (state.result?.verdict) state.result.verdict = { passed: state.result.verdict.passed };
  // As a recording holds it, where infinity is null.
  return JSON.parse(JSON.stringify(seen));
}
