// Loads the WebAssembly and defines <lcs-lab>.
//
// There are two modules of one program. `app` leaves out the views in which a learner writes code,
// and so is the smaller first load. `coursework` has every view.

import SETTINGS from "../../crates/lessons/src/settings/names.json" with { type: "json" };
import * as app from "../../target/bindings/app.js";
import * as coursework from "../../target/bindings/coursework.js";
import { browser, once } from "./browser.js";
import { define } from "./element.js";
import { restore } from "./storage.js";
import { handOver, newestBuild } from "./update.js";

/** Whether `app` would only be fetched to be replaced. index.html makes the same guess. */
function startsWithCoursework() {
  const asked = [...document.querySelectorAll("lcs-lab")].map((lab) =>
    lab.hasAttribute("page") ? location.hash : `view=${lab.getAttribute("view")}`,
  );
  return asked.some((settings) => /view=(recurrence|program|marking)/.test(settings));
}

/** @param {import("./browser.js").Files} files */
export function start(files) {
  /** @type {(crash: () => void, isWhole: boolean) => ReturnType<import("./element.js").Load>} */
  async function load(crash, isWhole) {
    let newest = app.Instance;
    const loadCoursework = once(async () => {
      await coursework.default({ module_or_path: files.fetch("coursework_bg.wasm") });
      coursework.provide(services);
      newest = coursework.Instance;
    });
    const services = { ...browser(files, crash), loadCoursework };
    const ready = isWhole
      ? loadCoursework()
      : app
          .default({ module_or_path: files.fetch("app_bg.wasm") })
          .then(() => app.provide(services));
    // It fails if this build is gone from its host, which then no longer matters.
    ready.catch(() => {});
    if (await files.isOutdated()) return (await newestBuild())(crash);
    if (window === top && document.querySelector("lcs-lab[page]")) await restore();
    await ready;
    return { styles: STYLE_SHEET, create: (...parts) => new newest(...parts) };
  }

  // There are no elements on a server.
  if (!globalThis.customElements) return;
  // An earlier build's element may not know how to change from one module to the other.
  if (customElements.get("lcs-lab")) handOver((crash) => load(crash, true));
  else define(SETTINGS, (crash) => load(crash, !files.hosted || startsWithCoursework()));
}
