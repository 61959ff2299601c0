//! Two strings, one above the other, with lines that join the symbols that they have in common.

use super::{DisplayList, Entry, Part, Point, Pose, ShapeStyle, TextStyle};
use crate::cell::Cell;
use crate::input::{Sequence, columns, shorten};
use crate::text::Tone;

/// The narrowest that a letter gets so that its whole string fits, and its width if it cannot.
const NARROWEST: f32 = 14.0;
const USUAL: f32 = 20.0;
/// The room for the "…" at an end that is cut off.
const DOTS: f32 = 12.0;
/// The most columns of a word that are shown.
const WORD: usize = 10;

/// The symbols of each string after `from`, up to `to`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stretch {
    pub from: Cell,
    pub to: Cell,
}

/// What to show of each symbol.
pub struct Marks<'a> {
    /// The symbols after these are out of play, unless they are joined.
    pub prefixes: Cell,
    pub links: &'a [Cell],
    pub compared: Option<Cell>,
    /// Names its lines from one step to the next, if they are to be drawn in.
    pub moving: bool,
}

/// The sizes of a pair of rows.
#[derive(Clone, Copy)]
pub struct Strings<'a> {
    strings: [&'a Sequence; 2],
    width: f32,
    /// The height of a symbol, and the least distance from one to the next.
    height: f32,
    pitch: f32,
    type_size: f32,
}

fn places(cell: Cell) -> [usize; 2] {
    [cell.i, cell.j]
}

