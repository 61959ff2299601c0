// Lets a cached lcs-lab.js give way to a newer one, since the files that it names may be gone.
//
// The event's name and the type `Load` pass between two builds, so they must stay as they are.

/** @import { Load } from "./element.js" */

const EVENT = "lcs-lab-build";
/** On a slow or absent network, the cached build is better than none. */
const PATIENCE_MS = 2000;

/** Whether the host now has another script at this one's address. Asking also renews the cache. */
export async function isOutdated() {
  // Inside someone else's bundle, the files are theirs to keep in step.
  if (!new URL(import.meta.url).pathname.endsWith("/lcs-lab.js")) return false;
  try {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const response = await fetch(import.meta.url, { cache: "no-cache", signal });
    // The build puts its hash in this name.
    return response.ok && !(await response.text()).includes("app_bg.wasm");
  } catch {
    return false;
  }
}

/** @returns {Promise<Load>} Runs the host's newest script, which hands over its way to load. */
export function newestBuild() {
  return new Promise((resolve, reject) => {
    addEventListener(EVENT, (event) => resolve(Reflect.get(event, "detail")), { once: true });
    const src = `${import.meta.url.split("?")[0]}?v=${Date.now()}`;
    const script = Object.assign(document.createElement("script"), { type: "module", src });
    script.onload = script.onerror = () => {
      script.remove();
      reject(new Error("its newest version did not start"));
    };
    document.head.append(script);
  });
}

/** @param {Load} load Offered to the script that defined the element, in case it is waiting. */
export function handOver(load) {
  dispatchEvent(new CustomEvent(EVENT, { detail: load }));
}
