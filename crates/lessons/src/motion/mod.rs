//! The motion from one step to the next.
//!
//! A picture is always drawn as it ends. Motion only adds [`Sprite`]s, whose [`Cue`]s the style sheet
//! plays. So a new step may replace it at any moment.

mod cue;
mod flow;
mod glide;
mod pan;
mod sprite;

pub use cue::{Cue, Effect};
pub use pan::Pan;
pub use sprite::Sprite;

use self::sprite::Sprites;
use crate::picture::{DisplayList, Picture, Rect};

/// The most milliseconds that a motion takes.
const LONGEST: f64 = 400.0;
/// The most steps a second at which the eye can follow one.
pub const FASTEST: f64 = 8.0;

/// A move to a neighbouring step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Transition {
    /// The milliseconds before it starts, and then until it ends.
    pub delay: f32,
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
        let transition = Self { delay: 0.0, milliseconds, forward: to > from, odd: to % 2 == 1 };
        (from.abs_diff(to) == 1 && is_slow).then_some(transition)
    }

    /// A tree that folds or unfolds at `step`. There is much to follow, so it takes longer.
    pub fn folding(step: u64) -> Self {
        Self { delay: 0.0, milliseconds: 3.0 * LONGEST as f32, forward: true, odd: step % 2 == 1 }
    }

    /// Its first half, and its second.
    fn halves(self) -> (Self, Self) {
        let half = Self { milliseconds: self.milliseconds / 2.0, ..self };
        (half, Self { delay: self.delay + half.milliseconds, ..half })
    }
}

/// All that moves on the way to a picture.
#[derive(Clone, Debug, PartialEq)]
pub struct Animation {
    pub transition: Transition,
    pub sprites: Vec<Sprite>,
    /// Each window that slides, by the place of its table among the picture's.
    pub pans: Vec<(usize, Pan)>,
}

/// Makes `picture` move in from `last`, and lifts out of it what a sprite now draws. A step back
/// plays the later step's motion in reverse.
pub fn animate(picture: &mut Picture, last: &Picture, transition: Transition) -> Animation {
    let mut animation = Animation { transition, sprites: Vec::new(), pans: Vec::new() };
    let mut connect = |at: Rect, drawing: &mut DisplayList, was: &DisplayList| {
        let mut sprites = Sprites::default();
        glide::connect(drawing, was, &mut sprites, transition);
        animation.sprites.extend(sprites.placed(at));
    };
    for (overview, was) in picture.overviews.iter_mut().zip(&last.overviews) {
        connect(overview.at, &mut overview.drawing, &was.drawing);
    }
    for (figure, was) in picture.figures.iter_mut().zip(&last.figures) {
        connect(figure.at, &mut figure.drawing, &was.drawing);
    }

    let answer = if transition.forward { picture.answer } else { last.answer };
    for (place, (grid, was)) in picture.grids.iter_mut().zip(&last.grids).enumerate() {
        // A table that another has replaced has nothing to move from, nor has a row on a new page.
        if (grid.at, grid.pitch, grid.corner) != (was.at, was.pitch, was.corner)
            || grid.wrap.is_some() && grid.first != was.first
        {
            continue;
        }
        let mut sprites = Sprites::default();
        let mut transition = transition;
        if grid.first == was.first {
            glide::connect(&mut grid.drawing, &was.drawing, &mut sprites, transition);
        } else {
            // Nothing travels until the cells are in their places.
            let sliding;
            (sliding, transition) = transition.halves();
            animation.pans.push((place, pan::pan(grid, was, sliding)));
        }
        let later = if transition.forward { &*grid } else { was };
        flow::draw(grid, later, answer, &mut sprites, transition);
        animation.sprites.extend(sprites.placed(grid.at));
    }
    animation
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
