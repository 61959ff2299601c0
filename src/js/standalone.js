// Defines <lcs-lab> from one classic script, which a page may load from a disk or with no CORS header.

import { packed } from "./packed.js";
import { start } from "./start.js";

const { src } = /** @type {HTMLScriptElement} */ (document.currentScript);

start(packed((name) => HELD[name], src.replace(/[^/]*$/, "index.html")));
