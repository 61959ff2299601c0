// Someone else's site, on a port of its own, for the element and the iframe to be guests on.

import { once } from "node:events";
import { createServer } from "node:http";
import { test as base } from "./lab.js";

export const test = base.extend({
  host: async ({ page, address }, use) => {
    let served;
    const server = createServer((request, response) => {
      const { html, headers } = served;
      response.writeHead(200, { "content-type": "text/html; charset=utf-8", ...headers });
      response.end(request.url === "/" ? `<!doctype html><title>Host</title>${html}` : "");
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const folder = new URL(".", address).href;
    await use({
      folder,
      script: `<script type="module" src="${folder}lcs-lab.js"></script>`,
      /** Opens a page with this HTML, and waits for its elements. */
      async open(html, headers) {
        served = { html, headers };
        await page.goto(`http://127.0.0.1:${server.address().port}/`);
        return this.states();
      },
      states: () =>
        page.evaluate(async () => {
          const labs = [...document.querySelectorAll("lcs-lab:defined")];
          await Promise.all(labs.map((lab) => lab.settled()));
          return labs.map((lab) => lab.state);
        }),
    });
    server.closeAllConnections();
    server.close();
  },
});
