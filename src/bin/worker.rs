//! The entry point of the worker's WebAssembly. src/js/worker-main.js does the rest.

// Links the library, whose functions the script calls.
use lcs_lab as _;

fn main() {
    console_error_panic_hook::set_once();
}
