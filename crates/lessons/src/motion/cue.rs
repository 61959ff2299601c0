//! One CSS animation of one sprite.

use super::Transition;
use crate::picture::Point;

/// The keyframes of the same name in style/motion.css.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effect {
    /// Comes from elsewhere to its place.
    Glide,
    /// The same, out of nothing.
    Enter,
    /// Appears elsewhere, comes to its place, and goes.
    Travel,
    /// The same, but returns before it goes.
    Bounce,
    /// Is there, and goes.
    Linger,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cue {
    pub effect: Effect,
    /// The point that it grows from.
    pub origin: Point,
    /// How far from its place it starts.
    pub offset: Point,
    pub scale: Point,
    /// How far right it leans for each pixel down.
    pub shear: f32,
    /// When it starts and ends, in milliseconds.
    pub time: (f32, f32),
    pub reversed: bool,
}

impl Cue {
    /// `span` is its part of the transition, from 0 to 1, as a step forward plays it.
    pub fn new(effect: Effect, offset: Point, span: (f32, f32), transition: Transition) -> Self {
        let (start, end) = if transition.forward { span } else { (1.0 - span.1, 1.0 - span.0) };
        let at = |part: f32| transition.delay + part * transition.milliseconds;
        Self {
            effect,
            origin: (0.0, 0.0),
            offset,
            scale: (1.0, 1.0),
            shear: 0.0,
            time: (at(start), at(end)),
            reversed: !transition.forward,
        }
    }

    pub fn scaled(self, origin: Point, scale: f32) -> Self {
        Self { origin, scale: (scale, scale), ..self }
    }

    /// The inline style that plays it.
    pub fn style(&self) -> String {
        let Self { origin: (x, y), offset: (dx, dy), scale: (wide, high), shear, .. } = self;
        let name = match self.effect {
            Effect::Glide => "glide",
            Effect::Enter => "enter",
            Effect::Travel => "travel",
            Effect::Bounce => "bounce",
            Effect::Linger => "linger",
        };
        let delay = self.time.0 as i32;
        let duration = (self.time.1 - self.time.0) as i32;
        let direction = if self.reversed { "reverse" } else { "normal" };
        format!(
            "transform-origin:{x}px {y}px;--from:matrix({wide},0,{shear},{high},{dx},{dy});\
             animation:{name} {duration}ms {delay}ms {direction} backwards"
        )
    }
}
