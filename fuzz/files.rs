#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| lcs_lab::fuzz::files(bytes));
