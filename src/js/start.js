// Loads the WebAssembly and defines <lcs-lab>.

import SETTINGS from "../../crates/lessons/src/settings/names.json" with { type: "json" };
import init, { Instance, provide } from "../../target/bindings/app.js";
import { browser } from "./browser.js";
import { define } from "./element.js";
import { handOver, newestBuild } from "./update.js";

/** @param {import("./browser.js").Files} files */
export function start(files) {
  /** @type {import("./element.js").Load} */
  async function load(crash) {
    const ready = init({ module_or_path: files.fetch("app_bg.wasm") });
    // It fails if this build is gone from its host, which then no longer matters.
    ready.catch(() => {});
    if (await files.isOutdated()) return (await newestBuild())(crash);
    await ready;
    provide(browser(files, crash));
    return { styles: STYLE_SHEET, create: (...parts) => new Instance(...parts) };
  }

  // There are no elements on a server.
  if (!globalThis.customElements) return;
  if (customElements.get("lcs-lab")) handOver(load);
  else define(SETTINGS, load);
}
