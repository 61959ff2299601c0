//! The way into code that is loaded on first use. See scripts/lib/split.js.

/// Calls a function through a pointer that the compiler cannot see through, so that the build can
/// leave it out of the first load. The rest of the code must have loaded by then.
macro_rules! later {
    ($function:path $(, $argument:expr)*) => {
        std::hint::black_box($function as fn($(later!(@any $argument)),*) -> _)($($argument),*)
    };
    (@any $argument:expr) => { _ };
}
