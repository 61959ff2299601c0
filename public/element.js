// The <lcs-lab> element's class: thin glue between the DOM and one WebAssembly `Instance`.

/** @import { Instance } from "./app.js" */

/**
 * @typedef {object} State
 * @property {string} view
 * @property {number} step
 * @property {number} steps
 * @property {boolean} playing
 * @property {string | null} error
 * @property {object | null} result
 */

/** @typedef {(host: HTMLElement, root: ShadowRoot, mount: HTMLElement) => Instance} Create */

const SETTINGS =
  "x y z view unit case tie match mismatch gap layout theme speed autoplay loop from to show step".split(
    " ",
  );

/** Resolves in the next display frame, or soon in a hidden tab, which has none. */
const nextFrame = () =>
  new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 100);
  });

/**
 * Defines the element at once. It comes to life when `loading` resolves.
 * @param {Promise<Create>} loading
 */
export function define(loading) {
  if (customElements.get("lcs-lab")) return;

  /** @type {Create | undefined} */
  let create;
  /** @type {string | null} */
  let failure = null;
  const loaded = loading.then(
    (factory) => void (create = factory),
    (error) => void (failure = `LCS Lab could not load. Reload the page to try again. (${error})`),
  );

  class LcsLab extends HTMLElement {
    static observedAttributes = SETTINGS;

    #root = this.attachShadow({ mode: "open" });
    /** @type {Instance | undefined} */
    #instance;
    /** @type {Set<string>} The attributes that the instance has yet to take up. */
    #changed = new Set();

    /** @type {((instance: Instance) => void)[]} Commands given before there was an instance. */
    #waiting = [];

    connectedCallback() {
      // Until then the element's children show.
      if (!this.#instance) this.#root.replaceChildren(document.createElement("slot"));
      loaded.then(() => this.#current());
    }

    disconnectedCallback() {
      // An element that is only being moved is back by then, and keeps its state.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#instance?.free();
        this.#instance = undefined;
      });
    }

    /** @param {string} name */
    attributeChangedCallback(name) {
      if (!this.#instance) return;
      this.#changed.add(name);
      queueMicrotask(() => this.#current());
    }

    /** The instance, made if it can be, and told of every attribute and command so far. */
    #current() {
      if (!this.#instance && this.isConnected && (create || failure)) {
        const mount = document.createElement("div");
        mount.textContent = failure;
        this.#root.replaceChildren(mount);
        this.#instance = create?.(this, this.#root, mount);
      }
      const names = [...this.#changed].join();
      this.#changed.clear();
      if (names) this.#instance?.update(names);
      while (this.#instance && this.#waiting.length > 0) this.#waiting.shift()?.(this.#instance);
      return this.#instance;
    }

    /** @param {(instance: Instance) => void} command Runs once the element is loaded and connected. */
    #run(command) {
      this.#waiting.push(command);
      this.#current();
    }

    play() {
      this.#run((instance) => instance.play());
    }

    pause() {
      this.#run((instance) => instance.pause());
    }

    /** @param {number | "end"} step */
    seek(step) {
      const number = step === "end" ? Infinity : Number(step);
      if (Number.isNaN(number)) throw new TypeError(`seek takes a number or "end", not ${step}`);
      this.#run((instance) => instance.seek(number));
    }

    /** Resolves once the current settings are computed and drawn. */
    async settled() {
      await loaded;
      do await nextFrame();
      while (this.#current()?.busy());
    }

    /** @returns {State} */
    get state() {
      const view = this.getAttribute("view") ?? "tabulation";
      const waiting = { view, step: 0, steps: 0, playing: false, error: failure, result: null };
      return this.#current()?.state() ?? waiting;
    }
  }

  customElements.define("lcs-lab", LcsLab);
}
