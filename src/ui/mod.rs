//! The `<lcs-lab>` element. Components only draw what the player and its lesson give them.

mod actions;
mod address;
mod app;
mod browser;
mod code;
mod controls;
mod dialogs;
mod diff;
mod dom;
mod errand;
mod explanation;
mod export;
mod figure;
mod files;
mod grid;
mod header;
mod inputs;
mod instance;
mod keys;
mod lab;
mod log;
mod map;
mod node;
mod overview;
mod pointer;
mod race;
mod scores;
mod share;
mod sheet;
mod stage;
mod widgets;

pub use browser::provide;
pub use instance::Instance;
