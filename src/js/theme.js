// Has a figure follow its host's light or dark switch, where the host has one.

/** What the usual tools put on <html> or <body>, other than `color-scheme`. */
const SWITCHES = {
  dark: '[data-theme="dark"], [data-bs-theme="dark"], [data-md-color-scheme="slate"], [data-jp-theme-light="false"], .quarto-dark, .dark',
  light:
    '[data-theme="light"], [data-bs-theme="light"], [data-md-color-scheme="default"], [data-jp-theme-light="true"], .quarto-light, .light',
};

/** @param {HTMLElement} element */
function schemeOf(element) {
  const { documentElement, body } = element.ownerDocument;
  for (const outer of [body, documentElement])
    for (const [scheme, selector] of Object.entries(SWITCHES))
      if (outer?.matches(selector)) return scheme;
  return (
    getComputedStyle(element).colorScheme.match(/^(?:only )?(dark|light)(?: only)?$/)?.[1] ?? ""
  );
}

/**
 * Keeps `data-host` of `mount` at the scheme of the page around `element`, and returns a way to stop.
 * @param {HTMLElement} element
 * @param {HTMLElement} mount
 */
export function followHost(element, mount) {
  const update = () => (mount.dataset.host = schemeOf(element));
  const observer = new MutationObserver(update);
  const { documentElement, body } = element.ownerDocument;
  for (const outer of [documentElement, body])
    if (outer) observer.observe(outer, { attributes: true });
  update();
  return () => observer.disconnect();
}
