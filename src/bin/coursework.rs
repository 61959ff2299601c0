//! The entry point of the element's second module, which has every view.

// Links the library, whose `Instance` the script constructs.
use lcs_lab as _;

fn main() {}
