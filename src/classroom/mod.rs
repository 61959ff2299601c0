//! What a learner does with a lesson, other than watch it. All of it reads the lesson's own data.

mod ask;
mod ask_first;
pub mod code;
mod key_steps;
mod practice;
mod quiz;
mod work;

use std::rc::Rc;

use crate::lesson::{Explanation, Lesson};
use crate::picture::{Action, Input, Line, Picture, Viewport};
use crate::settings::{Check, Settings, Size};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Quiz,
    /// Fill it yourself.
    Practice,
    /// A presenter hides each value until the class has answered.
    AskFirst,
}

/// What the player is to do after an [`Input`].
#[derive(Debug, PartialEq)]
pub enum Effect {
    /// The input means here what it means anywhere else.
    Unused,
    Done,
    Seek(u64),
    /// Keep this as the setting `fill`.
    Save(String),
    Marking(Check),
    Exercise(Size),
}

/// It stands between a lesson and the screen.
pub trait Activity {
    fn draw(&self, step: u64, viewport: &Viewport) -> Picture;

    fn explain(&self, step: u64) -> Explanation;

    fn respond(&mut self, step: u64, input: Input) -> Effect;

    /// The first step from this one on at which the learner has to answer. While the run stands
    /// there, the log and the code must not show.
    fn stop(&self, step: u64) -> Option<u64>;
}

#[inline(never)]
pub fn start(mode: Mode, lesson: Rc<dyn Lesson>, settings: &Settings) -> Box<dyn Activity> {
    match mode {
        Mode::Quiz => Box::new(quiz::Quiz::new(lesson, settings)),
        Mode::Practice => Box::new(practice::Practice::new(lesson, settings)),
        Mode::AskFirst => Box::new(ask_first::AskFirst::new(lesson, settings)),
    }
}

fn button(name: &str, input: Input) -> Line {
    Line::button(say!("{}", name), Action::Respond(input))
}

/// Draws a picture with room under it for a row of buttons, or on a phone for two if they are `many`.
fn with_bar(
    viewport: &Viewport,
    bar: Vec<Line>,
    many: bool,
    draw: &dyn Fn(&Viewport) -> Picture,
) -> Picture {
    let is_one_row = viewport.room.w >= if many { 540 } else { 330 };
    let (mut viewport, height) = (viewport.clone(), if is_one_row { 38 } else { 70 });
    let foot;
    (viewport.room, foot) = viewport.room.cut_bottom(height, 4);
    Picture { bar: Some((foot, bar)), ..draw(&viewport) }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
