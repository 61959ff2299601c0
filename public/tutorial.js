// Carries the reader's work between the tutorial and the lab.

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

// A reader who came from the lab goes back to it as they left it.
document.querySelector("#back")?.addEventListener("click", (event) => {
  const folder = new URL(".", location.href).href;
  if ([folder, `${folder}index.html`].includes(document.referrer) && history.length > 1) {
    event.preventDefault();
    history.back();
  }
});
