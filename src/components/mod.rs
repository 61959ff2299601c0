//! One component a file, named as on screen. They draw what the contexts hold, and report events.
//!
//! Each large part of the screen ends in `into_any()`. Without that the whole screen would be one
//! value of one type, slow to compile and to move.

mod app;
mod code;
mod code_editor;
mod code_message;
mod controls;
mod dialogs;
mod explanation;
mod header;
mod inputs;
mod log;
mod marking;
mod messages;
mod printout;
mod program;
mod rule;
mod side;
mod stage;
mod widgets;

pub use app::App;
