#![no_main]

pub mod checks;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| checks::rules(bytes));
