//! Long work: in slices on the page's thread, or handed to an engine elsewhere.

mod engine;
mod python;
mod scheduler;

pub use engine::{Engine, WorkerError};
pub use python::{Halt, Python};
pub use scheduler::{Pause, Progress, SLICE, Scheduler, at_once};
