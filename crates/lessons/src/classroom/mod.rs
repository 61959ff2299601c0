//! What a learner does with a lesson, other than watch it. All of it reads the lesson's own data.

mod ask;
mod ask_first;
mod history;
pub(crate) mod key_steps;
mod mode;
mod output;
mod practice;
mod puzzle;
mod quiz;

mod scene;
mod session;
mod switch;
mod work;

pub use mode::{Mode, visible_parts};

pub use practice::mark_work;
pub use scene::Scene;
pub use session::Session;

use crate::lesson::Explanation;
use crate::picture::{Action, Input, Line, Picture, Viewport};
use crate::settings::{Check, Size};
use crate::text::Notation;

const ARROW_KEYS: &str = "Or press ↑, ← or D for the diagonal.";

/// What is to happen after an [`Input`].
#[derive(Debug, PartialEq)]
pub enum Response {
    /// The input means here what it means anywhere else.
    Unused,
    Done,
    Seek(u64),
    /// Keep this as the setting `fill`.
    Save(String),
    Marking(Check),
    Exercise(Size),
    /// Back to the lesson.
    Leave,
}

/// How a learner did in something that they have finished.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Achievement {
    /// Its public name.
    pub activity: &'static str,
    pub passed: bool,
    /// So many of so many, where something is counted.
    pub score: Option<(usize, usize)>,
}

/// It stands between a lesson and the screen.
trait Activity: Send + Sync {
    fn draw(&self, step: u64, viewport: &Viewport) -> Picture;

    fn explain(&self, step: u64, notation: Notation) -> Explanation;

    fn respond(&mut self, step: u64, input: Input) -> Response;

    /// The first step from this one on at which the learner has to answer. While the run stands
    /// there, the log and the code must not show.
    fn stop(&self, step: u64) -> Option<u64>;

    /// There is none until the learner has finished.
    fn achievement(&self) -> Option<Achievement> {
        None
    }

    /// What the learner has done that no setting holds, as text to start from after a reload.
    fn progress(&self) -> String {
        String::new()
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
    draw: impl Fn(&Viewport) -> Picture,
) -> Picture {
    let is_one_row = viewport.room.w >= if many { (44 * bar.len() as i32).max(600) } else { 330 };
    let mut viewport = viewport.clone();
    let height = if is_one_row { 38 } else { 70 };
    let foot;
    (viewport.room, foot) = viewport.room.cut_bottom(height, 4);
    Picture { bar: Some((foot, bar)), ..draw(&viewport) }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
