// Splits the element's WebAssembly in two: the core, which runs the table's three views, and the
// rest, which loads on first use. The rest imports the core's memory and functions, and fills in
// its own entries of the core's table. docs/architecture.md has the rule that keeps this safe.
//
// Binaryen's wasm-split does the same, but its npm package leaves that program out.

import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { binaryen } from "./binaryen.js";
import { splitText } from "./split-text.js";

/** The modules of the lessons that src/lesson/later.rs builds. */
const LESSONS = (await readFile("src/lesson/later.rs", "utf8")).match(/(?<=Rc::new\()\w+(?=::)/g);

/** The modules of the crate that are called through a pointer only once the rest has loaded. */
const LATER = {
  classroom: "\\w+",
  export: "\\w+",
  lesson: ["later", "race", ...new Set(LESSONS)].join(" "),
  player: "export",
  ui: "dialogs diff export map race share sheet",
};

/**
 * The compiler merges functions that are alike, and the one that is left may have the name of a
 * later module while the core also points to it. In practice only short ones are alike, and a short
 * one that calls a long later one is like none of the core's.
 */
const FEWEST_LINES = 60;

/** @type {(text: string, pattern: RegExp) => string[]} */
const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

/** @param {string} text */
const callees = (text) => all(text, /\((?:call|return_call|ref\.func) (\$[\w$]+)/g);

/**
 * Reads a module as text, in which each function is `$` and its number.
 * @param {string} path
 * @param {string} work
 */
async function read(path, work) {
  const bare = `${work}/bare.wasm`;
  const map = await binaryen("wasm-opt", path, "--print-function-map", "--strip-debug", "-o", bare);
  await binaryen("wasm-dis", bare, "-o", `${work}/bare.wat`);
  const text = await readFile(`${work}/bare.wat`, "utf8");
  const [head, ...bodies] = text.slice(0, text.lastIndexOf("\n )\n") + 3).split(/\n(?= \(func )/);
  // The imports come first, and a name has escapes such as \3c.
  const names = map
    .trim()
    .split("\n")
    .slice(-bodies.length)
    .map((line) =>
      line
        .replace(/^\d+:/, "")
        .replace(/\\(..)/g, (_, hex) => String.fromCharCode(parseInt(hex, 16))),
    );
  const functions = new Map(
    bodies.map((body, place) => [`$${place}`, { body, name: names[place] }]),
  );
  return { head, functions, hash: createHash("sha256").update(text).digest("hex").slice(0, 6) };
}

/**
 * Writes core.wat and rest.wat into the folder `work`.
 * @param {string} whole A module that still has the names of its functions.
 * @param {string} work
 */
export async function split(whole, work) {
  const { head, functions, hash } = await read(whole, work);
  const list = /\(elem \S+ \(table (\S+)\) \(i32\.const 1\) func (.*)\)/.exec(head);
  if (!list) throw new Error("The module's table is not in the form that this script knows.");
  const [table, entries] = [list[1], list[2].split(" ")];

  const modules = Object.entries(LATER).map(
    ([top, names]) => `${top}::(${names.replaceAll(" ", "|")})`,
  );
  const later = new RegExp(`^(<|core::ptr::drop_in_place<)?lcs_lab::(${modules.join("|")})::`);
  const kept = new Set(all(head, /\n \((?:export ".*" \(func|start) ([\w$]+)/g));
  /** @type {(id: string, depth?: number) => boolean} */
  const isLater = (id, depth = 2) => {
    const { name = "", body = "" } = functions.get(id) ?? {};
    const leadsOn = () => depth > 0 && callees(body).some((one) => isLater(one, depth - 1));
    return (
      later.test(name) &&
      (body.split("\n").length >= FEWEST_LINES || (!name.startsWith("core") && leadsOn()))
    );
  };
  entries.filter((entry) => !isLater(entry)).forEach((entry) => kept.add(entry));
  // A set also visits what is added on the way.
  for (const caller of kept)
    callees(functions.get(caller)?.body ?? "").forEach((one) => kept.add(one));

  /** @param {boolean} inCore */
  const code = (inCore) =>
    [...functions].flatMap(([id, { body }]) => (kept.has(id) === inCore ? [body] : [])).join("\n");
  /** @param {string} id */
  const signature = (id) =>
    functions
      .get(id)
      ?.body.split("\n")[0]
      .replace(/^ \(func \S+/, "") ??
    all(head, new RegExp(`\\(func ${id.replaceAll("$", "\\$")}( .*)?\\)\\)`, "g"))[0] ??
    "";

  /** What the rest imports: its kind, its name and its type. */
  const shared = [
    ...[...new Set(callees(code(false)))]
      .filter((id) => kept.has(id) || !functions.has(id))
      .map((id) => ["func", id, signature(id)]),
    ...[...head.matchAll(/\n \((memory|table) (\S+) (.*)\)/g)].map((match) => match.slice(1)),
    ...[...head.matchAll(/\n \((global) (\S+) (\(mut \w+\)|\w+)/g)].map((match) => match.slice(1)),
  ];
  // With the hash in these names, halves of two builds refuse to link.
  const name = (/** @type {number} */ place) => (place ? place.toString(36) : `split-${hash}`);

  const [coreHead, laterText] = splitText(head, code(true));
  const pending = entries.map((entry) => (kept.has(entry) ? entry : "$pending"));
  await writeFile(
    `${work}/core.wat`,
    [
      coreHead.replace(list[2], () => pending.join(" ")),
      ...shared.map(([kind, id], place) => `(export "${name(place)}" (${kind} ${id}))`),
      code(true),
      "(func $pending (unreachable)))",
    ].join("\n"),
  );
  await writeFile(
    `${work}/rest.wat`,
    [
      "(module",
      ...all(head, /\n (\(type .*)/g),
      ...shared.map((parts, place) => `(import "core" "${name(place)}" (${parts.join(" ")}))`),
      ...entries.map((entry, place) =>
        kept.has(entry) ? "" : `(elem (table ${table}) (i32.const ${place + 1}) func ${entry})`,
      ),
      laterText,
      code(false),
      ")",
    ].join("\n"),
  );
  // For whoever wonders what the first load is made of.
  const sizes = [...functions]
    .filter(([id]) => kept.has(id))
    .map(([, { name, body }]) => `${body.split("\n").length}\t${name}`);
  await writeFile(`${work}/core.tsv`, sizes.join("\n"));
}
