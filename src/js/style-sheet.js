// The element's style sheet. A constructed one needs no exception in a security policy, but it
// belongs to one document.

/** @type {WeakMap<Document, CSSStyleSheet>} */
const sheets = new WeakMap();

/** @type {(root: ShadowRoot, css: string) => void} */
export function adoptStyles(root, css) {
  const { ownerDocument } = root;
  if (!ownerDocument.defaultView) return;
  const sheet = sheets.get(ownerDocument) ?? new ownerDocument.defaultView.CSSStyleSheet();
  if (!sheets.has(ownerDocument)) sheet.replaceSync(css);
  sheets.set(ownerDocument, sheet);
  root.adoptedStyleSheets = [sheet];
}
