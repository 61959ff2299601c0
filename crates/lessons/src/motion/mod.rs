//! The motion from one step to the next.
//!
//! A picture is always drawn as it ends. Motion only adds [`Cue`]s, which the style sheet plays, and
//! sprites, which cannot be seen outside their cue. So a new step may replace it at any moment.

mod cue;
mod flow;
mod pan;
mod part;

pub use cue::{Cue, Effect};
pub use flow::Flow;
pub use part::{Entry, Part, Pose};

use crate::picture::{Pen, Picture};

/// The most milliseconds that a motion takes.
const LONGEST: f64 = 400.0;
/// The most steps a second at which the eye can follow one.
const FASTEST: f64 = 8.0;

/// A move to a neighbouring step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Transition {
    pub milliseconds: f32,
    pub forward: bool,
    /// Differs from one step to the next, which is how the screen knows to start again.
    pub odd: bool,
}

impl Transition {
    /// There is none for a jump or for fast play. `speed` is in steps a second, while playing.
    pub fn new(from: u64, to: u64, speed: Option<f64>) -> Option<Self> {
        let milliseconds = speed.map_or(LONGEST, |speed| (900.0 / speed).min(LONGEST)) as f32;
        let is_slow = speed.is_none_or(|speed| speed <= FASTEST);
        let transition = Self { milliseconds, forward: to > from, odd: to % 2 == 1 };
        (from.abs_diff(to) == 1 && is_slow).then_some(transition)
    }
}

/// Makes `picture` move in from `last`. A step back plays the later step's motion in reverse.
pub fn animate(picture: &mut Picture, last: &Picture, transition: Transition) {
    picture.transition = Some(transition);
    let answer = if transition.forward { picture.answer } else { last.answer };
    for (grid, was) in picture.grids.iter_mut().zip(&last.grids) {
        // A table that another has replaced has nothing to move from.
        if (grid.at, grid.pitch, grid.corner) != (was.at, was.pitch, was.corner) {
            continue;
        }
        if grid.first == was.first {
            part::connect(&mut grid.pen, &was.pen, transition);
        } else {
            pan::pan(grid, was, transition);
        }
        let later = if transition.forward { &*grid } else { was };
        let flows = later.flows.clone();
        let shift = later.shift;
        for flow in &flows {
            flow::draw(flow, grid, (answer, shift), transition);
        }
        grid.pen.odd = transition.odd;
    }
    let connect = |pen: &mut Pen, was: &Pen| {
        part::connect(pen, was, transition);
        pen.odd = transition.odd && pen.moves();
    };
    for (overview, was) in picture.overviews.iter_mut().zip(&last.overviews) {
        connect(&mut overview.pen, &was.pen);
    }
    for (figure, was) in picture.figures.iter_mut().zip(&last.figures) {
        connect(&mut figure.pen, &was.pen);
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