impl<'a> Strings<'a> {
    /// Rows `width` long, of symbols at most `height` high.
    pub fn new(strings: [&'a Sequence; 2], width: f32, height: f32) -> Self {
        let roomy = 0.92 * height;
        let longest = strings[0].len().max(strings[1].len());
        let pitch = match width / longest.max(1) as f32 {
            shared if shared >= NARROWEST => shared.min(roomy),
            _ => USUAL.min(roomy),
        };
        let type_size = match strings[0].has_words() {
            true => 12.0,
            false => (pitch * 0.72).min(height * 0.6).max(10.0).floor(),
        };
        Self { strings, width, height, pitch, type_size }
    }

    /// From the top of one row to the bottom of the other.
    pub fn height(&self) -> f32 {
        2.75 * self.height
    }

    fn label(&self, axis: usize, place: usize) -> String {
        let string = self.strings[axis];
        let label = self.strings[axis].label(place);
        if string.widest > WORD { shorten(&label, WORD) } else { label }
    }

    fn advance(&self, axis: usize, place: usize) -> f32 {
        match self.strings[axis].widest {
            1 => self.pitch,
            _ => self
                .pitch
                .max(0.6 * self.type_size * columns(&self.label(axis, place)) as f32 + 8.0),
        }
    }

    /// Whether these symbols of one string fit in a row, with a sign at each end that is cut off.
    fn fits(&self, axis: usize, from: usize, to: usize) -> bool {
        let cuts = usize::from(from > 0) + usize::from(to < self.strings[axis].len());
        let mut left = self.width + 0.5 - DOTS * cuts as f32;
        (from + 1..=to).all(|place| {
            left -= self.advance(axis, place);
            left >= 0.0
        })
    }

    /// The whole strings, if they fit in one pair of rows.
    pub fn whole(&self) -> Option<Stretch> {
        let [m, n] = self.strings.map(Sequence::len);
        (self.fits(0, 0, m) && self.fits(1, 0, n))
            .then_some(Stretch { from: Cell::default(), to: Cell::new(m, n) })
    }

    /// As much as fits of each string, up to its symbol of `cell` and if there is room beyond.
    pub fn around(&self, cell: Cell) -> Stretch {
        let [(top, bottom), (left, right)] = [0, 1].map(|axis| {
            let length = self.strings[axis].len();
            let place = places(cell)[axis];
            if self.fits(axis, 0, length) {
                return (0, length);
            }
            // Letters move on a few at a time, so that they mostly keep still.
            let stride = match self.strings[axis].widest {
                1 => (self.width / self.pitch / 3.0).max(1.0) as usize,
                _ => 1,
            };
            let mut from = place.saturating_sub(1);
            let mut to = place.next_multiple_of(stride).min(length);
            while from > 0 && self.fits(axis, from - 1, to) {
                from -= 1;
            }
            while to < length && self.fits(axis, from, to + 1) {
                to += 1;
            }
            (from, to)
        });
        Stretch { from: Cell::new(top, left), to: Cell::new(bottom, right) }
    }

    /// Breaks a path, given from its top left, into stretches that each fit. No line is cut.
    pub fn wrap(&self, path: &[Cell]) -> Vec<Stretch> {
        let mut bands: Vec<Stretch> = Vec::new();
        for pair in path.windows(2) {
            let fits =
                |from: Cell| self.fits(0, from.i, pair[1].i) && self.fits(1, from.j, pair[1].j);
            match bands.last_mut().filter(|band| fits(band.from)) {
                Some(band) => band.to = pair[1],
                None => bands.push(Stretch { from: pair[0], to: pair[1] }),
            }
        }
        bands
    }

    /// Draws `stretch` from its top left corner.
    pub fn draw(
        &self,
        drawing: &mut DisplayList,
        (left, top): Point,
        stretch: Stretch,
        marks: &Marks,
    ) {
        let (from, to) = (places(stretch.from), places(stretch.to));
        let middles = [top + self.height / 2.0, top + self.height() - self.height / 2.0];
        let mut centres = [Vec::new(), Vec::new()];
        for (axis, y) in middles.into_iter().enumerate() {
            let mut x = left;
            let dots = |drawing: &mut DisplayList, x: f32| {
                drawing.text(TextStyle::mono(Tone::Quiet, 11), (x + DOTS / 2.0, y), "…")
            };
            if from[axis] > 0 {
                dots(drawing, x);
                x += DOTS;
            }
            for place in from[axis] + 1..=to[axis] {
                let advance = self.advance(axis, place);
                let at = (x + advance / 2.0, y);
                let is_at = |cell: &Cell| places(*cell)[axis] == place;
                let tone = if marks.links.iter().any(is_at) {
                    Tone::Match
                } else if marks.compared.as_ref().is_some_and(is_at) {
                    Tone::Write
                } else if place > places(marks.prefixes)[axis] {
                    Tone::Forgotten
                } else {
                    Tone::Plain
                };
                if tone != Tone::Forgotten {
                    let size = (advance - 2.0, self.height);
                    drawing.rounded_rect(
                        ShapeStyle::cell(tone),
                        at,
                        size,
                        (self.pitch / 4.0).min(7.0),
                    );
                }
                drawing.text(
                    TextStyle::mono(tone, self.type_size as i32).bold(),
                    at,
                    &self.label(axis, place),
                );
                centres[axis].push(at.0);
                x += advance;
            }
            if to[axis] < self.strings[axis].len() {
                dots(drawing, x);
            }
        }
        for &link in marks.links {
            // A line to a symbol that is cut off leads to the dots.
            let ends = [0, 1]
                .map(|axis| centres[axis].get(places(link)[axis].checked_sub(from[axis] + 1)?));
            let is_beyond = link.i > stretch.to.i || link.j > stretch.to.j;
            if is_beyond || ends == [None, None] {
                continue;
            }
            let [upper, lower] = ends.map(|end| end.copied().unwrap_or(left + DOTS / 2.0));
            let line =
                [(upper, middles[0] + self.height / 2.0), (lower, middles[1] - self.height / 2.0)];
            let key = ("link", (link.i as u64) << 32 | link.j as u64);
            let part = Part { key, pose: Pose::line(line[0], line[1]), entry: Entry::Drawn };
            let style = ShapeStyle::line(Tone::Match, if ends.contains(&None) { 0.7 } else { 2.0 });
            drawing.group(marks.moving.then_some(part), |drawing| drawing.line(style, &line));
        }
    }
}
