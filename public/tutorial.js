// Starts the opening figure, and carries the reader's work between the tutorial and the lab.

// The opening figure is written as a finished table, and moves only for a reader who allows motion.
const opening = document.querySelector("#opening")?.querySelector("lcs-lab");
const calm = matchMedia("(prefers-reduced-motion: reduce)");
opening?.toggleAttribute("autoplay", !calm.matches);
calm.addEventListener("change", async () => {
  await customElements.whenDefined("lcs-lab");
  if (!calm.matches) return;
  opening?.removeAttribute("autoplay");
  opening?.pause();
});

/** The settings of the fields that a figure may have, by their accessible names. */
const SETTINGS = new Map([
  ["X", "x"],
  ["Y", "y"],
  ["Rule", "rule"],
]);

for (const figure of document.querySelectorAll("figure")) {
  figure.addEventListener("input", (event) => {
    const [field] = event.composedPath();
    const link = figure.querySelector("figcaption a");
    if (!(field instanceof HTMLTextAreaElement && link instanceof HTMLAnchorElement)) return;
    const name = SETTINGS.get(field.ariaLabel ?? field.labels[0].textContent);
    if (!name) return;
    const settings = new URLSearchParams(link.hash.slice(1));
    settings.set(name, field.value);
    link.hash = String(settings);
  });
}

/**
 * How many entries the contents have added to the history, up to the one on screen. Each entry
 * keeps its own count, so that it outlasts Back, Forward and a reload.
 * @type {number}
 */
let jumps = history.state?.jumps ?? 0;
let section = location.hash;
history.replaceState({ jumps }, "");
addEventListener("popstate", () => {
  // A second jump to the same section replaces its entry, and adds none.
  jumps = history.state?.jumps ?? (location.hash === section ? jumps : jumps + 1);
  section = location.hash;
  history.replaceState({ jumps }, "");
});

// A reader who came from the lab goes back to it as they left it.
document.querySelector("#back")?.addEventListener("click", (event) => {
  const folder = new URL(".", location.href).href;
  if ([folder, `${folder}index.html`].includes(document.referrer) && history.length > jumps + 1) {
    event.preventDefault();
    history.go(-jumps - 1);
  }
});
