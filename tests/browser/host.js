// Someone else's site, on a port of its own, for the element and the iframe to be guests on.

import { once } from "node:events";
import { createServer } from "node:http";
import { test as base } from "./lab.js";

/** Starts the site. `address` is that of our own page. */
export async function hostOn(address) {
  let served;
  const server = createServer((request, response) => {
    const { html, headers } = served;
    response.writeHead(200, { "content-type": "text/html; charset=utf-8", ...headers });
    response.end(request.url === "/" ? `<!doctype html><title>Host</title>${html}` : "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const folder = new URL(".", address).href;
  return {
    folder,
    script: `<script type="module" src="${folder}lcs-lab.js"></script>`,
    /** Returns the address of a page with this HTML. */
    serve(html, headers) {
      served = { html, headers };
      return `http://127.0.0.1:${server.address().port}/`;
    },
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}

export const test = base.extend({
  host: async ({ page, address }, use) => {
    const host = await hostOn(address);
    await use({
      ...host,
      /** Opens a page with this HTML, and waits for its elements. */
      async open(html, headers) {
        await page.goto(host.serve(html, headers));
        return this.states();
      },
      states: () =>
        page.evaluate(async () => {
          const labs = [...document.querySelectorAll("lcs-lab:defined")];
          await Promise.all(labs.map((lab) => lab.settled()));
          return labs.map((lab) => lab.state);
        }),
    });
    host.stop();
  },
});
