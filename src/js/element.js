// The <lcs-lab> element's class: thin glue between the DOM and one WebAssembly `Instance`.

import { errorMessage, make, showCrash } from "./error.js";
import { adoptStyles } from "./style-sheet.js";
import { followHost } from "./theme.js";

/** @import { Instance } from "../../target/bindings/app.js" */
/** @import { State } from "../../public/lcs-lab.js" */

/** @typedef {Record<string, string | null>} Settings */
/**
 * @typedef {object} Build
 * @property {string} styles
 * @property {(host: HTMLElement, root: ShadowRoot, mount: HTMLElement, settings: Settings) => Instance} create
 */
/** @typedef {(crash: () => void) => Promise<Build>} Load */

/** Resolves in the next display frame, or soon in a hidden tab, which has none. */
const nextFrame = () =>
  new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 100);
  });

/**
 * Defines the element at once. It comes to life when `load` has resolved.
 * @param {string[][]} table Each setting's name, and "question", "switch" or "value".
 * @param {Load} load
 */
export function define(table, load) {
  if (customElements.get("lcs-lab")) return;
  const kinds = Object.fromEntries(table);
  const names = Object.keys(kinds);

  /** @type {Build | undefined} */
  let build;
  /** @type {string | null} */
  let failure = null;
  /** @type {Set<() => void>} A way to draw each connected element. */
  const connected = new Set();

  let crashed = false;

  /** All elements share one WebAssembly instance, so all of them stop. */
  function crash() {
    if (crashed) return;
    [crashed, build, failure] = [true, undefined, "LCS Lab has stopped. Reload the page."];
    connected.forEach((draw) => draw());
  }
  // Running out of memory or stack calls no panic hook. On a host's page the code may be another's.
  addEventListener("error", ({ error }) => {
    if (
      build &&
      error instanceof WebAssembly.RuntimeError &&
      document.querySelector("lcs-lab[page]")
    )
      crash();
  });

  async function attempt() {
    try {
      [build, failure] = [await load(crash), null];
    } catch (error) {
      failure = `LCS Lab could not load. It needs WebAssembly, and a connection to its files. (${error})`;
    }
    connected.forEach((draw) => draw());
  }
  let loaded = attempt();

  class LcsLab extends HTMLElement {
    static observedAttributes = names;

    #root = this.attachShadow({ mode: "open" });
    /** @type {Instance | undefined} */
    #instance;
    /** @type {Set<string>} The attributes that the instance has yet to take up. */
    #changed = new Set();
    /** @type {Settings} What the user had made of the settings when the element was removed. */
    #kept = {};
    /** @type {((instance: Instance) => void)[]} Commands given before there was an instance. */
    #waiting = [];
    #stopFollowing = () => {};

    constructor() {
      super();
      // The instance that asks for it must have returned by then.
      this.#root.addEventListener("restart", () => queueMicrotask(() => this.#restart()));
    }

    connectedCallback() {
      // A property that was set before the class was defined hides the one that the class has.
      for (const name of names.filter((name) => Object.hasOwn(this, name))) {
        const value = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        Reflect.set(this, name, value);
      }
      connected.add(this.#draw);
      // By then the parser has added the children, and a framework its attributes.
      queueMicrotask(this.#draw);
    }

    disconnectedCallback() {
      // An element that is only being moved is back by then, and plays on.
      queueMicrotask(() => {
        if (this.isConnected) return;
        connected.delete(this.#draw);
        this.#stop();
      });
    }

    #stop() {
      this.#kept = this.#current()?.settings() ?? this.#kept;
      this.#stopFollowing();
      this.#instance?.free();
      this.#instance = undefined;
    }

    /** Goes on with a new instance, from the module that has every view. */
    #restart() {
      const [playing, focused] = [this.state.playing, this.#root.activeElement];
      this.#stop();
      this.#run((instance) => (playing ? instance.play() : instance.pause()));
      const field = focused?.id ? this.#root.getElementById(focused.id) : null;
      const stage = /** @type {HTMLElement | null} */ (this.#root.querySelector(".stage"));
      if (focused) (field ?? stage)?.focus({ preventScroll: true });
    }

    adoptedCallback() {
      if (this.#instance && build) adoptStyles(this.#root, build.styles);
    }

    /** @param {string} name */
    attributeChangedCallback(name) {
      delete this.#kept[name];
      if (kinds[name] === "question")
        ["step", "work", "approved"].forEach((name) => delete this.#kept[name]);
      if (!this.#instance) return;
      this.#changed.add(name);
      queueMicrotask(() => this.#current());
    }

    /** Until there is an instance, the element's children show. */
    #draw = () => {
      if (crashed) {
        this.#instance = undefined;
        return showCrash(this.#root);
      }
      if (this.#current()) return;
      const room = failure || this.hasAttribute("show") || this.hasAttribute("page") ? "" : "620px";
      const fallback = make("slot", `display: block; height: ${room}; max-height: 100%`);
      this.#root.replaceChildren(fallback);
      if (!failure) return;
      const message = errorMessage(failure, "Try again", () => (loaded = attempt()));
      if (this.hasAttribute("page")) this.#root.replaceChildren(message);
      else this.#root.append(message);
    };

    /** The instance, made if it can be, and told of every attribute and command so far. */
    #current() {
      if (!this.#instance && this.isConnected && build) {
        const mount = document.createElement("div");
        this.#root.replaceChildren(mount);
        adoptStyles(this.#root, build.styles);
        if (!this.hasAttribute("page")) this.#stopFollowing = followHost(this, mount);
        const attributes = names.map((name) => [name, this.getAttribute(name)]);
        const settings = { ...Object.fromEntries(attributes), ...this.#kept };
        [this.#instance, this.#kept] = [build.create(this, this.#root, mount, settings), {}];
      }
      const changed = [...this.#changed];
      this.#changed.clear();
      if (changed.length > 0) this.#instance?.update(changed);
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

  // Each setting is also a property, which reflects its attribute.
  for (const name of names) {
    const isSwitch = kinds[name] === "switch";
    Object.defineProperty(LcsLab.prototype, name, {
      configurable: true,
      enumerable: true,
      get() {
        const value = this.getAttribute(name);
        return isSwitch ? value !== null && value.trim().toLowerCase() !== "false" : value;
      },
      set(value) {
        if (value === null || value === undefined || (isSwitch && value === false))
          this.removeAttribute(name);
        else this.setAttribute(name, value === -Infinity ? "-inf" : String(value));
      },
    });
  }

  customElements.define("lcs-lab", LcsLab);
}
