// Loads the WebAssembly and defines <lcs-lab>.

import init, { Instance, provide } from "./app.js";
import { browser, once } from "./browser.js";
import { define } from "./element.js";

/** @param {import("./browser.js").Files} files */
export function start(files) {
  // There are no elements on a server, and a second copy of the script has nothing to add.
  if (!globalThis.customElements || customElements.get("lcs-lab")) return;

  /** @param {string} name */
  const bytes = async (name) => (await files.fetch(name)).arrayBuffer();

  define(async (crash) => {
    const core = await init({ module_or_path: await bytes("app_bg.wasm") });
    // scripts/lib/split.js gives the core such an export. Trunk alone leaves the module whole.
    const split = Object.keys(core).some((name) => name.startsWith("split"));
    const rest = once(async () => {
      if (split) await WebAssembly.instantiate(await bytes("app_rest.wasm"), { core: { ...core } });
    });
    provide(browser(files, rest, crash));
    return (host, root, mount, settings) => new Instance(host, root, mount, settings);
  });
}
