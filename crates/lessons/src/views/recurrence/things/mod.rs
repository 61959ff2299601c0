//! The thing that an answer stands for, drawn. Until the run ends, each shows the problem's input.

mod lines;
mod placing;
mod planes;

use lcs_lab_core::problems::{Case, Thing};

use crate::picture::{DisplayList, Entry, Figure, Part, Point, Pose, Rect, ShapeStyle, TextStyle};
use crate::text::{Text, Tone};

/// The most numbers, coins or squares that are drawn.
pub const MOST: usize = 40;

/// How the run stands.
pub struct Stand<'a> {
    pub case: &'a Case,
    pub is_done: bool,
    /// The places in X that this step reads.
    pub read: Vec<usize>,
    /// How many cells of a row are known, from the second on.
    pub known: usize,
}

impl Stand<'_> {
    /// The tone of the number at `place` in X, which the answer may keep.
    fn tone(&self, place: usize, is_kept: bool) -> Tone {
        match self.is_done {
            true if is_kept => Tone::Match,
            true => Tone::Quiet,
            false if self.read.contains(&place) => Tone::Write,
            false => Tone::Plain,
        }
    }
}

/// A drawing with its size.
struct Sketch {
    drawing: DisplayList,
    size: Point,
}

impl Sketch {
    /// The distance between so many things in a line, and the middle of each.
    fn spread(&self, count: usize, widest: f32) -> (f32, impl Fn(f32) -> f32 + use<>) {
        let width = self.size.0;
        let pitch = (width / count.max(1) as f32).min(widest);
        (pitch, move |place| width / 2.0 + pitch * (place - (count as f32 - 1.0) / 2.0))
    }

    /// A box with a number in it, if that can be read.
    fn tile(
        drawing: &mut DisplayList,
        tone: Tone,
        at: Point,
        size: Point,
        radius: f32,
        text: &str,
    ) {
        drawing.rounded_rect(ShapeStyle::boxed(tone), at, size, radius);
        Self::label(drawing, tone, at, (size.0, size.1 * 0.55), text);
    }

    /// Text that is as large as `room` allows, unless that is too small to read.
    fn label(drawing: &mut DisplayList, tone: Tone, at: Point, room: Point, text: &str) {
        let size =
            (room.0 * 1.45 / text.chars().count().max(1) as f32).min(room.1).min(20.0) as i32;
        if size >= 8 {
            drawing.text(TextStyle::mono(tone, size), at, text);
        }
    }

    /// Something that glides to `at` from where it was, or else grows there.
    fn part(
        &mut self,
        name: &'static str,
        number: usize,
        at: Point,
        draw: impl FnOnce(&mut DisplayList),
    ) {
        let part = Part { key: (name, number as u64), pose: Pose::point(at), entry: Entry::Drawn };
        self.drawing.group(Some(part), draw);
    }
}

/// The drawing alone, and what it shows.
pub fn sketch(thing: &Thing, stand: &Stand, size: Point) -> (DisplayList, Text) {
    let mut sketch = Sketch { drawing: DisplayList::default(), size };
    let caption = match thing {
        Thing::Squares(sides) => planes::squares(&mut sketch, sides, stand),
        Thing::Path(path) => planes::path(&mut sketch, path, stand),
        _ if stand.case.x.len() > MOST => say!("There are too many numbers to draw"),
        Thing::Taken(places) => lines::taken(&mut sketch, places, stand),
        Thing::Pieces(lengths) => lines::rod(&mut sketch, lengths, stand),
        Thing::Coins(ways) => lines::coins(&mut sketch, ways, stand),
        Thing::Brackets(splits) => lines::brackets(&mut sketch, splits, stand),
        Thing::Tree(splits) => planes::tree(&mut sketch, splits, stand),
    };
    (sketch.drawing, caption)
}

/// The same under its caption.
pub fn draw(thing: &Thing, stand: Stand, room: Rect) -> Figure {
    const CAPTION: f32 = 22.0;
    let (mut drawing, caption) =
        sketch(thing, &stand, (room.w as f32, (room.h as f32 - CAPTION).max(1.0)));
    drawing.translate((0.0, CAPTION));
    drawing.text(TextStyle::sans(Tone::Quiet, 13), (room.w as f32 / 2.0, 9.0), &caption.plain());
    Figure { drawing, ..Figure::new(room, &caption) }
}
