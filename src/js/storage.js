// A tab's work in the browser: short texts in sessionStorage, and the rest in IndexedDB, for a while.
// Where storage is full or refused, the page goes on without it. docs/storage.md has the format.

/** @typedef {string | Uint8Array} Value */

/** The name has the format's version. */
const NAME = "lcs-lab-work-1";
const LONGEST_INLINE = 300_000;
/** Another person may use this computer tomorrow. */
const LIFETIME_MS = 8 * 60 * 60 * 1000;
/** A page must open even if IndexedDB never answers. */
const PATIENCE_MS = 5000;

/** @type {Map<string, string | { id: string }> | undefined} Each text, or its place in IndexedDB. */
let index;
/** @type {[string, Value][]} */
const restored = [];
let writes = 0;

/**
 * Makes one request of the database, and gives its result once that is committed.
 * @template T
 * @param {(values: IDBObjectStore) => IDBRequest<T>} ask
 * @returns {Promise<T | undefined>}
 */
function request(ask) {
  return new Promise((resolve) => {
    setTimeout(resolve, PATIENCE_MS);
    const opening = indexedDB.open(NAME);
    opening.onerror = () => resolve(undefined);
    opening.onupgradeneeded = () => opening.result.createObjectStore("values");
    opening.onsuccess = () => {
      try {
        const transaction = opening.result.transaction("values", "readwrite");
        const asked = ask(transaction.objectStore("values"));
        transaction.oncomplete = () => resolve(asked.result);
        transaction.onabort = () => resolve(undefined);
      } catch {
        resolve(undefined);
      }
      opening.result.close();
    };
  }).catch(() => undefined);
}

/** @param {(values: IDBObjectStore) => IDBRequest} ask */
function write(ask) {
  writes++;
  request(ask).then(() => writes--);
}

/** An id starts with the time at which it expires, so the old ones are one range of keys. */
const idAt = (/** @type {number} */ time) => String(time).padStart(16, "0");

/** Deletes what any tab has left for too long. */
async function sweep() {
  const databases = await indexedDB.databases?.();
  if (databases?.some(({ name }) => name === NAME) ?? true)
    write((values) => values.delete(IDBKeyRange.upperBound(idAt(Date.now()))));
}

/** @type {(value: Value) => { id: string }} */
function putAside(value) {
  const id = `${idAt(Date.now() + LIFETIME_MS)} ${Math.random()}`;
  write((values) => values.put(value, id));
  return { id };
}

/** Reads what this tab has kept. Until then nothing is saved. */
export async function restore() {
  if (index) return;
  index = new Map();
  try {
    index = new Map(JSON.parse(sessionStorage.getItem(NAME) ?? "[]"));
    for (const [key, held] of index) {
      const isFresh = typeof held === "object" && held.id > idAt(Date.now());
      const value = isFresh ? await request((values) => values.get(held.id)) : held;
      if (typeof value === "string" || value instanceof Uint8Array) restored.push([key, value]);
      else index.delete(key);
    }
    sweep().catch(() => {});
  } catch {
    // It is refused, or is not ours.
  }
}

/** Says whether sessionStorage took the index. */
function saveIndex() {
  try {
    if (index?.size) sessionStorage.setItem(NAME, JSON.stringify([...index]));
    else sessionStorage.removeItem(NAME);
    return true;
  } catch {
    return false;
  }
}

/** The object that src/browser/storage.rs describes. */
export const storage = {
  take: () => restored.splice(0),
  isSaving: () => writes > 0,
  /** @param {[string, Value | null][]} changes */
  save(changes) {
    if (!index) return;
    for (const [key, value] of changes) {
      const old = index.get(key);
      if (typeof old === "object") write((values) => values.delete(old.id));
      index.delete(key);
      const isShort = typeof value === "string" && value.length <= LONGEST_INLINE;
      if (value !== null) index.set(key, isShort ? value : putAside(value));
    }
    if (saveIndex()) return;
    for (const [key, held] of index)
      if (typeof held === "string" && held.length > 2000) index.set(key, putAside(held));
    saveIndex();
  },
  clear() {
    this.save([...(index?.keys() ?? [])].map((key) => [key, null]));
  },
};
