//! Shapes that keep their identity from one step to the next, and so can glide, come and go.

use super::{Cue, Effect, Transition};
use crate::picture::{Ink, Label, Pen, Point, Stroke};

/// When the parts of a picture make way, and when a new one comes in.
const EARLY: (f32, f32) = (0.0, 0.7);
const LATE: (f32, f32) = (0.7, 1.0);

/// Where a part is: a point, a box from its top left corner, or a line down from its top.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pose {
    at: Point,
    size: Point,
    /// How far right of its top its bottom is.
    slant: f32,
}

impl Pose {
    pub fn point(at: Point) -> Self {
        Self { at, size: (1.0, 1.0), slant: 0.0 }
    }

    pub fn rectangle(from: Point, to: Point) -> Self {
        Self { size: ((to.0 - from.0).max(1.0), (to.1 - from.1).max(1.0)), ..Self::point(from) }
    }

    pub fn line(top: Point, bottom: Point) -> Self {
        Self { at: top, size: (1.0, (bottom.1 - top.1).max(1.0)), slant: bottom.0 - top.0 }
    }

    fn overlap(self, other: Self) -> f32 {
        let shared = |a: f32, a_size: f32, b: f32, b_size: f32| {
            ((a + a_size).min(b + b_size) - a.max(b)).max(0.0)
        };
        shared(self.at.0, self.size.0, other.at.0, other.size.0)
            * shared(self.at.1, self.size.1, other.at.1, other.size.1)
    }
}

/// How a part comes in when the step before did not have it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Entry {
    /// It is simply there.
    None,
    /// It grows from its point once the rest has happened.
    Drawn,
    /// It grows from its point at once, and shrinks back when it goes.
    Link,
    /// It comes from this point.
    From(Point),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Part {
    /// What it is, and which one. Of several with one key, the one that overlaps most is taken.
    pub key: (&'static str, u64),
    pub pose: Pose,
    pub entry: Entry,
}

impl Part {
    /// Its pose among `others`.
    fn among(&self, others: &[Part]) -> Option<Pose> {
        let poses = others.iter().filter(|other| other.key == self.key).map(|other| other.pose);
        poses.reduce(|best, pose| {
            if pose == self.pose || pose.overlap(self.pose) > best.overlap(self.pose) {
                pose
            } else {
                best
            }
        })
    }

    fn glide_from(&self, was: Pose, transition: Transition) -> Option<Cue> {
        let now = self.pose;
        let scale = (was.size.0 / now.size.0, was.size.1 / now.size.1);
        let offset = (was.at.0 - now.at.0, was.at.1 - now.at.1);
        (was != now).then(|| Cue {
            origin: now.at,
            scale,
            shear: (was.slant - scale.0 * now.slant) / now.size.1,
            // It always ends where this picture has it.
            reversed: false,
            ..Cue::new(Effect::Glide, offset, EARLY, transition)
        })
    }

    fn enter(&self, transition: Transition) -> Option<Cue> {
        let at = self.pose.at;
        let grow = |span| Cue::new(Effect::Enter, (0.0, 0.0), span, transition).scaled(at, 0.1);
        match self.entry {
            Entry::None => None,
            Entry::Drawn => Some(grow(LATE)),
            Entry::Link => Some(grow(EARLY)),
            Entry::From((x, y)) => {
                Some(Cue::new(Effect::Enter, (x - at.0, y - at.1), EARLY, transition))
            }
        }
    }
}

/// Gives each part of `pen` its way from `last`, and adds sprites of those that are going.
pub fn connect(pen: &mut Pen, last: &Pen, transition: Transition) {
    let parts = |pen: &Pen| -> Vec<_> { pen.inks().filter_map(|ink| ink.part).collect() };
    let now = parts(pen);
    let before = parts(last);
    // Going back undoes what the later step did: so only a link both comes and goes either way.
    let as_if = |forward| Transition { forward, ..transition };
    let arrive = |ink: &mut Ink| {
        ink.cue = ink.part.and_then(|part| match part.among(&before) {
            Some(was) => part.glide_from(was, transition),
            None if transition.forward || part.entry == Entry::Link => part.enter(as_if(true)),
            None => None,
        });
    };
    pen.strokes.iter_mut().for_each(|stroke| arrive(&mut stroke.ink));
    pen.labels.iter_mut().for_each(|label| arrive(&mut label.ink));

    let leave = |ink: &Ink| {
        let part = ink.part.filter(|part| !transition.forward || part.entry == Entry::Link)?;
        let cue = part.enter(as_if(false)).filter(|_| part.among(&now).is_none())?;
        Some(Ink::sprite(ink.kind, ink.tone, cue))
    };
    for stroke in &last.strokes {
        pen.strokes.extend(leave(&stroke.ink).map(|ink| Stroke { ink, data: stroke.data.clone() }));
    }
    for label in &last.labels {
        pen.labels.extend(leave(&label.ink).map(|ink| Label { ink, ..label.clone() }));
    }
}
