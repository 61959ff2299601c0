//! The `<lcs-lab>` element. Components only draw what the player and its lesson give them.

mod address;
mod app;
mod controls;
mod dom;
mod errand;
mod explanation;
mod figure;
mod grid;
mod header;
mod inputs;
mod instance;
mod keys;
mod lab;
mod log;
mod node;
mod overview;
mod pointer;
mod scores;
mod stage;
mod widgets;

pub use instance::Instance;
