//! One component a file, named as on screen. They draw what the contexts hold, and report events.

mod app;
mod code;
mod controls;
mod dialogs;
mod explanation;
mod header;
mod inputs;
mod log;
mod messages;
mod printout;
mod rule;
mod side;
mod stage;
mod widgets;

pub use app::App;
