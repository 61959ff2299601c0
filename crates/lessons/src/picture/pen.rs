//! Lines, shapes and labels, as SVG has them.

use std::fmt::Write;

use crate::motion::{Cue, Entry, Part, Pose};
use crate::text::Tone;

pub type Point = (f32, f32);

/// How a shape looks and moves.
#[derive(Clone, Debug, PartialEq)]
pub struct Ink {
    /// The CSS classes that set its weight and fill.
    pub kind: &'static str,
    pub tone: Tone,
    pub part: Option<Part>,
    pub cue: Option<Cue>,
}

impl Ink {
    /// A shape with a cue and no part. It shows only while that plays.
    pub fn sprite(kind: &'static str, tone: Tone, cue: Cue) -> Self {
        Self { kind, tone, part: None, cue: Some(cue) }
    }

    pub fn is_sprite(&self) -> bool {
        self.cue.is_some() && self.part.is_none()
    }
}

/// Lines or shapes in one ink.
#[derive(Clone, Debug, PartialEq)]
pub struct Stroke {
    pub ink: Ink,
    pub data: String,
}

/// Text centred on a point, unless its kind is `start` or `end`.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub ink: Ink,
    pub at: Point,
    pub size: i32,
    pub text: String,
}

/// Collects lines into as few strokes as it can. Labels lie over all of them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pen {
    pub strokes: Vec<Stroke>,
    pub labels: Vec<Label>,
    /// [`Beat::odd`](crate::motion::Beat::odd), if anything in it moves.
    pub odd: bool,
    /// What the next shapes get.
    part: Option<Part>,
    cue: Option<Cue>,
}

impl Pen {
    fn ink(&self, kind: &'static str, tone: Tone) -> Ink {
        Ink { kind, tone, part: self.part, cue: self.cue.clone() }
    }

    /// The stroke to add to. Strokes are painted in the order of their first use.
    pub fn with(&mut self, kind: &'static str, tone: Tone) -> &mut Stroke {
        let ink = self.ink(kind, tone);
        let known = self.strokes.iter().position(|stroke| stroke.ink == ink);
        let place = known.unwrap_or(self.strokes.len());
        if known.is_none() {
            self.strokes.push(Stroke { ink, data: String::new() });
        }
        &mut self.strokes[place]
    }

    pub fn write(&mut self, kind: &'static str, tone: Tone, at: Point, size: i32, text: &str) {
        self.labels.push(Label { ink: self.ink(kind, tone), at, size, text: text.into() });
    }

    /// Small grey words that start at a point.
    pub fn caption(&mut self, at: Point, text: &str) {
        self.write("start words", Tone::Quiet, at, 12, text);
    }

    /// All that `draw` draws moves as one, if there is a `part`.
    pub fn part(&mut self, part: Option<Part>, draw: impl FnOnce(&mut Self)) {
        self.part = part;
        draw(self);
        self.part = None;
    }

    /// An outline that glides from the one of its kind that it overlapped most.
    pub fn block(&mut self, from: Point, to: Point, kind: &'static str, tone: Tone) {
        let part = Part { key: (kind, 0), pose: Pose::rectangle(from, to), entry: Entry::None };
        self.part(Some(part), |pen| pen.with(kind, tone).rectangle(from, to));
    }

    /// All that `draw` draws is a sprite.
    pub fn sprites(&mut self, cue: &Cue, draw: impl FnOnce(&mut Self)) {
        self.cue = Some(cue.clone());
        draw(self);
        self.cue = None;
    }

    pub fn inks(&self) -> impl Iterator<Item = &Ink> {
        let strokes = self.strokes.iter().map(|stroke| &stroke.ink);
        strokes.chain(self.labels.iter().map(|label| &label.ink))
    }

    pub fn moves(&self) -> bool {
        self.inks().any(|ink| ink.cue.is_some())
    }
}

impl Stroke {
    fn command(&mut self, letters: &str, (x, y): Point) {
        let [x, y] = [x, y].map(|pixels| (pixels * 10.0).round() / 10.0);
        // Writing to a string cannot fail.
        _ = write!(self.data, "{letters}{x} {y}");
    }

    pub fn line(&mut self, points: &[Point]) {
        for (place, &point) in points.iter().enumerate() {
            self.command(if place == 0 { "M" } else { "L" }, point);
        }
    }

    pub fn polygon(&mut self, points: &[Point]) {
        self.line(points);
        self.data.push('Z');
    }

    pub fn rectangle(&mut self, (left, top): Point, (right, bottom): Point) {
        self.polygon(&[(left, top), (right, top), (right, bottom), (left, bottom)]);
    }

    /// A box with rounded corners around a point.
    pub fn tile(&mut self, (x, y): Point, (width, height): Point, radius: f32) {
        let (a, b) = (width / 2.0 - radius, height / 2.0 - radius);
        let mut letter = "M";
        for (corner, from, to) in [
            ((x + a, y - b), (0.0, -radius), (radius, 0.0)),
            ((x + a, y + b), (radius, 0.0), (0.0, radius)),
            ((x - a, y + b), (0.0, radius), (-radius, 0.0)),
            ((x - a, y - b), (-radius, 0.0), (0.0, -radius)),
        ] {
            self.command(letter, (corner.0 + from.0, corner.1 + from.1));
            self.command("A", (radius, radius));
            self.command(" 0 0 1 ", (corner.0 + to.0, corner.1 + to.1));
            letter = "L";
        }
        self.data.push('Z');
    }

    pub fn circle(&mut self, centre: Point, radius: f32) {
        self.tile(centre, (2.0 * radius, 2.0 * radius), radius);
    }

    /// An arrow with a solid head that reaches `head` pixels back.
    pub fn arrow(&mut self, from: Point, to: Point, head: f32) {
        let (dx, dy) = (from.0 - to.0, from.1 - to.1);
        let scale = head / (dx * dx + dy * dy).sqrt().max(1.0);
        let (dx, dy) = (dx * scale, dy * scale);
        let barb = |side: f32| (to.0 + dx + side * dy, to.1 + dy - side * dx);
        self.line(&[from, barb(0.0)]);
        self.polygon(&[barb(0.48), to, barb(-0.48)]);
    }
}
