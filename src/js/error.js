// What an element shows when its WebAssembly cannot draw: it has not loaded, or it has crashed.

/**
 * @param {string} tag
 * @param {string} style
 * @param {(Node | string)[]} children
 */
export function make(tag, style, ...children) {
  const element = document.createElement(tag);
  element.style.cssText = style;
  element.append(...children);
  return element;
}

/**
 * @param {string} words
 * @param {string} remedy
 * @param {() => void} press
 */
export function errorMessage(words, remedy, press) {
  const button = make("button", "font: inherit", remedy);
  button.onclick = press;
  const message = make("p", "margin: 1em; text-align: center", words, " ", button);
  message.role = "alert";
  return message;
}

/**
 * Replaces a crashed element's inside with a message, and with the texts from its fields. Those
 * are newer than the address, and may be too long for it.
 * @param {ShadowRoot} root
 */
export function showCrash(root) {
  /** @type {Map<string, string>} */
  const texts = new Map();
  for (const { dataset, readOnly, value } of root.querySelectorAll("textarea")) {
    if (dataset.setting && !readOnly) texts.set(dataset.setting, value);
  }
  const reload = () => {
    const link = new URLSearchParams(location.hash.slice(1));
    texts.forEach((value, name) => link.set(name, value));
    link.delete("step");
    if (root.host.hasAttribute("page")) history.replaceState(null, "", `#${link}`);
    location.reload();
  };
  const copies = [...texts].map(([name, value]) => {
    const copy = Object.assign(make("textarea", "width: 100%"), { value, readOnly: true });
    return make(
      "label",
      "display: block; max-width: 40em; margin: 1em auto",
      name.toUpperCase(),
      copy,
    );
  });
  const words = "LCS Lab has stopped, through a fault of its own.";
  root.adoptedStyleSheets = [];
  root.replaceChildren(errorMessage(words, "Reload the page", reload), ...copies);
}
