// Loads the WebAssembly and defines <lcs-lab>.

import init, { Instance } from "./app.js";
import { define } from "./element.js";

define(init().then(() => (host, root, mount) => new Instance(host, root, mount)));
