//! The engine as src/js/engine.js offers it, with no page and no worker.

use lcs_lab_core::Symbol;
use lcs_lab_core::engine::{self, Progress};
use lcs_lab_core::file::{self, LARGEST_FILE, Record};
use lcs_lab_core::symbols::{Choice, Rules, bulk};
use serde::Serialize;
use wasm_bindgen::prelude::*;

fn choice<T: Choice>(setting: &str, name: &str) -> Result<T, JsError> {
    T::named(name).ok_or_else(|| {
        let names = T::NAMES.iter().map(|(_, name)| *name).collect::<Vec<_>>().join(", ");
        JsError::new(&format!("“{name}” is not a value for {setting}. Use one of: {names}."))
    })
}

/// The strings come as UTF-8, since `TextEncoder` is several times as fast as wasm-bindgen's own loop.
fn symbols(
    x: &[u8],
    y: &[u8],
    [unit, case, space]: [&str; 3],
) -> Result<[Vec<Symbol>; 2], JsError> {
    let unit = choice("unit", unit)?;
    let case = choice("case", case)?;
    let space = choice("space", space)?;
    Ok(bulk::symbols([str::from_utf8(x)?, str::from_utf8(y)?], Rules { unit, case, space })?)
}

/// The LCS length.
#[wasm_bindgen]
pub fn length(x: &[u8], y: &[u8], unit: &str, case: &str, space: &str) -> Result<usize, JsError> {
    let [x, y] = symbols(x, y, [unit, case, space])?;
    Ok(engine::length(&x, &y, &mut Progress::new(&mut |_| {})))
}

/// One LCS, as a flat list of (i, j, count).
#[wasm_bindgen]
pub fn runs(x: &[u8], y: &[u8], unit: &str, case: &str, space: &str) -> Result<Vec<u32>, JsError> {
    let [x, y] = symbols(x, y, [unit, case, space])?;
    Ok(engine::runs(&x, &y, &mut Progress::new(&mut |_| {})).into_flattened())
}

/// The most bytes of a file, so that the script can refuse more without copying them in.
#[wasm_bindgen(js_name = largestFile)]
pub fn largest_file() -> usize {
    LARGEST_FILE
}

/// What `readInput` returns. The names are public.
#[derive(Serialize)]
struct Input {
    kind: &'static str,
    format: &'static str,
    encoding: &'static str,
    records: Vec<Record>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notes: Vec<String>,
}

/// Reads a file.
#[wasm_bindgen(js_name = readInput)]
pub fn read_input(bytes: &[u8]) -> Result<JsValue, JsError> {
    let file::File { format, encoding, records, notes, .. } = file::read(bytes)?;
    let input =
        Input { kind: format.kind().name(), format: format.name(), encoding, records, notes };
    Ok(serde_wasm_bindgen::to_value(&input)?)
}
