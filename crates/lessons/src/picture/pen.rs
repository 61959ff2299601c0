//! Lines, shapes and labels, as SVG has them.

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
    /// [`Transition::odd`](crate::motion::Transition::odd), if anything in it moves.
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

/// Writes a length to a tenth. A step writes thousands, and `write!` took most of its time.
fn push_pixels(data: &mut String, pixels: f32) {
    fn push_whole(data: &mut String, number: u32) {
        if number >= 10 {
            push_whole(data, number / 10);
        }
        data.push(char::from(b'0' + (number % 10) as u8));
    }
    let tenths = (pixels * 10.0).round() as i32;
    if tenths < 0 {
        data.push('-');
    }
    push_whole(data, tenths.unsigned_abs() / 10);
    if tenths % 10 != 0 {
        data.push('.');
        push_whole(data, tenths.unsigned_abs() % 10);
    }
}

/// Labels as SVG sets them, each with its `x`. Single letters that look alike and stand on one
/// line share an element, since a browser lays out every element again when one changes.
/// A label of the kind `turning` turns about its own centre, and so stays alone.
pub fn runs<'a>(labels: impl Iterator<Item = &'a Label>) -> Vec<(Label, String)> {
    let (mut runs, mut open): (Vec<(Label, String)>, Vec<usize>) = Default::default();
    for label in labels {
        let x = ((label.at.0 + 0.5) as i32).to_string();
        let is_letter = matches!(label.text.as_bytes(), [byte] if byte.is_ascii_graphic())
            && !label.ink.kind.ends_with("turning");
        let joins =
            |run: &Label| (run.at.1, run.size, &run.ink) == (label.at.1, label.size, &label.ink);
        match open.iter().find(|&&place| is_letter && joins(&runs[place].0)) {
            Some(&place) => {
                runs[place].0.text += &label.text;
                runs[place].1.extend([" ", &x]);
            }
            None => {
                if is_letter {
                    open.push(runs.len());
                }
                runs.push((label.clone(), x));
            }
        }
    }
    runs
}

impl Stroke {
    fn command(&mut self, letters: &str, (x, y): Point) {
        self.data.push_str(letters);
        push_pixels(&mut self.data, x);
        self.data.push(' ');
        push_pixels(&mut self.data, y);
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lengths_are_written_as_format_would() {
        for tenths in (-1200..1200).chain([99_999, 1_000_000]) {
            let pixels = tenths as f32 / 10.0;
            let mut data = String::new();
            push_pixels(&mut data, pixels);
            assert_eq!(data, pixels.to_string());
        }
    }

    #[test]
    fn only_like_letters_on_one_line_share_an_element() {
        let mut pen = Pen::default();
        for (x, y, text, tone) in [
            (1.0, 0.0, "A", Tone::Plain),
            (2.0, 0.0, "B", Tone::Match),
            (3.0, 0.0, "é", Tone::Plain),
            (4.0, 0.0, "C", Tone::Plain),
            (5.0, 9.0, "D", Tone::Plain),
        ] {
            pen.write("", tone, (x, y), 12, text);
        }
        let runs: Vec<_> = runs(pen.labels.iter())
            .into_iter()
            .map(|(run, x)| format!("{} {x}", run.text))
            .collect();
        assert_eq!(runs, ["AC 1 4", "B 2", "é 3", "D 5"]);
    }
}
