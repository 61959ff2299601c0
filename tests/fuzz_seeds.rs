//! The fuzzer's seeds, and with them its past findings, pass its checks.
#![cfg(not(target_arch = "wasm32"))]

#[path = "fuzz/checks.rs"]
mod checks;

#[test]
fn the_seeds_and_past_findings_pass() {
    for (name, check) in [
        ("settings", checks::settings as fn(&[u8])),
        ("files", checks::files),
        ("rules", checks::rules),
    ] {
        for entry in std::fs::read_dir(format!("tests/fuzz/seeds/{name}")).unwrap() {
            check(&std::fs::read(entry.unwrap().path()).unwrap());
        }
    }
}
