//! The engine as the worker's script sees it.

use js_sys::{Array, Function, Uint32Array};
use wasm_bindgen::prelude::*;

use crate::engine;

/// Returns the lengths and the kept places, and calls `progress` with each percent done.
#[wasm_bindgen]
pub fn rotations(x: &[u32], y: &[u32], progress: &Function) -> Array {
    let found =
        engine::rotations(x, y, &mut |percent| _ = progress.call1(&JsValue::NULL, &percent.into()));
    Array::of2(&Uint32Array::from(&found.lengths[..]), &Uint32Array::from(&found.kept[..]))
}
