//! Lines and outlines as SVG path data.

use crate::text::{Tone, push_number};

pub type Point = (f32, f32);

/// Lines of one tone and one kind.
#[derive(Clone, Debug, PartialEq)]
pub struct Stroke {
    /// The CSS class that sets its weight and fill.
    pub kind: &'static str,
    pub tone: Tone,
    pub data: String,
}

/// Collects lines into as few strokes as it can.
#[derive(Default)]
pub struct Pen(pub Vec<Stroke>);

impl Pen {
    /// The stroke to add to. Strokes are painted in the order of their first use.
    pub fn with(&mut self, kind: &'static str, tone: Tone) -> &mut Stroke {
        let known = self.0.iter().position(|s| s.tone == tone && s.kind == kind);
        let place = known.unwrap_or(self.0.len());
        if known.is_none() {
            self.0.push(Stroke { kind, tone, data: String::new() });
        }
        &mut self.0[place]
    }
}

impl Stroke {
    fn command(&mut self, letter: char, (x, y): Point) {
        for (lead, number) in [(letter, x), (' ', y)] {
            // Tenths of a pixel, without the weight of float formatting.
            self.data.push(lead);
            push_number(&mut self.data, (number * 10.0) as i64);
            self.data.push_str("e-1");
        }
    }

    pub fn line(&mut self, points: &[Point]) {
        for (place, &point) in points.iter().enumerate() {
            self.command(if place == 0 { 'M' } else { 'L' }, point);
        }
    }

    pub fn rectangle(&mut self, (left, top): Point, (right, bottom): Point) {
        self.line(&[(left, top), (right, top), (right, bottom), (left, bottom)]);
        self.data.push('Z');
    }

    /// An arrow whose barbs reach `head` pixels back.
    pub fn arrow(&mut self, from: Point, to: Point, head: f32) {
        let (dx, dy) = (from.0 - to.0, from.1 - to.1);
        let scale = head / (dx * dx + dy * dy).sqrt();
        let (dx, dy) = (dx * scale, dy * scale);
        let barb = |side: f32| (to.0 + dx + side * dy, to.1 + dy - side * dx);
        self.line(&[from, to]);
        self.line(&[barb(0.7), to, barb(-0.7)]);
    }
}
