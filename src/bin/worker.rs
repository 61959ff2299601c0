//! The entry point of the worker's WebAssembly. public/worker-main.js does the rest.

// Links the library, whose `perform` the script calls.
use lcs_lab as _;

fn main() {
    console_error_panic_hook::set_once();
}
