// Loads the WebAssembly and defines <lcs-lab>.

import init, { Instance, provide } from "./app.js";
import { browser, hosted } from "./browser.js";
import { define } from "./element.js";

define(init().then(() => {
  provide(browser(hosted));
  return (host, root, mount) => new Instance(host, root, mount);
}));
