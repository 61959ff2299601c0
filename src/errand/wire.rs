//! A parcel as a message: an array of typed arrays.

use js_sys::{Array, Uint8Array, Uint32Array};
use wasm_bindgen::JsCast;

use super::Parcel;

impl Parcel {
    pub fn to_message(&self) -> Array {
        let message = Array::new();
        for numbers in &self.numbers {
            message.push(&Uint32Array::from(&numbers[..]));
        }
        for bytes in &self.bytes {
            message.push(&Uint8Array::from(&bytes[..]));
        }
        message
    }

    pub fn from_message(message: &Array) -> Self {
        let mut parcel = Self::default();
        for place in 0..message.length() {
            match message.get(place).dyn_into::<Uint32Array>() {
                Ok(numbers) => parcel.numbers.push(numbers.to_vec()),
                Err(bytes) => parcel.bytes.push(bytes.unchecked_into::<Uint8Array>().to_vec()),
            }
        }
        parcel
    }
}
