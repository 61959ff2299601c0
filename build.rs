//! Joins the element's style sheets into one, without comments or indentation.

use std::{env, fs, io, path::Path};

/// In the order of the cascade.
const SHEETS: [&str; 13] = [
    "theme",
    "layout",
    "widgets",
    "header",
    "inputs",
    "picture",
    "figures",
    "panels",
    "controls",
    "diff",
    "dialogs",
    "classroom",
    "forced",
];

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=style");
    if env::var_os("CARGO_FEATURE_WEB").is_some()
        && env::var("TARGET").is_ok_and(|target| target.starts_with("wasm32"))
    {
        // For scripts/lib/split-text.js.
        println!("cargo::rustc-link-arg-bin=app=--no-merge-data-segments");
    }
    let mut css = String::new();
    for name in SHEETS {
        let sheet = fs::read_to_string(format!("style/{name}.css"))?;
        for piece in sheet.split("*/") {
            css.push_str(piece.split("/*").next().unwrap_or_default());
        }
    }
    let mut css = css.split_whitespace().collect::<Vec<_>>().join(" ");
    for (spaced, tight) in
        [(" { ", "{"), ("; ", ";"), ("} ", "}"), (";}", "}"), (": ", ":"), (", ", ",")]
    {
        css = css.replace(spaced, tight);
    }
    let out = env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    fs::write(Path::new(&out).join("element.css"), css)
}
