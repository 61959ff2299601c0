// The script of lcs-lab.html, which has its other files in the page.

import { packed } from "./packed.js";
import { start } from "./start.js";

start(
  packed((name) => document.getElementById(name)?.textContent ?? "", location.href.split("#")[0]),
);
