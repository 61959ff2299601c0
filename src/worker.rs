//! The engine as public/engine.js and the worker's script see it.

use js_sys::{Array, Function};
use wasm_bindgen::prelude::*;

use crate::Symbol;
use crate::engine::{self, Progress};
use crate::errand::{self, Parcel};
use crate::input::{bulk, file};
use crate::settings::Choice;

fn choice<T: Choice>(setting: &str, name: &str) -> Result<T, JsError> {
    T::named(name).ok_or_else(|| {
        let names: Vec<_> = T::NAMES.iter().map(|(_, name)| *name).collect();
        JsError::new(
            &say!("“{}” is not a value for {}. Use one of: {}.", name, setting, names.join(", "))
                .plain(),
        )
    })
}

fn read(x: String, y: String, unit: &str, case: &str) -> Result<[Vec<Symbol>; 2], JsError> {
    bulk::symbols([&x, &y], choice("unit", unit)?, choice("case", case)?)
        .map_err(|message| JsError::new(&message))
}

/// The LCS length.
#[wasm_bindgen]
pub fn length(x: String, y: String, unit: &str, case: &str) -> Result<usize, JsError> {
    let [x, y] = read(x, y, unit, case)?;
    Ok(engine::length(&x, &y, &mut Progress::new(&mut |_| {})))
}

/// One LCS, as a flat list of (i, j, count).
#[wasm_bindgen]
pub fn runs(x: String, y: String, unit: &str, case: &str) -> Result<Vec<u32>, JsError> {
    let [x, y] = read(x, y, unit, case)?;
    Ok(engine::runs(&x, &y, &mut Progress::new(&mut |_| {})).into_flattened())
}

/// Does one of the page's errands, and calls `progress` with each percent done. Returns the
/// result, or a sentence on why there is none.
#[wasm_bindgen]
pub fn perform(task: &str, message: &Array, progress: &Function) -> Result<JsValue, JsError> {
    let mut tell = |percent: u8| _ = progress.call1(&JsValue::NULL, &percent.into());
    let (task, parcel) = (choice("task", task)?, Parcel::from_message(message));
    Ok(match errand::perform::perform(task, parcel, &mut Progress::new(&mut tell)) {
        Ok(result) => result.to_message().into(),
        Err(sentence) => sentence.into(),
    })
}

/// A file's format and encoding, and then each record's name and text.
#[wasm_bindgen(js_name = readFile)]
pub fn read_file(bytes: &[u8]) -> Result<Vec<String>, JsError> {
    let file = file::read(bytes).map_err(|message| JsError::new(&message))?;
    let mut parts = vec![file.format.name().into(), file.encoding.into()];
    parts.extend(file.records.into_iter().flat_map(|record| [record.name, record.text]));
    Ok(parts)
}
