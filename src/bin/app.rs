//! The entry point of the element's WebAssembly. src/js/lcs-lab.js does the rest.

// Links the library, whose `Instance` the script constructs.
use lcs_lab as _;

fn main() {}
