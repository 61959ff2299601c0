//! A long list of rows of one height, of which only those in sight are drawn.

use std::ops::Range;

use super::{Action, Rect};
use crate::text::{Tone, markup};

/// Browsers refuse taller elements, Firefox first at about 17.9 million pixels. A longer list
/// scrolls faster than its bar.
const TALLEST: f64 = 8e6;
/// The pixels drawn beyond each edge, so that a flick does not show a blank.
const SPARE: i32 = 80;

/// Some text in one style.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Piece {
    pub text: String,
    pub tone: Tone,
    /// Whether it belongs to the current step.
    pub here: bool,
}

/// One string's share of a row.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Strand {
    /// What stands in the margin: numbers and a sign.
    pub margin: String,
    pub tone: Tone,
    pub here: bool,
    pub pieces: Vec<Piece>,
}

fn class(tone: Tone, here: bool) -> String {
    format!("{}{}", tone.class(), if here { " here" } else { "" })
}

impl Strand {
    pub fn class(&self) -> String {
        class(self.tone, self.here)
    }

    /// Its pieces as HTML, in which the user's text stays text. Unrelated DNA has a thousand pieces
    /// in sight, and a browser parses those faster than they can be made one by one.
    pub fn html(&self) -> String {
        let piece = |Piece { text, tone, here }: &Piece| {
            let tag = match tone {
                Tone::Removed => "del",
                Tone::Added => "ins",
                _ if *tone == self.tone && !here => return markup(text),
                _ => "span",
            };
            format!(r#"<{tag} class="{}">{}</{tag}>"#, class(*tone, *here), markup(text))
        };
        self.pieces.iter().map(piece).collect()
    }

    pub fn push(&mut self, text: &str, tone: Tone, here: bool) {
        match self.pieces.last_mut() {
            Some(last) if (last.tone, last.here) == (tone, here) => last.text.push_str(text),
            _ if text.is_empty() => {}
            _ => self.pieces.push(Piece { text: text.into(), tone, here }),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Row {
    Strands(Vec<Strand>),
    /// Names rows that are left out, and brings them back.
    Fold(String, Action),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sheet {
    pub at: Rect,
    pub name: &'static str,
    /// Whether a row's strands stand one above another.
    pub stacked: bool,
    pub row_height: i32,
    /// How many rows there are in all, and where the top edge is among them.
    pub length: usize,
    pub top: f64,
    /// Those of [`Sheet::drawn`].
    pub rows: Vec<Row>,
}

impl Sheet {
    pub fn new(at: Rect, name: &'static str, row_height: i32, length: usize) -> Self {
        Self { at, name, stacked: false, row_height, length, top: 0.0, rows: Vec::new() }
    }

    /// How many rows are in sight at once.
    pub fn page(&self) -> f64 {
        f64::from(self.at.h.max(1)) / f64::from(self.row_height)
    }

    fn last_top(&self) -> f64 {
        (self.length as f64 - self.page()).max(0.0)
    }

    pub fn scroll_to(&mut self, top: f64) {
        self.top = top.min(self.last_top()).max(0.0);
    }

    pub fn in_sight(&self) -> Range<usize> {
        self.top as usize..((self.top + self.page()).ceil() as usize).min(self.length)
    }

    pub fn drawn(&self) -> Range<usize> {
        let rows = self.in_sight();
        let spare = (SPARE / self.row_height).max(1) as usize;
        rows.start.saturating_sub(spare)..(rows.end + spare).min(self.length)
    }

    /// Row `number` of the whole list, if it is drawn.
    pub fn row(&self, number: usize) -> Option<&Row> {
        self.rows.get(number.checked_sub(self.drawn().start)?)
    }

    /// The pixels of what scrolls.
    pub fn height(&self) -> i32 {
        (self.length as f64 * f64::from(self.row_height)).min(TALLEST) as i32
    }

    /// How far the bar scrolls for one row.
    pub fn pixels_a_row(&self) -> f64 {
        match self.last_top() > 0.0 {
            true => f64::from(self.height() - self.at.h).max(1.0) / self.last_top(),
            false => self.row_height.into(),
        }
    }

    pub fn scrolled(&self) -> i32 {
        (self.top * self.pixels_a_row() + 0.5) as i32
    }

    /// Where the first drawn row stands in what scrolls.
    pub fn offset(&self) -> i32 {
        let above = (self.top - self.drawn().start as f64) * f64::from(self.row_height);
        self.scrolled() - (above + 0.5) as i32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_strand_marks_its_changes_and_keeps_text_as_text() {
        let mut strand = Strand::default();
        strand.push("<b>", Tone::Plain, false);
        strand.push("&", Tone::Removed, true);
        assert_eq!(strand.html(), r#"&lt;b&gt;<del class="removed here">&amp;</del>"#);
    }

    #[test]
    fn the_end_of_the_bar_shows_the_last_row_however_long_the_list() {
        for length in [100, 2_000_000] {
            let mut sheet = Sheet::new(Rect::sized(300, 410), "", 20, length);
            sheet.scroll_to(f64::from(sheet.height() - 410) / sheet.pixels_a_row());
            let bottom = sheet.offset() + 20 * sheet.drawn().len() as i32;
            assert_eq!((sheet.drawn().end, bottom), (length, sheet.height()));
            assert!(sheet.drawn().len() < 30 && sheet.height() <= 8_000_000);
        }
    }
}
